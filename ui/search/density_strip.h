#pragma once

#include <QWidget>
#include <memory>

#include "ui/search/results.h"

namespace stringscope::ui {

/// Where in a document the hits are: a bar for each stretch of lines, longer where there are more.
class DensityStrip : public QWidget {
  Q_OBJECT

 public:
  static constexpr int thickness = 14;

  explicit DensityStrip(QWidget* parent = nullptr);

  /// Stays blank until the results are complete.
  void present(std::shared_ptr<const Results> results, Interval lines);

  /// To go with a scroll bar that counts bytes, not lines.
  void setCountsBytes(bool countsBytes);

  /// The hits in each of `count` equal stretches.
  std::vector<std::uint64_t> histogram(std::uint64_t count) const;

 Q_SIGNALS:
  /// From 0 at the document's start to 1 at its end.
  void shareChosen(double share);

 protected:
  void paintEvent(QPaintEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;

 private:
  std::shared_ptr<const Results> results_;
  Interval lines_{};
  bool countsBytes_ = false;
};

}  // namespace stringscope::ui
