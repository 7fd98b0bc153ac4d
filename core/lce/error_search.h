#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "core/base/error.h"
#include "core/base/progress.h"

// The two searches with errors, over any way to extend a match. `extend(column, row)` says how far
// the text from `column` agrees with the pattern from `row`, and `visit` gets each `Stride`.

namespace stringscope {

/// A row for each symbol of the pattern, and a column for each of the text.
struct EditTable {
  std::uint64_t rows;
  std::uint64_t columns;
};

/// With this many errors, the pattern's first `from` symbols lie between `start` and `column`. One
/// extension then took them on to `to` symbols.
struct Stride {
  std::uint64_t errors;
  std::uint64_t start;
  std::uint64_t column;
  std::uint64_t from;
  std::uint64_t to;
  /// Whether that is a match, and the first to end there.
  bool is_match;

  std::uint64_t end() const { return column + (to - from); }
};

template <class Extend, class Visit>
void kangaroo(EditTable table, std::uint64_t most, Extend extend, Visit visit,
              const Progress& progress) {
  for (std::uint64_t start = 0; start + table.rows <= table.columns; ++start) {
    progress.check();
    for (std::uint64_t errors = 0, from = 0; errors <= most && from <= table.rows; ++errors) {
      const std::uint64_t to = from + extend(start + from, from);
      visit(Stride{errors, start, start + from, from, to, to == table.rows});
      from = to + 1;
    }
  }
}

inline void check_edits(std::uint64_t most, std::uint64_t rows) {
  if (most >= rows)
    throw Error("a pattern of length %1 matches everywhere with %2 edits; allow fewer", rows, most);
}

/// A cell on diagonal d is the pattern's row r against the text's column r + d. Diagonal d with e
/// edits needs d − 1, d and d + 1 with e − 1, so sweeping by d + e keeps only three fronts.
/// A match starts only where `may_start(column)`.
template <class Extend, class MayStart, class Visit>
void landau_vishkin(EditTable table, std::uint64_t most, Extend extend, MayStart may_start,
                    Visit visit, const Progress& progress) {
  /// How far down a diagonal some number of edits reaches, and from which start.
  struct Reach {
    std::int64_t row = -2;  // Unreached: still below 0 after a step down.
    std::uint64_t start = 0;

    Reach down() const { return {row + 1, start}; }
    Reach or_further(Reach other) const { return other.row > row ? other : *this; }
  };
  const auto rows = static_cast<std::int64_t>(table.rows);
  const auto columns = static_cast<std::int64_t>(table.columns);
  std::vector<Reach> older(most + 1);
  std::vector<Reach> old = older;
  std::vector<Reach> front = older;
  for (std::uint64_t sweep = 0; sweep + table.rows <= table.columns + 2 * most; ++sweep) {
    progress.check();
    for (std::uint64_t edits = 0; edits <= most; ++edits) {
      const auto diagonal = static_cast<std::int64_t>(sweep - edits);
      Reach reach;
      if (edits > 0) {
        const Reach replaced = old[edits - 1].down();
        const Reach deleted = front[edits - 1].down();
        reach = replaced.or_further(deleted).or_further(older[edits - 1]);
      } else if (sweep <= table.columns && may_start(sweep)) {
        reach = {0, sweep};
      }
      reach.row = std::min({reach.row, rows, columns - diagonal});
      front[edits] = {};
      if (reach.row < 0) continue;
      const auto from = static_cast<std::uint64_t>(reach.row);
      const auto column = static_cast<std::uint64_t>(reach.row + diagonal);
      const std::uint64_t to = from + extend(column, from);
      const bool is_match = to == table.rows && (edits == 0 || old[edits - 1].row < rows);
      visit(Stride{edits, reach.start, column, from, to, is_match});
      front[edits] = {static_cast<std::int64_t>(to), reach.start};
    }
    older.swap(old);
    old.swap(front);
  }
}

}  // namespace stringscope
