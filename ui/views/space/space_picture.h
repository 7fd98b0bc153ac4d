#pragma once

#include <cmath>
#include <vector>

#include "ui/common/theme.h"
#include "ui/views/view_catalogue.h"

namespace stringscope::ui {

/// Where an index's bytes go: nested bars, on one scale with the text and its entropy.
class SpacePicture : public Picture {
  Q_OBJECT

 public:
  struct Bar {
    QString name;
    QString meaning;
    /// 0 for a whole, 1 for a part of the index, 2 for a part of that.
    int depth;
    std::uint64_t start;
    double bytes;
    /// Which of the series' colours; nothing for the text.
    std::optional<std::size_t> hue;

    std::uint64_t wholeBytes() const { return static_cast<std::uint64_t>(std::ceil(bytes)); }
  };

  void present(const Frame& frame) override;
  QSizeF size() const override;
  void paint(QPainter& painter, const QRectF& sight) const override;
  Spot spotAt(QPointF point, const QRectF& sight) const override;

  const std::vector<Bar>& bars() const { return bars_; }

 private:
  void addParts(const SizeTree& whole, const QString& path, int depth, std::uint64_t start,
                std::optional<std::size_t> hue);
  void paintBar(QPainter& painter, const Bar& bar, double top) const;
  QRectF extentOf(const Bar& bar, double top) const;
  static QString meaningOf(const QString& path);

  std::shared_ptr<const Index> index_;
  std::vector<Bar> bars_;
  double textBytes_ = 0;
  double widestBytes_ = 1;
};

View spaceView();

}  // namespace stringscope::ui
