#pragma once

#include <algorithm>
#include <optional>

#include "core/base/trace.h"

namespace stringscope {

/// Binary search looked at `row`, where the suffix shares `matched` symbols with the pattern.
struct Probe {
  static constexpr std::string_view name = "probe";
  Row row;
  std::uint64_t matched;
  /// How many of those were known without comparing.
  std::uint64_t skipped;
  /// The bound that is being sought is one of these rows, or the one after them.
  Rows remaining;
  Variables variables() const {
    return {{"row", row},
            {"matched", matched},
            {"skipped", skipped},
            {"begin", remaining.begin},
            {"end", remaining.end}};
  }
};

template <class T>
concept SortedSuffixes = requires(const T& suffixes, Row row, std::uint64_t offset) {
  { suffixes.row_count() } -> std::same_as<std::uint64_t>;
  /// The sentinel, past the end.
  { suffixes.symbol(row, offset) } -> std::same_as<Symbol>;
  /// What two rows share, if that is known at once.
  { suffixes.common_prefix(row, row) } -> std::same_as<std::optional<std::uint64_t>>;
};

enum class Bound { first_match, after_last_match };

/// One end of the rows that start with `pattern` (Hurkała, section 1.4.1). No symbol is compared
/// that the rows on both sides share with the pattern. With LCP, as in Manber and Myers, none is
/// that either of them does, which makes it O(m + log n).
template <SortedSuffixes Suffixes, Tracer Trace>
Row find_bound(const Suffixes& suffixes, Bytes pattern, Bound bound, Row from, Trace& trace) {
  Rows rows{from, Row(suffixes.row_count())};
  std::uint64_t matched_above = 0;
  std::uint64_t matched_below = 0;
  while (!rows.empty()) {
    const Row middle = rows.begin + rows.size() / 2;
    const std::uint64_t best = std::max(matched_above, matched_below);
    std::uint64_t matched = std::min(matched_above, matched_below);
    if (best > matched) {
      const auto shared = best == matched_above ? suffixes.common_prefix(rows.begin - 1, middle)
                                                : suffixes.common_prefix(middle, rows.end);
      matched = std::min(shared.value_or(matched), best);
    }
    const std::uint64_t skipped = matched;
    while (matched < pattern.size() &&
           suffixes.symbol(middle, matched) == symbol_of(pattern[matched]))
      ++matched;

    const bool is_above = matched == pattern.size()
                              ? bound == Bound::after_last_match
                              : suffixes.symbol(middle, matched) < symbol_of(pattern[matched]);
    (is_above ? matched_above : matched_below) = matched;
    rows = is_above ? Rows{middle + 1, rows.end} : Rows{rows.begin, middle};
    trace(Probe{middle, matched, skipped, rows});
  }
  return rows.begin;
}

template <SortedSuffixes Suffixes, Tracer Trace>
Rows binary_search(const Suffixes& suffixes, Bytes pattern, Trace& trace) {
  const Row begin = find_bound(suffixes, pattern, Bound::first_match, Row(0), trace);
  return {begin, find_bound(suffixes, pattern, Bound::after_last_match, begin, trace)};
}

}  // namespace stringscope
