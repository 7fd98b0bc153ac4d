#pragma once

#include <vector>

#include "core/lce/lce.h"
#include "core/text/collection.h"

// Searches with errors, in O(nk) extensions by any method. They work on bytes, and on a collection
// whose last document is the pattern. No match spans two documents.

namespace stringscope {

struct ApproximateMatch {
  TextRange range;
  std::uint64_t errors;
  bool operator==(const ApproximateMatch&) const = default;
};

/// With this many errors, the pattern's first `from` symbols end at `position`; one extension then
/// took them on to `to` symbols.
struct Slide {
  static constexpr std::string_view name = "slide";
  std::uint64_t errors;
  Position position;
  std::uint64_t from;
  std::uint64_t to;
  /// Whether that is a match, and the first to end there.
  bool is_match;
  Variables variables() const {
    return {{"errors", errors}, {"offset", position}, {"from", from}, {"to", to}};
  }
};

Collection with_pattern(const Collection& text, Bytes pattern);

/// The kangaroo search: each substring of the pattern's length that differs from it in at most
/// `most` places, in order.
std::vector<ApproximateMatch> find_with_mismatches(const Lce& lce, std::uint64_t most,
                                                   const Progress& progress = {});
std::vector<ApproximateMatch> find_with_mismatches(const Lce& lce, std::uint64_t most,
                                                   Recording& trace);

/// Landau and Vishkin's search: for each place where a substring within `most` edits ends, one with
/// the fewest, in the order of their ends. `most` must be below the pattern's length. For starts,
/// reverse the text and the pattern.
std::vector<ApproximateMatch> find_with_edits(const Lce& lce, std::uint64_t most,
                                              const Progress& progress = {});
std::vector<ApproximateMatch> find_with_edits(const Lce& lce, std::uint64_t most, Recording& trace);

}  // namespace stringscope
