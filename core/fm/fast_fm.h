#pragma once

#include "core/text/kind.h"

namespace stringscope {

/// Kind `fm`: the FM-index on a `MultiaryTree`.
Kind fast_fm_kind();

}  // namespace stringscope
