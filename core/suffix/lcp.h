#pragma once

#include "core/bits/packed_array.h"
#include "core/suffix/suffix_array.h"

namespace stringscope {

/// For each row, how many first bytes its suffix shares with the one above. A shared prefix ends
/// with the document. Linear time, by Kasai's observation that the length falls by at most one from
/// a position to the next.
PackedArray longest_common_prefixes(const Collection& collection, const SuffixArray& suffixes,
                                    const Progress& progress = {});

}  // namespace stringscope
