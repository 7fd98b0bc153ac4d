#pragma once

#include <string>

#include "core/measure/comparison.h"

namespace stringscope {

/// docs/compare.md describes both forms.
std::string comparison_as_json(const Comparison& comparison);
std::string comparison_as_csv(const Comparison& comparison);

/// An `Error` names the file and what is wrong with it.
Comparison open_comparison(const std::string& path);

}  // namespace stringscope
