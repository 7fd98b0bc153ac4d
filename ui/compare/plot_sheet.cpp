#include "ui/compare/plot_sheet.h"

#include <QToolTip>

#include "ui/common/controls.h"
#include "ui/common/theme.h"
#include "ui/common/wording.h"
#include "ui/compare/plot_panel.h"

namespace stringscope::ui {
namespace {

std::vector<Plot> plotsOn(const Comparison* comparison, const std::string& page) {
  constexpr std::size_t most = 12;
  std::vector<Plot> plots;
  if (comparison == nullptr) return plots;
  for (const Plot& plot : comparison->plots) {
    if (plot.page == page && plots.size() < most) plots.push_back(plot);
  }
  return plots;
}

int columnsFor(std::size_t plots) {
  return plots == 4 ? 2 : std::clamp(static_cast<int>(plots), 1, 3);
}

int rowsFor(std::size_t plots) {
  return (static_cast<int>(plots) + columnsFor(plots) - 1) / columnsFor(plots);
}

/// Tables are named as in "4 letters, by text size". Where only that tells two plots apart, the
/// last part is a plot's caption.
QString captionOf(const Plot& plot, const std::vector<Plot>& page) {
  const bool hasTwin = std::ranges::any_of(page, [&](const Plot& other) {
    return other.x == plot.x && other.y == plot.y && other.table != plot.table;
  });
  return hasTwin ? translatedInPieces(plot.table).section(u", "_s, -1) : QString();
}

}  // namespace

class PlotSheet::Board : public QCustomPlot {
 public:
  Board() {
    setAutoAddPlottableToLegend(false);
    setPlottingHint(QCP::phCacheLabels, false);
    setMouseTracking(true);
  }

  /// Legends wrap, and titles shorten, to suit `size`.
  void fill(const Comparison* comparison, const std::string& page, QSize size) {
    const int width = size.width();
    spots.clear();
    clearPlottables();
    plotLayout()->clear();
    setBackground(colors().paper);
    const std::vector<Plot> plots = plotsOn(comparison, page);
    if (plots.empty()) return;
    const PlotPanel::Styles styles = seriesStyles(*comparison, plots);
    const int columns = columnsFor(plots.size());
    auto* grid = new QCPLayoutGrid;
    plotLayout()->addElement(0, 0, grid);
    plotLayout()->setMargins({4, 4, 8, 4});
    std::vector<QCPAbstractPlottable*> series;
    for (int number = 0; const Plot& plot : plots) {
      auto* cell = new QCPLayoutGrid;
      grid->addElement(number / columns, number % columns, cell);
      ++number;
      cell->setRowSpacing(0);
      if (const QString caption = captionOf(plot, plots); !caption.isEmpty())
        addTitle(*cell, caption, 12);
      auto* frame = new QCPAxisRect(this);
      frame->setMinimumMargins({8, 8, 16, 8});
      cell->addElement(cell->rowCount(), 0, frame);
      const PlotContent content = content_of(plot, *comparison);
      const PlotPanel panel(*frame, plot, content, styles);
      const Metric* metric = find_metric(plot.y);
      QCPAxis* side = frame->axis(QCPAxis::atLeft);
      if (metric != nullptr && !plot.x.empty() &&
          QFontMetrics(side->labelFont()).horizontalAdvance(side->label()) >
              size.height() / rowsFor(plots.size()) - 70)
        side->setLabel(translated(metric->short_title));
      addLegend(*cell, panel.parts, width / columns);
      series.insert(series.end(), panel.series.begin(), panel.series.end());
      spots.insert(spots.end(), panel.spots.begin(), panel.spots.end());
    }
    addLegend(*plotLayout(), series, width);
  }

  void addTitle(QCPLayoutGrid& above, const QString& text, int pixels) {
    auto* title = new QCPTextElement(this, text.left(60), pictureFont(pixels, QFont::Bold));
    title->setTextColor(colors().ink);
    above.insertRow(0);
    above.addElement(0, 0, title);
  }

  QString wordsAt(QPointF place) const {
    double nearest = 12;
    QString words;
    for (const PlotPanel::Spot& spot : spots) {
      const QRectF box = spot.pixels();
      const QPointF closest(std::clamp(place.x(), box.left(), box.right()),
                            std::clamp(place.y(), box.top(), box.bottom()));
      if (const double distance = QLineF(place, closest).length(); distance < nearest) {
        nearest = distance;
        words = spot.words;
      }
    }
    return words;
  }

