#pragma once

#include <QPointF>
#include <QTextLayout>
#include <optional>
#include <span>

#include "core/query/excerpts.h"
#include "ui/common/display_text.h"

namespace stringscope::ui {

/// A piece of a line, laid out for painting with some of its bytes marked as hits.
class MarkedLine {
 public:
  MarkedLine(const Excerpt& excerpt, const TextCoding& coding, const QFont& font);

  /// Hits of `length` bytes at the sorted `starts` are filled and underlined; `current` is boxed
  /// too.
  void paint(QPainter& painter, QPointF topLeft, std::span<const Position> starts,
             std::uint64_t length, std::optional<TextRange> current = {}) const;

  double width() const { return layout_.lineAt(0).naturalTextWidth(); }
  /// From the line's left edge.
  QRectF boxOf(TextRange bytes) const;
  /// The boundary between characters that is nearest to `x`.
  Position positionAt(double x) const {
    return range_.begin + text_.byteAt(layout_.lineAt(0).xToCursor(x));
  }

 private:
  TextRange range_;
  DisplayText text_;
  QTextLayout layout_;
};

}  // namespace stringscope::ui
