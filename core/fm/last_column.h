#pragma once

#include <concepts>
#include <span>

#include "core/base/lanes.h"
#include "core/base/sections.h"
#include "core/text/first_column.h"

namespace stringscope {

/// A BWT with rank: the part of an FM-index that can be exchanged. All that the algorithms ask of
/// it is the LF mapping, C[c] + rank(c, row), for a given symbol or for the row's own. A batch has
/// at most `max_lanes` queries.
template <class T>
concept LastColumn = requires(const T& bwt, Symbol symbol, Rows rows, std::span<Symbol> symbols,
                              std::span<Rows> many_ranges, std::span<Row> many_rows) {
  { bwt.first_column() } -> std::same_as<const FirstColumn&>;
  { bwt.last_to_first(symbol, rows) } -> std::same_as<Rows>;
  bwt.last_to_first(LaneSet(1), symbols, many_ranges);
  bwt.step_back(LaneSet(1), many_rows, symbols);
  { bwt.sections() } -> std::same_as<Sections>;
};

}  // namespace stringscope
