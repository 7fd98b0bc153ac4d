#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "core/text/collection.h"

namespace stringscope {

struct ReversedPhrase {
  std::uint64_t phrase;
  /// How many last symbols it shares with the one before it in the order.
  std::uint64_t shared;
};

/// The phrases that start at `starts`, which must all differ, sorted by their symbols from last to
/// first. The last of `starts` is the end of the last phrase, and may lie past the sentinel.
std::vector<ReversedPhrase> sort_reversed(const Collection& text,
                                          std::span<const std::uint64_t> starts,
                                          const Progress& progress);

}  // namespace stringscope
