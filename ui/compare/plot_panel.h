#pragma once

#include "core/measure/curves.h"
#include "ui/compare/plotting.h"
#include "ui/compare/series_style.h"

namespace stringscope::ui {

class PlotNotes;

/// Fills one frame of a sheet with one plot.
class PlotPanel {
  Q_DECLARE_TR_FUNCTIONS(PlotPanel)

 public:
  using Styles = std::map<std::string, SeriesStyle>;

  PlotPanel(QCPAxisRect& frame, const Plot& plot, const PlotContent& content, const Styles& styles);

  /// What a legend should list. Series are the same in all plots of a page; parts are this one's.
  std::vector<QCPAbstractPlottable*> series;
  std::vector<QCPAbstractPlottable*> parts;

  /// What can be pointed at, with its words.
  struct Spot {
    QCPAxisRect* frame;
    /// In the plot's coordinates: a point, or a bar.
    QRectF place;
    QString words;

    QRectF pixels() const;
  };
  std::vector<Spot> spots;

 private:
  void drawCurves();
  void drawCurve(const Curve& curve);
  void drawBars();
  void drawGaps();
  void drawMarkings();
  QString wordsFor(const Curve& curve, const Mark& mark) const;
  const SeriesStyle& styleOf(const Curve& curve) const;
  QCPGraph* addGraph();

  QCPAxisRect* frame_;
  QCPAxis* x_;
  QCPAxis* y_;
  PlotNotes* notes_;
  // These last only for the constructor.
  const Plot& plot_;
  const PlotContent& content_;
  const Styles& styles_;
};

}  // namespace stringscope::ui
