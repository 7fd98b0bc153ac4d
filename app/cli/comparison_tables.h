#pragma once

#include "app/cli/console.h"
#include "core/measure/comparison.h"

namespace stringscope::cli {

/// Each table in aligned columns, and then the verdict.
void print_comparison(const Comparison& comparison, Console& console);

}  // namespace stringscope::cli
