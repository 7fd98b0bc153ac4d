#include "ui/search/search_page.h"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QSplitter>

#include "ui/common/controls.h"
#include "ui/common/display_text.h"
#include "ui/common/icons.h"
#include "ui/common/wording.h"
#include "ui/search/document_viewer.h"
#include "ui/search/hit_list.h"
#include "ui/search/place_comparison.h"
#include "ui/search/question_dialog.h"

namespace stringscope::ui {
namespace {

QWidget* pane(std::initializer_list<QWidget*> header, QWidget* body) {
  auto* top = new QWidget;
  top->setLayout(row(header));
  top->setFixedHeight(top->fontMetrics().height() + 22);
  auto* whole = new QWidget;
  whole->setLayout(column({top, body}));
  return whole;
}

}  // namespace

SearchPage::SearchPage(Session& session, HitSearch& search, QWidget* parent)
    : QWidget(parent),
      session_(session),
      search_(search),
      list_(new HitList),
      viewer_(new DocumentViewer),
      places_(new PlaceComparison(session, *viewer_)),
      summary_(new ElidedLabel(Qt::ElideRight)),
      documentName_(new ElidedLabel(Qt::ElideLeft)),
      hitNumber_(new QLabel),
      next_(new QAction(icon(Icon::down), tr("&Next Hit"), this)),
      previous_(new QAction(icon(Icon::up), tr("&Previous Hit"), this)),
      explain_(new QAction(tr("&Explain This Search"), this)),
      ask_(new QAction(tr("First, Last and Count in a &Range…"), this)) {
  next_->setShortcut(Qt::Key_F3);
  previous_->setShortcut(Qt::SHIFT | Qt::Key_F3);
  explain_->setShortcut(Qt::Key_F4);
  layOut();

  connect(next_, &QAction::triggered, this, [this] { moveBy(1); });
  connect(previous_, &QAction::triggered, this, [this] { moveBy(search_.results()->size() - 1); });
  connect(ask_, &QAction::triggered, this, &SearchPage::askIndex);
  connect(list_, &HitList::currentChanged, this, &SearchPage::showCurrentHit);
  connect(viewer_, &DocumentViewer::documentChanged, this, &SearchPage::showDocumentName);
  connect(&session, &Session::indexChanged, this, [this] { viewer_->setIndex(session_.index()); });
  connect(&search, &HitSearch::found, this, &SearchPage::showResults);
  connect(&search, &HitSearch::completed, this, [this] {
    viewer_->setResults(search_.results());
    list_->extendResults(search_.results());
  });
  connect(&search.completing(), &JobSlot::ended, this, &SearchPage::showSummary);
  showResults();
}

void SearchPage::layOut() {
  summary_->setObjectName(u"summary"_s);
  QFont bold = font();
  bold.setBold(true);
  summary_->setFont(bold);

  auto* splitter = new QSplitter;
  splitter->setChildrenCollapsible(false);
  splitter->addWidget(pane({summary_, toolButton(explain_)}, list_));
  splitter->addWidget(
      pane({documentName_, hitNumber_, toolButton(previous_), toolButton(next_)}, viewer_));
  splitter->widget(1)->layout()->addWidget(places_);
  splitter->setSizes({1000, 1150});
  setLayout(column({splitter}));
}

QList<QAction*> SearchPage::placeActions() const {
  return viewer_->actions();
}

void SearchPage::showDocument(std::size_t document) {
  if (viewer_->document() == document) return;
  viewer_->showDocument(document);
  if (const auto& results = search_.results()) {
    const TextRange range = results->index().documents().range(document);
    const std::size_t hit = results->hitFrom(range.begin);
    if (hit < results->size() && range.contains(results->hit(hit))) list_->setCurrent(hit);
  }
}

void SearchPage::showResults() {
  const auto& results = search_.results();
  viewer_->setResults(results);
  list_->setResults(results, hint());
  next_->setEnabled(results && results->size() > 0);
  previous_->setEnabled(next_->isEnabled());
  explain_->setEnabled(results != nullptr);
  ask_->setEnabled(results && session_.query().bytes && !results->index().counts_only());
  showSummary();
}

void SearchPage::showCurrentHit() {
  hitNumber_->clear();
  const std::optional<std::size_t> current = list_->current();
  if (!current) return;
  const Results& results = *search_.results();
  viewer_->showHit(results.hit(*current));
  if (results.hits().extent != Hits::Extent::some) {
    QString text = tr("%1 of %2").arg(number(*current + 1), number(results.hits().count));
    if (const auto page = results.index().documents().page_at(results.hit(*current).begin))
      text = tr("page %1 · %2").arg(number(*page), text);
    hitNumber_->setText(text);
  }
}

void SearchPage::showDocumentName() {
  const std::optional<std::size_t> document = viewer_->document();
  if (!document) return documentName_->setFullText({});
  const DocumentTable& documents = session_.index()->documents();
  const QString name = DisplayText(documents.name(*document), TextCoding::utf8()).text();
  const QString encoding = qt(documents.encoding(*document));
  documentName_->setFullText(encoding.isEmpty() ? name : tr("%1 · %2").arg(name, encoding));
  Q_EMIT documentShown(*document);
}

void SearchPage::showSummary() {
  const auto& results = search_.results();
  if (!results) return summary_->setFullText({});
  const Hits& hits = results->hits();
  QString text = tr("%1 hit(s)", nullptr, plural(hits.count)).arg(number(hits.count));
  if (hits.extent == Hits::Extent::first) {
    text = tr("%1 · the first %2 shown").arg(text, number(results->size()));
  } else if (hits.extent == Hits::Extent::some) {
    text = tr("%1 · %2 from anywhere shown").arg(text, number(results->size()));
  } else if (results->size() > 0 && results->index().documents().size() > 1) {
    text = tr("%1 in %2 document(s)", nullptr, plural(results->documentCount()))
               .arg(text, number(results->documentCount()));
  }
  summary_->setFullText(text);
}

void SearchPage::askIndex() {
  if (!session_.query().bytes) return;
  auto* dialog = new QuestionDialog(session_, this);
  dialog->setAttribute(Qt::WA_DeleteOnClose);
  connect(dialog, &QuestionDialog::hitChosen, viewer_, &DocumentViewer::showHit);
  connect(&session_, &Session::indexChanged, dialog, &QDialog::reject);
  dialog->open();
}

void SearchPage::moveBy(std::size_t hits) {
  if (const auto current = list_->current())
    list_->setCurrent((*current + hits) % search_.results()->size());
}

QString SearchPage::hint() const {
  if (session_.pattern().empty())
    return tr("Type in the search box above. Hits appear as you type.");
  if (search_.results() && search_.results()->hits().count > 0)
    return tr("This index only counts. To see the hits, raise its sample above 0 in Options.");
  if (search_.results())
    return tr("No hits. The search is exact: check upper and lower case, and spaces.");
  return session_.query().problem;
}

}  // namespace stringscope::ui
