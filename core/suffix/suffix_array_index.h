#pragma once

#include "core/text/kind.h"

namespace stringscope {

/// Kind `sa`: the text and its suffix array, searched by bisection.
Kind suffix_array_kind();

}  // namespace stringscope
