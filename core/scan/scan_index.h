#pragma once

#include <vector>

#include "core/text/kind.h"

namespace stringscope {

/// The kinds that keep only the text, and scan it for each pattern.
std::vector<Kind> scan_kinds();

}  // namespace stringscope
