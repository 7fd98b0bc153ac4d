#include "ui/compare/compare_page.h"

#include <QAction>
#include <QComboBox>
#include <QHeaderView>
#include <QScrollBar>
#include <QSortFilterProxyModel>
#include <QSplitter>
#include <QStackedWidget>
#include <QTableView>

#include "core/measure/verdict.h"
#include "ui/common/controls.h"
#include "ui/common/file_chooser.h"
#include "ui/common/wording.h"
#include "ui/compare/figure_table.h"
#include "ui/compare/plot_sheet.h"
#include "ui/compare/setup_panel.h"

namespace stringscope::ui {

ComparePage::ComparePage(Session& session, Comparer& comparer, QWidget* parent)
    : QWidget(parent),
      session_(session),
      comparer_(comparer),
      open_(new QAction(tr("&Open Comparison…"), this)),
      save_(new QAction(tr("&Save Comparison…"), this)),
      exportTable_(new QAction(tr("&Export as CSV…"), this)),
      setup_(new SetupPanel(session, comparer)),
      stack_(new QStackedWidget),
      pages_(new TabBar),
      sheet_(new PlotSheet),
      tables_(new QComboBox),
      figures_(new FigureTable(this)),
      table_(new QTableView),
      verdict_(plainLabel()) {
  QLabel* hint =
      plainLabel(tr("Tick some kinds and press Run, to see which suits your text.\nOr repeat the "
                    "experiments of a paper."));
  hint->setAlignment(Qt::AlignCenter);
  hint->setForegroundRole(QPalette::PlaceholderText);
  hint->setBackgroundRole(QPalette::Base);
  hint->setAutoFillBackground(true);
  stack_->addWidget(hint);
  stack_->addWidget(layOutResults());
  auto* splitter = new QSplitter;
  splitter->setObjectName(u"compare"_s);
  splitter->addWidget(setup_);
  splitter->addWidget(stack_);
  splitter->setStretchFactor(1, 1);
  splitter->setCollapsible(1, false);
  splitter->setSizes({230, 1050});
  setLayout(column({splitter}));

  connect(&comparer, &Comparer::changed, this, &ComparePage::showComparison);
  connect(pages_, &QTabBar::currentChanged, this, &ComparePage::showPage);
  connect(tables_, &QComboBox::activated, this, &ComparePage::showTable);
  connect(save_, &QAction::triggered, this, [this] { askWhereToSave(Comparer::Format::json); });
  connect(exportTable_, &QAction::triggered, this,
          [this] { askWhereToSave(Comparer::Format::csv); });
  connect(open_, &QAction::triggered, this, [this] {
    fileChooser(window(), tr("Open Comparison"), QFileDialog::ExistingFile,
                {tr("Comparisons (*.json)"), tr("All files (*)")},
                [this](const auto& paths) { comparer_.open(paths.front()); })
        ->open();
  });
  showComparison();
}

QWidget* ComparePage::layOutResults() {
  pages_->setAccessibleName(tr("Page of plots"));
  tables_->setAccessibleName(tr("Table"));
  tables_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
  tables_->setMinimumContentsLength(30);
  auto* sorted = new QSortFilterProxyModel(this);
  sorted->setSourceModel(figures_);
  sorted->setSortRole(FigureTable::valueRole);
  table_->setModel(sorted);
  table_->setAccessibleName(tr("Figures"));
  table_->setTabKeyNavigation(false);
  table_->setWordWrap(false);
  table_->setSelectionBehavior(QAbstractItemView::SelectRows);
  table_->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
  table_->horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
  table_->horizontalHeader()->setHighlightSections(false);
  table_->horizontalHeader()->setResizeContentsPrecision(60);
  table_->setSortingEnabled(true);
  table_->verticalHeader()->hide();
  table_->verticalHeader()->setMinimumSectionSize(1);
  table_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 3);
  verdict_->setObjectName(u"verdict"_s);
  verdict_->setMargin(6);
  verdict_->setTextInteractionFlags(Qt::TextSelectableByMouse);

  auto* bar = new QWidget;
  bar->setLayout(
      row({tables_, nullptr, toolButton(open_), toolButton(save_), toolButton(exportTable_)}));
  auto* above = new QWidget;
  above->setLayout(column({pages_, sheet_}));
  auto* below = new QWidget;
  below->setLayout(column({bar, table_}));
  auto* splitter = new QSplitter(Qt::Vertical);
  splitter->setObjectName(u"figures"_s);
  splitter->addWidget(above);
  splitter->addWidget(below);
  splitter->setStretchFactor(0, 3);
  splitter->setStretchFactor(1, 1);
  splitter->setCollapsible(0, false);
  splitter->setSizes({380, 215});
  auto* results = new QWidget;
  QVBoxLayout* layout = column({splitter, verdict_});
  layout->setStretchFactor(splitter, 1);
  results->setLayout(layout);
  return results;
}

