#pragma once

#include <optional>
#include <span>

#include "core/bits/packed_array.h"
#include "core/wavelet/integer_tree.h"
#include "core/wavelet/queries.h"

namespace stringscope {

/// A square grid with one point in each row and each column, and the points of any rectangle.
class PointGrid {
 public:
  enum class Method {
    /// Keeps each column's row too, and reads along the rectangle's shorter side.
    scan,
    /// Keeps a wavelet tree, and takes O(log n) steps for the rectangle and for each point.
    wavelet
  };

  /// `columns` has the column of each row's point.
  PointGrid(PackedArray columns, Method method, const Progress& progress = {});
  PointGrid(const Sections& sections, std::uint64_t size, Method method);
  Sections sections() const;

  Method method() const { return tree_ ? Method::wavelet : Method::scan; }
  std::uint64_t size() const { return columns_.size(); }
  std::uint64_t column_of(std::uint64_t row) const { return columns_[row]; }
  std::uint64_t row_of(std::uint64_t column) const;

  std::uint64_t count(Interval rows, Interval columns) const;

  /// Calls `take` with the column of each point in the rectangle, until it returns false.
  template <class Take>
  void report(Interval rows, Interval columns, Take take) const {
    if (tree_)
      return wavelet::range_report(*tree_, rows, columns.within({0, size()}), untraced, take);
    if (rows.size() <= columns.size()) {
      scan(columns_, rows, columns, [&](std::uint64_t row) { return take(columns_[row]); });
    } else {
      scan(rows_, columns, rows, take);
    }
  }

 private:
  /// Calls `take` with each of `slots` that holds one of `wanted`.
  template <class Take>
  static void scan(const PackedArray& values, Interval slots, Interval wanted, Take take) {
    // No predictor knows which candidates pass, so 64 of them are tested without a branch.
    for (std::uint64_t first = slots.begin; first < slots.end; first += word_bits) {
      Word passed = 0;
      for (std::uint64_t slot = std::min(first + word_bits, slots.end); slot-- > first;)
        passed = 2 * passed + (values[slot] - wanted.begin < wanted.size() ? 1 : 0);
      for (; passed != 0; passed &= passed - 1) {
        if (!take(first + lowest_one(passed))) return;
      }
    }
  }

  PackedArray columns_;
  PackedArray rows_;
  std::optional<IntegerTree> tree_;
};

}  // namespace stringscope
