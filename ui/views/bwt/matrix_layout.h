#pragma once

#include <QRectF>
#include <cstdint>
#include <vector>

namespace stringscope::ui {

/// The columns of numbers that can stand beside the matrix.
enum class NumberColumn { row, suffixArray, sample, lcp, lf, psi };

/// Where each column of the BWT picture is. From the left: the bounds of the range, the columns of
/// numbers, the rotations from F to L, arrows from L to a second copy of F, and the table C.
struct MatrixLayout {
  static constexpr double margin = 12;
  static constexpr double headerHeight = 34;
  static constexpr double lineHeight = 24;
  static constexpr double cellWidth = 20;

  struct Span {
    double left = 0;
    double width = 0;

    double right() const { return left + width; }
    QRectF at(double top, double height = lineHeight) const { return {left, top, width, height}; }
    /// The symbol's part of a column that has its rank too.
    QRectF cellAt(double top) const { return {left, top, cellWidth, lineHeight}; }
  };

  struct Numbers {
    NumberColumn column;
    Span span;
  };

  /// `mostFrequent` is the largest count of a symbol. `leading` symbols of each rotation are shown
  /// before L; if that is not all of them, dots follow.
  MatrixLayout(std::uint64_t rows, std::uint64_t mostFrequent, std::uint64_t leading,
               const std::vector<NumberColumn>& columns);

  /// The cell of the symbol at `offset` in a rotation, which is below `leading`.
  QRectF cell(std::uint64_t offset, double top) const;

  std::uint64_t leading;
  bool hasDots;
  Span bounds;
  std::vector<Numbers> numbers;
  Span first;
  Span middle;
  Span last;
  Span arrows;
  Span firstAgain;
  Span tableSymbol;
  Span tableValue;
  double width = 0;
};

}  // namespace stringscope::ui
