#pragma once

#include "core/measure/comparison.h"
#include "core/text/collection.h"

namespace stringscope {

/// The alphabet, the empirical entropy of orders 0 to 4, the runs in the BWT and in a shuffle, and
/// the phrases of LZ78 and LZ77. Runs and phrases include the sentinel.
Figures profile_of(const Collection& text, const Progress& progress = {});

/// The LZ78 phrases of a text and of its mirror image (Kristensen 5.3.2).
Figures reversal_of(const Collection& text);

}  // namespace stringscope