  std::vector<PlotPanel::Spot> spots;
  std::function<void()> onResize;

 protected:
  void mouseMoveEvent(QMouseEvent* event) override {
    const QString words = wordsAt(event->position());
    QToolTip::showText(event->globalPosition().toPoint(),
                       words.isEmpty() ? words : plainToolTip(words), this);
  }

  void resizeEvent(QResizeEvent* event) override {
    QCustomPlot::resizeEvent(event);
    if (onResize) onResize();
  }

 private:
  void addLegend(QCPLayoutGrid& under, const std::vector<QCPAbstractPlottable*>& listed,
                 int width) {
    constexpr qsizetype mostNames = 40;
    QStringList names;
    std::vector<QCPAbstractPlottable*> distinct;
    int widest = 0;
    for (QCPAbstractPlottable* plottable : listed) {
      if (names.contains(plottable->name()) || names.size() == mostNames) continue;
      names << plottable->name();
      distinct.push_back(plottable);
      widest = std::max(widest, QFontMetrics(pictureFont(11)).horizontalAdvance(plottable->name()));
    }
    if (distinct.empty()) return;
    auto* key = new QCPLegend;
    under.addElement(under.rowCount(), 0, key);
    under.setRowStretchFactor(under.rowCount() - 1, 0.001);
    key->setLayer(u"legend"_s);
    key->setFont(pictureFont(11));
    key->setTextColor(colors().ink);
    key->setBrush(Qt::NoBrush);
    key->setBorderPen(Qt::NoPen);
    key->setIconSize(26, 17);
    key->setIconTextPadding(4);
    key->setRowSpacing(0);
    key->setColumnSpacing(4);
    key->setMargins({16, 0, 0, 0});
    key->setFillOrder(QCPLayoutGrid::foColumnsFirst);
    key->setWrap(std::max(1, (width - 32) / (widest + 38)));
    for (QCPAbstractPlottable* plottable : distinct) plottable->addToLegend(key);
  }
};

PlotSheet::PlotSheet(QWidget* parent) : QWidget(parent), board_(new Board) {
  setAccessibleName(tr("Plots"));
  setAccessibleDescription(tr("The table below has the same numbers"));
  board_->setFocusPolicy(Qt::NoFocus);
  board_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
  setMinimumSize(360, 220);
  setLayout(column({board_}));
  board_->onResize = [this] { redraw(); };
}

PlotSheet::~PlotSheet() = default;

void PlotSheet::showPage(std::shared_ptr<const Comparison> comparison, std::string page) {
  comparison_ = std::move(comparison);
  page_ = std::move(page);
  redraw();
}

void PlotSheet::redraw() {
  board_->fill(comparison_.get(), page_, board_->size());
  board_->replot();
}

std::optional<Artwork> PlotSheet::artwork() const {
  const std::size_t plots = plotsOn(comparison_.get(), page_).size();
  if (plots == 0) return std::nullopt;
  const int columns = columnsFor(plots);
  const int rows = rowsFor(plots);
  const QSize size(columns == 1 ? 720 : 1020, 80 + rows * (rows == 1 ? 320 : 270));
  return Artwork{size, [comparison = comparison_, page = page_, size](QPaintDevice& device) {
                   Board board;
                   board.fill(comparison.get(), page, size);
                   board.addTitle(*board.plotLayout(), translated(page.c_str()), 14);
                   QCPPainter painter(&device);
                   painter.setMode(QCPPainter::pmVectorized);
                   painter.setMode(QCPPainter::pmNonCosmetic);
                   board.toPainter(&painter, size.width(), size.height());
                 }};
}

std::vector<std::pair<QPoint, QString>> PlotSheet::marks() const {
  std::vector<std::pair<QPoint, QString>> marks;
  for (const PlotPanel::Spot& spot : board_->spots)
    marks.emplace_back(spot.pixels().center().toPoint(), spot.words);
  return marks;
}

QString PlotSheet::wordsAt(QPoint place) const {
  return board_->wordsAt(place);
}

void PlotSheet::changeEvent(QEvent* event) {
  if (event->type() == QEvent::PaletteChange) redraw();
}

}  // namespace stringscope::ui
