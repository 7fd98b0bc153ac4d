#pragma once

#include "core/text/collection.h"

namespace stringscope {

/// What the methods on a suffix array are made from, by row. The text must be under 2^31 bytes.
struct SortedSuffixes {
  SortedSuffixes(const Collection& text, const Progress& progress);

  /// The inverse suffix array.
  Buffer<std::uint32_t> rows_by_position(const Progress& progress) const;

  Array<std::uint32_t> starts;
  Array<std::uint32_t> lcp;
};

}  // namespace stringscope
