#include "ui/search/marked_line.h"

#include <QPainter>

#include "ui/common/theme.h"

namespace stringscope::ui {

MarkedLine::MarkedLine(const Excerpt& excerpt, const TextCoding& coding, const QFont& font)
    : range_(excerpt.range),
      text_(excerpt.bytes, coding, DisplayText::Tabs::expanded),
      layout_(text_.text(), font) {
  QTextOption option(Qt::AlignLeft | Qt::AlignAbsolute);
  option.setWrapMode(QTextOption::NoWrap);
  option.setTextDirection(Qt::LeftToRight);
  option.setFlags(QTextOption::IncludeTrailingSpaces);
  layout_.setTextOption(option);
  layout_.setCacheEnabled(true);
  layout_.beginLayout();
  layout_.createLine();
  layout_.endLayout();
}

QRectF MarkedLine::boxOf(TextRange bytes) const {
  const TextRange inside = bytes.within(range_);
  const auto [start, length] =
      text_.spanOf({inside.begin - range_.begin, inside.end - range_.begin});
  const QTextLine line = layout_.lineAt(0);
  // A hit that is only the line feed still gets a mark.
  const double right = length > 0 ? line.cursorToX(start + length - 1, QTextLine::Trailing)
                                  : line.cursorToX(start) + 4;
  return QRectF(QPointF(line.cursorToX(start), 0), QPointF(right, line.height())).normalized();
}

void MarkedLine::paint(QPainter& painter, QPointF topLeft, std::span<const Position> starts,
                       std::uint64_t length, std::optional<TextRange> current) const {
  for (std::size_t i = 0; i < starts.size();) {
    // Overlapping hits make one mark.
    TextRange run = TextRange::of(starts[i], length);
    for (++i; i < starts.size() && starts[i] <= run.end; ++i) run.end = starts[i] + length;
    const QRectF box = boxOf(run).translated(topLeft);
    painter.fillRect(box, colors().hit.fill);
    painter.fillRect(QRectF(box.left(), box.bottom() - 1, box.width(), 1), colors().hit.line);
  }
  if (current && current->begin <= range_.end && current->end > range_.begin) {
    painter.setPen(QPen(colors().current.line, 2));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(boxOf(*current).translated(topLeft));
  }
  painter.setPen(colors().ink);
  layout_.draw(&painter, topLeft);
}

}  // namespace stringscope::ui
