#pragma once

#include <cstdint>

#include "core/base/progress.h"
#include "core/base/sections.h"
#include "core/bits/bit_vector.h"
#include "core/bits/packed_array.h"
#include "core/suffix/suffix_array.h"

namespace stringscope {

/// What a compressed index keeps of the suffix array and of its inverse: the position of each row
/// whose position is a multiple of the rate, and the row of every second such position. Sampling by
/// position, not by row, bounds every walk by the rate, whatever the text.
class SuffixSamples {
 public:
  struct Anchor {
    Position position;
    Row row;
  };

  SuffixSamples(const SuffixArray& suffixes, std::uint64_t rate, const Progress& progress);
  SuffixSamples(const Sections& sections, std::uint64_t text_size, std::uint64_t rate);
  Sections sections() const;

  static std::uint64_t memory_for(std::uint64_t text_size, std::uint64_t rate);

  std::uint64_t rate() const { return rate_; }
  std::uint64_t anchor_rate() const { return 2 * rate_; }

  bool is_sampled(Row row) const { return marks_[row.value]; }
  void prefetch_mark(Row row) const { marks_.prefetch(row.value); }

  /// The number of a sampled row among its like.
  std::uint64_t slot_of(Row row) const { return marks_.rank1(row.value); }
  Position position_in(std::uint64_t slot) const { return Position(positions_[slot] * rate_); }

  /// The first position after `position` whose row is known. The end of the text is one.
  Anchor anchor_after(Position position) const {
    const std::uint64_t slot = position.value / anchor_rate() + 1;
    if (slot >= rows_.size()) return {Position(marks_.size() - 1), Row(0)};
    const Row row(rows_[slot]);
    expect_intact(row.value < marks_.size(), "row samples");
    return {Position(slot * anchor_rate()), row};
  }

 private:
  std::uint64_t rate_;
  BitVector marks_;
  PackedArray positions_;  // Divided by the rate.
  PackedArray rows_;
};

}  // namespace stringscope
