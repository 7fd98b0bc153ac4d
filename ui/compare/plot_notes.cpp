#include "ui/compare/plot_notes.h"

#include "ui/common/theme.h"

namespace stringscope::ui {

namespace {

void drawVeiled(QPainter& painter, const QRectF& box, const QString& text, const QColor& color) {
  QColor veil = colors().paper;
  veil.setAlpha(200);
  painter.fillRect(box, veil);
  painter.setPen(color);
  painter.drawText(box, Qt::AlignCenter, text);
}

}  // namespace

QRectF pixelsOf(const QRectF& place, const QCPAxisRect& frame) {
  const auto pixelOf = [&](QPointF point) {
    return QPointF(frame.axis(QCPAxis::atBottom)->coordToPixel(point.x()),
                   frame.axis(QCPAxis::atLeft)->coordToPixel(point.y()));
  };
  return QRectF(pixelOf(place.topLeft()), pixelOf(place.bottomRight())).normalized();
}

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
    return pixelsOf({note.place, QSizeF(0, 0)}, frame_).center();
  };
  std::vector<QRectF> taken;
  taken.reserve(2 * notes_.size());
  for (const Note& note : notes_)
    taken.emplace_back(pixelOf(note) - QPointF(reach, reach), QSizeF(2 * reach, 2 * reach));
  painter->setFont(pictureFont(11));
  for (const auto& [place, text] : insides_) {
    const QRectF piece = pixelsOf(place, frame_);
    QRectF box({}, QFontMetricsF(painter->font()).size(Qt::TextSingleLine, text) + QSizeF(4, 0));
    box.moveCenter(piece.center());
    if (piece.contains(box)) drawVeiled(*painter, box, text, colors().ink);
  }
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
      drawVeiled(*painter, box, note.text, note.color);
      break;
    }
  }
}

}  // namespace stringscope::ui
