#include "ui/common/scroll_axis.h"

#include <QScopedValueRollback>
#include <QScrollBar>
#include <algorithm>
#include <cmath>

namespace stringscope::ui {

ScrollAxis::ScrollAxis(QScrollBar* bar) : bar_(bar) {
  connect(bar, &QScrollBar::valueChanged, this, [this](int value) {
    if (isSettingBar_) return;
    value_ = std::min(value * unit_, maximum_);
    Q_EMIT moved();
  });
}

void ScrollAxis::setExtent(double content, double page, double step) {
  constexpr double mostUnits = 1e9;
  page_ = page;
  maximum_ = std::max(0.0, std::ceil(content - page - 0.01));
  unit_ = std::max(1.0, std::ceil(maximum_ / mostUnits));
  {
    const QScopedValueRollback guard(isSettingBar_, true);
    bar_->setRange(0, static_cast<int>(std::ceil(maximum_ / unit_)));
    bar_->setPageStep(std::max(1, static_cast<int>(page / unit_)));
    bar_->setSingleStep(std::max(1, static_cast<int>(step / unit_)));
  }
  setValue(value_);
}

void ScrollAxis::setValue(double value) {
  value_ = std::clamp(std::round(value), 0.0, maximum_);
  const QScopedValueRollback guard(isSettingBar_, true);
  bar_->setValue(static_cast<int>(value_ / unit_));
  Q_EMIT moved();
}

void ScrollAxis::reveal(double begin, double end) {
  if (begin >= value_ && end <= value_ + page_) return;
  setValue(end - begin > page_ ? begin - page_ / 8 : (begin + end - page_) / 2);
}

void ScrollAxis::nudgeTo(double begin, double end) {
  setValue(std::min(begin, std::max(value_, end - page_)));
}

}  // namespace stringscope::ui
