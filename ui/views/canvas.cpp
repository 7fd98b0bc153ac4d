#include "ui/views/canvas.h"

#include <QApplication>
#include <QScrollBar>
#include <QToolTip>
#include <QWheelEvent>
#include <cmath>

#include "ui/common/controls.h"
#include "ui/common/theme.h"
#include "ui/common/wording.h"

namespace stringscope::ui {
namespace {

constexpr double smallestZoom = 0.5;
constexpr double largestZoom = 6;
constexpr double smallestFit = 0.7;  // Below this, reading beats seeing it all.
constexpr double largestFit = 2;
constexpr double scrollStep = 24;

}  // namespace

Canvas::Canvas(QWidget* parent)
    : QAbstractScrollArea(parent), across_(horizontalScrollBar()), down_(verticalScrollBar()) {
  setAccessibleName(tr("Picture"));
  viewport()->setMouseTracking(true);
  for (const ScrollAxis* axis : {&across_, &down_}) {
    connect(axis, &ScrollAxis::moved, viewport(), qOverload<>(&QWidget::update));
  }
}

void Canvas::setPicture(Picture* picture, const QString& hint) {
  hint_ = hint;
  if (picture != picture_) {
    if (picture_ != nullptr) disconnect(picture_, nullptr, this, nullptr);
    picture_ = picture;
    isFitting_ = true;
    isDragging_ = false;
    if (picture_ != nullptr) {
      connect(picture_, &Picture::changed, this, [this] { viewport()->update(); });
      connect(picture_, &Picture::resized, this, &Canvas::updateExtent);
      connect(picture_, &Picture::rearranged, this, &Canvas::follow);
    }
  }
  follow();
}

QRectF Canvas::sight() const {
  const QSizeF extent = QSizeF(viewport()->size()) / zoom_;
  const double spare =
      picture_ != nullptr ? std::max(0.0, extent.width() - picture_->size().width()) : 0;
  return {QPointF(across_.value() - std::floor(spare / 2), down_.value()), extent};
}

double Canvas::fittingZoom() const {
  // Room for the scroll bar is always left, so that its coming cannot change the answer.
  const QSizeF room = maximumViewportSize() - QSize(verticalScrollBar()->sizeHint().width(), 0);
  const double toFitWidth = room.width() / picture_->size().width();
  const double toFitHeight = room.height() / picture_->size().height();
  return std::clamp(
      std::min(toFitWidth, toFitHeight < smallestFit ? enlargement(*this) : toFitHeight),
      smallestZoom, largestFit * enlargement(*this));
}

void Canvas::updateExtent() {
  if (picture_ != nullptr && isFitting_ && !isDragging_) zoom_ = fittingZoom();
  const QSizeF size = picture_ != nullptr ? picture_->size() : QSizeF(0, 0);
  across_.setExtent(size.width(), viewport()->width() / zoom_, scrollStep);
  down_.setExtent(size.height(), viewport()->height() / zoom_, scrollStep);
}

void Canvas::follow() {
  updateExtent();
  if (const std::optional<QRectF> focus = picture_ != nullptr ? picture_->focus() : std::nullopt)
    reveal(*focus);
}

void Canvas::reveal(const QRectF& part) {
  across_.reveal(part.left(), part.right());
  down_.reveal(part.top(), part.bottom());
}

void Canvas::fit() {
  isFitting_ = true;
  follow();
}

void Canvas::zoomBy(double factor) {
  zoomAround(factor, viewport()->rect().center());
}

void Canvas::zoomAround(double factor, QPointF fixedPoint) {
  const QPointF underPointer = toPicture(fixedPoint);
  isFitting_ = false;
  zoom_ = std::clamp(zoom_ * factor, smallestZoom, largestZoom);
  updateExtent();
  across_.setValue(underPointer.x() - fixedPoint.x() / zoom_);
  down_.setValue(underPointer.y() - fixedPoint.y() / zoom_);
}

bool Canvas::viewportEvent(QEvent* event) {
  if (event->type() == QEvent::Leave) Q_EMIT pointedAt(std::nullopt);
  // A tool tip would give the answer to a question away.
  if (event->type() != QEvent::ToolTip || picture_ == nullptr || isOverlaid())
    return QAbstractScrollArea::viewportEvent(event);
  const auto* help = static_cast<QHelpEvent*>(event);
  const QString text = picture_->spotAt(toPicture(help->pos()), sight()).description;
  QToolTip::showText(help->globalPos(), text.isEmpty() ? text : plainToolTip(text), this);
  return true;
}

void Canvas::paintEvent(QPaintEvent* /*event*/) {
  QPainter painter(viewport());
  painter.fillRect(viewport()->rect(), colors().paper);
  if (picture_ == nullptr) return paintHint(painter, viewport()->rect(), hint_);
  painter.setRenderHint(QPainter::Antialiasing);
  painter.scale(zoom_, zoom_);
  painter.save();
  picture_->paint(painter, sight());
  painter.restore();
  if (overlay_ != nullptr) overlay_->paintOver(painter, sight());
}

void Canvas::keyPressEvent(QKeyEvent* event) {
  if (!isOverlaid() || !overlay_->press(event->key())) QAbstractScrollArea::keyPressEvent(event);
}

void Canvas::resizeEvent(QResizeEvent* /*event*/) {
  isFitting_ ? follow() : updateExtent();
}

void Canvas::wheelEvent(QWheelEvent* event) {
  if (!event->modifiers().testFlag(Qt::ControlModifier))
    return QAbstractScrollArea::wheelEvent(event);
  zoomAround(std::pow(1.0015, event->angleDelta().y()), event->position());
}

void Canvas::mousePressEvent(QMouseEvent* event) {
  pressedAt_ = event->position();
  grabbed_ = QPointF(across_.value(), down_.value());
  isDragging_ = picture_ != nullptr && event->button() == Qt::LeftButton && !isOverlaid() &&
                picture_->grab(toPicture(pressedAt_));
  if (isDragging_) picture_->drag(toPicture(pressedAt_));
}

void Canvas::mouseMoveEvent(QMouseEvent* event) {
  if (isDragging_) {
    picture_->drag(toPicture(event->position()));
  } else if (event->buttons().testFlag(Qt::LeftButton)) {
    const QPointF corner = grabbed_ - (event->position() - pressedAt_) / zoom_;
    across_.setValue(corner.x());
    down_.setValue(corner.y());
  } else if (picture_ != nullptr) {
    Q_EMIT pointedAt(picture_->spotAt(toPicture(event->position()), sight()).position);
  }
}

void Canvas::mouseReleaseEvent(QMouseEvent* event) {
  if (std::exchange(isDragging_, false)) return picture_->drag(std::nullopt);
  const bool wasDragged =
      (event->position() - pressedAt_).manhattanLength() >= QApplication::startDragDistance();
  if (picture_ != nullptr && event->button() == Qt::LeftButton && !wasDragged)
    isOverlaid() ? overlay_->click(toPicture(event->position()))
                 : picture_->click(toPicture(event->position()));
}

}  // namespace stringscope::ui
