#pragma once

#include <QAbstractScrollArea>
#include <optional>

#include "ui/common/scroll_axis.h"
#include "ui/views/picture.h"

namespace stringscope::ui {

/// Something over a picture that may take its clicks and keys, in the picture's units.
class Overlay {
 public:
  virtual ~Overlay() = default;

  /// As for `Picture::paint`.
  virtual void paintOver(QPainter& painter, const QRectF& sight) const = 0;
  virtual bool takesInput() const = 0;
  virtual void click(QPointF point) = 0;
  /// Whether the key meant something.
  virtual bool press(int key) = 0;
};

/// Shows a `Picture`, with zoom, pan and fit, and follows its focus.
class Canvas : public QAbstractScrollArea {
  Q_OBJECT

 public:
  explicit Canvas(QWidget* parent = nullptr);

  /// With no picture, it shows `hint`.
  void setPicture(Picture* picture, const QString& hint = {});
  Picture* picture() const { return picture_; }

  void setOverlay(Overlay* overlay) { overlay_ = overlay; }
  void reveal(const QRectF& part);

  double zoom() const { return zoom_; }
  void zoomBy(double factor);
  /// It keeps fitting, until the user zooms.
  void fit();

  /// The part of the picture that is on screen.
  QRectF sight() const;
  QPoint toViewport(QPointF point) const { return ((point - sight().topLeft()) * zoom_).toPoint(); }

 Q_SIGNALS:
  void pointedAt(std::optional<stringscope::Position> position);

 protected:
  bool viewportEvent(QEvent* event) override;
  void paintEvent(QPaintEvent* event) override;
  void keyPressEvent(QKeyEvent* event) override;
  void resizeEvent(QResizeEvent* event) override;
  void wheelEvent(QWheelEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;
  void mouseReleaseEvent(QMouseEvent* event) override;

 private:
  QPointF toPicture(QPointF point) const { return sight().topLeft() + point / zoom_; }
  bool isOverlaid() const { return overlay_ != nullptr && overlay_->takesInput(); }
  double fittingZoom() const;
  void zoomAround(double factor, QPointF fixedPoint);
  void updateExtent();
  void follow();

  Picture* picture_ = nullptr;
  Overlay* overlay_ = nullptr;
  QString hint_;
  ScrollAxis across_;
  ScrollAxis down_;
  double zoom_ = 1;
  bool isFitting_ = true;
  bool isDragging_ = false;
  QPointF grabbed_;
  QPointF pressedAt_;
};

}  // namespace stringscope::ui
