#include "ui/compare/plot_notes.h"

#include "ui/common/theme.h"

namespace stringscope::ui {

PlotNotes::PlotNotes(QCPAxisRect& frame)
    : QCPLayerable(frame.parentPlot(), QStringLiteral("legend")), frame_(frame) {
  setParent(&frame);
}

void PlotNotes::add(QPointF place, const QString& text, const QColor& color) {
  notes_.push_back({place, text, color});
}

void PlotNotes::draw(QCPPainter* painter) {
  constexpr double reach = 6;
  const auto pixelOf = [this](const Note& note) {
    return QPointF(frame_.axis(QCPAxis::atBottom)->coordToPixel(note.place.x()),
                   frame_.axis(QCPAxis::atLeft)->coordToPixel(note.place.y()));
  };
  std::vector<QRectF> taken;
  taken.reserve(2 * notes_.size());
  for (const Note& note : notes_)
    taken.emplace_back(pixelOf(note) - QPointF(reach, reach), QSizeF(2 * reach, 2 * reach));
  painter->setFont(pictureFont(11));
  int room = 150;  // More could not be placed, and trying is quadratic.
  for (const Note& note : notes_) {
    if (note.text.isEmpty() || --room < 0) continue;
    const QSizeF size = QFontMetricsF(painter->font()).size(Qt::TextSingleLine, note.text);
    const double right = reach + 1;
    const double left = -right - size.width();
    const double above = -right - size.height();
    for (const QPointF offset :
         {QPointF(right, -size.height() / 2), QPointF(left, -size.height() / 2),
          QPointF(-size.width() / 2, above), QPointF(-size.width() / 2, right),
          QPointF(right, above), QPointF(left, above), QPointF(right, right),
          QPointF(left, right)}) {
      const QRectF box(pixelOf(note) + offset, size);
      if (!QRectF(frame_.rect()).contains(box) ||
          std::ranges::any_of(taken, [&](const QRectF& other) { return other.intersects(box); }))
        continue;
      taken.push_back(box);
      QColor veil = colors().paper;
      veil.setAlpha(200);
      painter->fillRect(box, veil);
      painter->setPen(note.color);
      painter->drawText(box, Qt::AlignCenter, note.text);
      break;
    }
  }
}

}  // namespace stringscope::ui
