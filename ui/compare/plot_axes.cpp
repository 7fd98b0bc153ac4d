#include "ui/compare/plot_axes.h"

#include "ui/common/theme.h"
#include "ui/compare/series_style.h"

namespace stringscope::ui {
namespace {

class UnitTicker : public QCPAxisTicker {
 public:
  UnitTicker(Unit unit, bool isLogarithmic) : unit_(unit), isLogarithmic_(isLogarithmic) {
    setTickCount(4);
  }

 protected:
  QString getTickLabel(double tick, const QLocale& /*locale*/, QChar /*format*/,
                       int /*precision*/) override {
    return localAmount(readable_amount(tick, unit_));
  }

  QVector<double> createTickVector(double step, const QCPRange& range) override {
    if (!isLogarithmic_) return QCPAxisTicker::createTickVector(step, range);
    const double decades = std::log10(range.upper / range.lower);
    const QVector<double> multiples = decades < 1.5   ? QVector<double>{1, 2, 5}
                                      : decades < 2.2 ? QVector<double>{1, 3}
                                                      : QVector<double>{1};
    const int stride = static_cast<int>(std::ceil(decades / 6));
    QVector<double> ticks;
    for (auto power = static_cast<int>(std::floor(std::log10(range.lower)));
         std::pow(10, power) <= range.upper; power += stride) {
      for (const double multiple : multiples) ticks << multiple * std::pow(10, power);
    }
    return ticks;
  }

 private:
  Unit unit_;
  bool isLogarithmic_;
};

}  // namespace

void setUpAxis(QCPAxis& axis, std::string_view figure, bool isLogarithmic) {
  axis.setScaleType(isLogarithmic ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
  axis.setTicker(QSharedPointer<UnitTicker>::create(unit_of(figure), isLogarithmic));
  axis.setLabel(figureTitle(figure));
  axis.setLabelFont(pictureFont(12));
  axis.setLabelColor(colors().ink);
  axis.setTickLabelFont(pictureFont(11));
  axis.setTickLabelColor(colors().faintInk);
  axis.setBasePen(colors().faintInk);
  axis.setTickPen(colors().faintInk);
  axis.setSubTicks(false);
  axis.grid()->setPen(QPen(colors().rule, 0, Qt::DotLine));
  axis.grid()->setZeroLinePen(Qt::NoPen);
}

void fitAxis(QCPAxis& axis, const std::vector<double>& values) {
  const double least = values.empty() ? 1 : std::ranges::min(values);
  const double greatest = values.empty() ? 10 : std::ranges::max(values);
  if (axis.scaleType() == QCPAxis::stLinear)
    return axis.setRange(0, greatest > 0 ? 1.1 * greatest : 1);
  // At least a factor of five is shown, so that noise does not look like a trend.
  const double ratio = greatest / least;
  const double margin = std::max(std::pow(ratio, 0.08), std::sqrt(5 / ratio));
  axis.setRange(least / margin, greatest * margin);
}

}  // namespace stringscope::ui
