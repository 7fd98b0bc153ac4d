#pragma once

#include <QObject>

class QScrollBar;

namespace stringscope::ui {

/// A scroll bar over more than an `int` can count: a hundred million rows are billions of pixels.
class ScrollAxis : public QObject {
  Q_OBJECT

 public:
  explicit ScrollAxis(QScrollBar* bar);

  /// All in one unit of the caller's. `page` is how much is in sight.
  void setExtent(double content, double page, double step = 1);

  double value() const { return value_; }
  /// For an axis that counts whole things.
  std::uint64_t first() const { return static_cast<std::uint64_t>(value_); }
  double page() const { return page_; }
  void setValue(double value);

  /// Leaves the stretch where it is if it is in sight, and otherwise centres it.
  void reveal(double begin, double end);
  /// Scrolls no more than it takes.
  void nudgeTo(double begin, double end);

 Q_SIGNALS:
  void moved();

 private:
  QScrollBar* bar_;
  double value_ = 0;
  double maximum_ = 0;
  double page_ = 0;
  double unit_ = 1;  // Of the bar.
  bool isSettingBar_ = false;
};

}  // namespace stringscope::ui