std::optional<Artwork> ComparePage::artwork() const {
  return sheet_->artwork();
}

void ComparePage::choosePage(const QString& page) {
  awaitedPage_ = page;
  showComparison();
}

void ComparePage::expectChosenPage() const {
  if (!awaitedPage_.isEmpty())
    throw Error("there is no page '%1'; the pages are: %2", awaitedPage_.toStdString(),
                shownPages_.join(u"; ").toStdString());
}

void ComparePage::showComparison() {
  const auto& comparison = comparer_.comparison();
  for (QAction* action : {save_, exportTable_}) action->setEnabled(comparison != nullptr);
  stack_->setCurrentIndex(comparison ? 1 : 0);
  if (!comparison) return;
  QStringList pages;
  for (const std::string& page : comparison->pages()) pages << qt(page);
  const QSignalBlocker quiet(pages_);
  if (std::exchange(shownPages_, pages) != pages) {
    while (pages_->count() > 0) pages_->removeTab(0);
    for (const QString& page : pages)
      pages_->addTab(translated(page.toUtf8().constData()).left(60).replace(u'&', u"&&"_s));
    tables_->clear();
  }
  for (int page = 0; page < pages.size(); ++page) {
    if (awaitedPage_.compare(pages[page], Qt::CaseInsensitive) != 0 &&
        awaitedPage_ != QString::number(page + 1))
      continue;
    pages_->setCurrentIndex(page);
    awaitedPage_.clear();
    tables_->clear();
  }
  sheet_->showPage(comparison, shownPages_.value(pages_->currentIndex()).toStdString());
  showTable();
  showVerdict();
}

void ComparePage::showPage() {
  tables_->clear();
  showComparison();
}

void ComparePage::showTable() {
  const Comparison& comparison = *comparer_.comparison();
  const auto firstPlot = std::ranges::find(
      comparison.plots, shownPages_.value(pages_->currentIndex()).toStdString(), &Plot::page);
  const std::string ofPage = firstPlot != comparison.plots.end() ? firstPlot->table : "";
  const QVariant chosen = tables_->currentData();
  std::vector<std::string> tables = comparison.tables();
  if (!ofPage.empty() && std::ranges::count(tables, ofPage) == 0) tables.push_back(ofPage);
  tables_->clear();
  for (const std::string& table : tables) tables_->addItem(translatedInPieces(table), qt(table));
  const int kept = tables_->findData(chosen);
  tables_->setCurrentIndex(kept >= 0 ? kept : std::max(0, tables_->findData(qt(ofPage))));

  const int scrolled = table_->verticalScrollBar()->value();
  figures_->showTable(comparer_.comparison(), tables_->currentData().toString().toStdString());
  table_->resizeColumnsToContents();
  if (kept >= 0) table_->verticalScrollBar()->setValue(scrolled);
}

void ComparePage::showVerdict() {
  constexpr qsizetype longest = 1200;
  const Comparison& comparison = *comparer_.comparison();
  QStringList sentences;
  if (!comparison.is_complete)
    sentences << (comparer_.measuring().isBusy() ? tr("Still measuring.")
                                                 : tr("This run was stopped before its end."));
  for (const Message& sentence : verdict_of(comparison)) sentences << translated(sentence);
  if (comparison.measured_bytes < comparison.text_bytes && comparison.experiment.empty())
    sentences << tr("To measure more, choose another size.");
  verdict_->setText(sentences.join(u' ').simplified().left(longest));
}

void ComparePage::askWhereToSave(Comparer::Format format) {
  const bool isJson = format == Comparer::Format::json;
  const auto save = [this, format](const auto& paths) {
    try {
      comparer_.save(paths.front(), format);
      Q_EMIT saved(qt(paths.front()));
    } catch (const Error& error) {
      Q_EMIT session_.failed(translated(error.message()));
    }
  };
  QFileDialog* chooser = fileChooser(
      window(), isJson ? tr("Save Comparison") : tr("Export as CSV"), QFileDialog::AnyFile,
      {isJson ? tr("Comparisons (*.json)") : tr("Tables (*.csv)")}, save);
  chooser->selectFile(tr("comparison") + u'.' + chooser->defaultSuffix());
  chooser->open();
}

}  // namespace stringscope::ui
