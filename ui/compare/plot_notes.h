#pragma once

#include "ui/compare/plotting.h"

namespace stringscope::ui {

/// From a plot's coordinates.
QRectF pixelsOf(const QRectF& place, const QCPAxisRect& frame);

/// Words beside places in a plot. Each takes a side where it covers no other and no mark, and is
/// left out if there is none.
class PlotNotes : public QCPLayerable {
 public:
  explicit PlotNotes(QCPAxisRect& frame);

  /// In the plot's coordinates. With no text, it only keeps the place clear.
  void add(QPointF place, const QString& text = {}, const QColor& color = {});

  /// Shown if it fits.
  void addInside(const QRectF& box, const QString& text) { insides_.emplace_back(box, text); }

 protected:
  void applyDefaultAntialiasingHint(QCPPainter* /*painter*/) const override {}
  void draw(QCPPainter* painter) override;

 private:
  struct Note {
    QPointF place;
    QString text;
    QColor color;
  };

  QCPAxisRect& frame_;
  std::vector<Note> notes_;
  std::vector<std::pair<QRectF, QString>> insides_;
};

}  // namespace stringscope::ui
