#pragma once

#include <functional>

#include "core/bits/range_minimum.h"
#include "core/suffix/suffix_array.h"
#include "core/wavelet/integer_tree.h"

namespace stringscope {

/// Answers about the positions of a range of rows, without listing them (Hurkała, section 2.1.2).
class SuffixRanges {
 public:
  /// The suffix array, however the index gets at it.
  using PositionOf = std::function<Position(Row)>;

  SuffixRanges(const SuffixArray& suffixes, const Progress& progress);
  SuffixRanges(const Sections& sections, std::uint64_t rows);
  Sections sections() const;

  /// What a build needs besides the suffix array.
  static std::uint64_t memory_for(std::uint64_t text_size);

  /// `rows` must not be empty.
  Position first(Rows rows, const PositionOf& position_of) const;
  Position last(Rows rows, const PositionOf& position_of) const;

  std::uint64_t count_starting_in(Rows rows, TextRange starts) const;

 private:
  CartesianMinimum minima_;
  CartesianMinimum maxima_;
  IntegerTree grid_;
};

}  // namespace stringscope
