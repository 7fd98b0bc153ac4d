#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "core/base/trace.h"

namespace stringscope {

/// Rows that agreed in all earlier columns were put in the order of this one.
struct SortGroup {
  static constexpr std::string_view name = "sort";
  Rows rows;
  std::uint64_t column;
  /// Where the rotations in those rows now start.
  std::vector<Position> order;
  Variables variables() const {
    return {{"begin", rows.begin}, {"end", rows.end}, {"column", column}};
  }
};

/// The suffix array, by sorting the rotations one column at a time. It is quadratic, and is there
/// because the steps of libdivsufsort cannot be watched. `text` must end with its only sentinel.
template <Tracer Trace>
std::vector<Position> sort_rotations(std::span<const Symbol> text, Trace& trace) {
  std::vector<Position> order;
  for (Position start(0); start.value < text.size(); ++start) order.push_back(start);

  struct Tie {
    Rows rows;
    std::uint64_t column;
  };
  std::vector<Tie> ties{{{Row(0), Row(text.size())}, 0}};
  while (!ties.empty()) {
    const Tie tie = ties.back();
    ties.pop_back();
    if (tie.rows.size() < 2) continue;
    const auto key = [&](Position start) { return text[(start.value + tie.column) % text.size()]; };
    const auto group = std::span(order).subspan(tie.rows.begin.value, tie.rows.size());
    std::ranges::stable_sort(group, {}, key);
    if (key(group.front()) != key(group.back())) {
      trace(SortGroup{tie.rows, tie.column, {group.begin(), group.end()}});
    }
    // From the bottom up, so that the topmost tie is taken next.
    for (Row end = tie.rows.end; end != tie.rows.begin;) {
      const auto first = std::ranges::lower_bound(group, key(order[end.value - 1]), {}, key);
      const Row begin = tie.rows.begin + static_cast<std::uint64_t>(first - group.begin());
      ties.push_back({{begin, end}, tie.column + 1});
      end = begin;
    }
  }
  return order;
}

}  // namespace stringscope
