#pragma once

#include <cstdint>
#include <vector>

#include "core/text/index.h"

namespace stringscope {

/// The count of a pattern and some of its occurrences, in text order.
struct Hits {
  enum class Extent {
    all,
    first,  ///< The first few in the text.
    some,   ///< A few from anywhere.
    none,   ///< The index only counts.
  };

  std::uint64_t count = 0;
  /// Of the pattern, in bytes.
  std::uint64_t length = 0;
  std::vector<Position> starts{};
  Extent extent = Extent::all;
};

/// What can be shown within a key press, however many occurrences there are. A few thousand are all
/// located. A more frequent pattern soon turns up when the text is read from its start; failing
/// that, any `screenful` will do.
Hits first_hits(const Index& index, Bytes pattern, std::size_t screenful,
                const Progress& progress = {});

}  // namespace stringscope
