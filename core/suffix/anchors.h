#pragma once

#include "core/base/error.h"
#include "core/base/positions.h"
#include "core/bits/packed_array.h"

namespace stringscope {

/// A position whose row is known, from which text can be read.
struct Anchor {
  Position position;
  Row row;
};

/// The row of every position that is a multiple of some distance: a sample of the inverse suffix
/// array.
class Anchors {
 public:
  Anchors() = default;
  Anchors(PackedArray rows, std::uint64_t text_size, std::uint64_t distance)
      : rows_(std::move(rows)), text_size_(text_size), distance_(distance) {
    expect_intact(rows_.size() == text_size / distance + 1, "row samples");
  }

  /// With a slot for each multiple of `distance`.
  static PackedArray::Builder builder(std::uint64_t text_size, std::uint64_t distance) {
    return {text_size / distance + 1, bits_for(text_size)};
  }

  const Array<Word>& stored() const { return rows_.stored(); }

  Anchor at_or_before(Position position) const {
    const std::uint64_t slot = position.value / distance_;
    expect_intact(rows_[slot] <= text_size_, "row samples");
    return {Position(slot * distance_), Row(rows_[slot])};
  }

  /// The end of the text, in row 0, is an anchor too.
  Anchor after(Position position) const {
    const Position next(position.value + distance_);
    return next.value / distance_ < rows_.size() ? at_or_before(next)
                                                 : Anchor{Position(text_size_), Row(0)};
  }

 private:
  PackedArray rows_;
  std::uint64_t text_size_ = 0;
  std::uint64_t distance_ = 1;
};

}  // namespace stringscope
