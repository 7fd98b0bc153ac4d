#pragma once

#include <map>
#include <memory>
#include <optional>
#include <vector>

#include "core/fm/bwt_matrix.h"
#include "core/text/index.h"

namespace stringscope::ui {

/// What the picture needs of one row.
struct MatrixRow {
  Position position;
  /// The first symbols of its rotation.
  std::vector<Symbol> symbols;
  Symbol last;
  /// Known only for a row of the real index.
  std::optional<Row> firstIn{};
  std::optional<Position> sample{};
};

/// Reads rows from an index as they come into sight, and remembers a few screenfuls.
class MatrixRows {
 public:
  /// `width` is how many symbols of each rotation to read.
  MatrixRows(std::shared_ptr<const Index> index, std::uint64_t width);

  const BwtMatrix& matrix() const { return *matrix_; }
  std::uint64_t width() const { return width_; }

  MatrixRow operator[](Row row) const;

  static constexpr std::uint64_t longestLcp = 999;
  /// With the row above, up to `longestLcp`. It stops at the end of a document.
  std::uint64_t lcp(Row row) const;

 private:
  std::shared_ptr<const Index> index_;
  const BwtMatrix* matrix_;
  std::uint64_t width_;
  mutable std::map<Row, MatrixRow> rows_;
  mutable std::map<Row, std::uint64_t> lcps_;
};

/// The rotation of `text` from `start`, for a matrix that is still being sorted.
MatrixRow rotationOf(std::span<const Symbol> text, Position start);

}  // namespace stringscope::ui
