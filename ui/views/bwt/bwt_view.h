#pragma once

#include "ui/views/view_catalogue.h"

namespace stringscope::ui {

/// The matrix of sorted rotations, for any index that is a `BwtMatrix`.
View bwtView();

}  // namespace stringscope::ui
