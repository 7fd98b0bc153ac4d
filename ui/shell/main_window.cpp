#include "ui/shell/main_window.h"

#include <QActionGroup>
#include <QDialog>
#include <QDropEvent>
#include <QMenuBar>
#include <QMimeData>
#include <QSplitter>
#include <QStackedWidget>
#include <QTabBar>

#include "ui/common/controls.h"
#include "ui/common/display_text.h"
#include "ui/common/wording.h"
#include "ui/compare/compare_page.h"
#include "ui/compare/setup_panel.h"
#include "ui/explore/explore_page.h"
#include "ui/search/search_page.h"
#include "ui/shell/banner.h"
#include "ui/shell/document_list.h"
#include "ui/shell/file_actions.h"
#include "ui/shell/last_session.h"
#include "ui/shell/menus.h"
#include "ui/shell/query_bar.h"
#include "ui/shell/start_page.h"
#include "ui/shell/status_bar.h"
#include "ui/shell/update_offer.h"

namespace stringscope::ui {

namespace {

QList<QSplitter*> namedSplitters(const QWidget& window) {
  QList<QSplitter*> splitters = window.findChildren<QSplitter*>();
  splitters.removeIf([](const QSplitter* splitter) {
    return splitter->objectName().isEmpty() ||
           qobject_cast<QDialog*>(splitter->window()) != nullptr;
  });
  return splitters;
}

}  // namespace

MainWindow::MainWindow(Session& session, Preferences& preferences)
    : session_(session),
      preferences_(preferences),
      search_(session),
      export_(session, search_, this),
      comparer_(session),
      files_(new FileActions(
          session, [this] { return artwork(); }, this)),
      queryBar_(new QueryBar(session, preferences, files_->indexOptions, this)),
      workspaces_(new TabBar),
      banner_(new Banner(this)),
      updateOffer_(new UpdateOffer(session, this)),
      documents_(new DocumentList(session, this)),
      pages_(new QStackedWidget),
      startPage_(new StartPage(
          {files_->openFiles, files_->openFolder, files_->typeText, files_->generateText},
          preferences)),
      searchPage_(new SearchPage(session, preferences, search_)),
      explorePage_(new ExplorePage(session)),
      comparePage_(new ComparePage(session, comparer_)),
      areas_(new QStackedWidget),
      exploreActions_(new QActionGroup(this)),
      searchActions_(new QActionGroup(this)) {
  setAcceptDrops(true);
  layOut();
  addMenus();
  connectPages();
  showPage();
  if (!restoreGeometry(preferences.windowGeometry())) resize(1280, 720);
  for (QSplitter* splitter : namedSplitters(*this))
    splitter->restoreState(preferences.value(u"layout/"_s + splitter->objectName()).toByteArray());
}

// The children use `search_`, which would otherwise go first.
MainWindow::~MainWindow() {
  disconnect(workspaces_, nullptr, this, nullptr);
  delete statusBar();
  delete centralWidget();
}

std::vector<JobSlot*> MainWindow::jobs() {
  return {&session_.loading(),   &session_.saving(), &search_.searching(),
          &search_.completing(), &export_.writing(), &comparer_.measuring()};
}

void MainWindow::layOut() {
  workspaces_->setAccessibleName(tr("Workspace"));

  workspaces_->setUsesScrollButtons(false);
  workspaces_->addTab(tr("Search"));
  workspaces_->addTab(tr("Explore"));
  workspaces_->addTab(tr("Compare"));

  auto* open = new QAction(tr("Open"), this);
  auto* waysToOpen = new QMenu(this);
  waysToOpen->addActions(
      {files_->openFiles, files_->openFolder, files_->typeText, files_->generateText});
  QToolButton* openButton = toolButton(open);
  openButton->setMenu(waysToOpen);
  openButton->setPopupMode(QToolButton::InstantPopup);
  auto* top = new QWidget;
  top->setLayout(row({openButton, queryBar_, workspaces_}));

  for (QWidget* page : std::initializer_list<QWidget*>{startPage_, searchPage_, explorePage_})
    pages_->addWidget(page);
  auto* splitter = new QSplitter;
  splitter->setObjectName(u"documents"_s);
  splitter->addWidget(documents_->inPane(session_));
  splitter->addWidget(pages_);
  splitter->setStretchFactor(1, 1);
  splitter->setCollapsible(1, false);
  splitter->setSizes({210, 1000});

  areas_->addWidget(splitter);
  areas_->addWidget(comparePage_);
  QVBoxLayout* layout = column({top, banner_, updateOffer_, areas_});
  layout->setStretchFactor(areas_, 1);
  setCentralWidget(new QWidget);
  centralWidget()->setLayout(layout);
  setStatusBar(new StatusBar(session_, search_, jobs()));
}

void MainWindow::addMenus() {
  QMenu* file = menuBar()->addMenu(tr("&File"));
  file->addActions({files_->openFiles, files_->openFolder, files_->typeText, files_->generateText});
  addRecentMenu(*file, preferences_, session_);
  file->addSeparator();
  file->addActions({files_->saveIndex, export_.action, files_->exportPicture, files_->close});
  file->addSeparator();
  file->addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, this, &QWidget::close);

  QMenu* index = menuBar()->addMenu(tr("&Index"));
  index->addAction(files_->indexOptions);
  index->addSeparator();
  auto* remove = new QAction(tr("&Remove the Selected Documents"), this);
  remove->setStatusTip(tr("From this collection. Their files stay as they are"));
  remove->setShortcut(QKeySequence::Delete);
  remove->setShortcutContext(Qt::WidgetShortcut);
  remove->setEnabled(false);
  connect(remove, &QAction::triggered, this, &MainWindow::removeDocuments);
  connect(&session_, &Session::indexChanged, remove, [this, remove] {
    remove->setEnabled(session_.hasSourceFiles() && session_.index()->documents().size() > 1);
  });
  documents_->addActions({files_->addFiles, files_->addFolder, remove});
  index->addActions(documents_->actions());
  index->addAction(updateOffer_->updateAction);
  index->addSeparator();
  QAction* cancel = index->addAction(tr("&Cancel Work"), Qt::Key_Escape, this, [this] {
    for (JobSlot* job : jobs()) job->cancel();
  });
  cancel->setStatusTip(tr("Stop building, saving, searching or measuring"));

  QMenu* find = menuBar()->addMenu(tr("&Search"));
  find->addAction(tr("&Find"), QKeySequence::Find, queryBar_, &QueryBar::focusPattern);
  find->addActions({searchPage_->nextHitAction(), searchPage_->previousHitAction(),
                    searchPage_->askAction(), searchPage_->explainAction()});
  find->addSeparator();
  queryBar_->addTo(*find);
  find->addSeparator();
  find->addActions(searchPage_->placeActions());

  menuBar()->addMenu(tr("S&teps"))->addActions(explorePage_->stepActions());
  addCompareMenu();

  QMenu* view = menuBar()->addMenu(tr("&View"));
  view->addAction(tr("&Search"), Qt::CTRL | Qt::Key_1, this,
                  [this] { workspaces_->setCurrentIndex(search); });
  view->addAction(tr("&Explore"), Qt::CTRL | Qt::Key_2, this,
                  [this] { workspaces_->setCurrentIndex(explore); });
  view->addAction(tr("&Compare"), Qt::CTRL | Qt::Key_3, this,
                  [this] { workspaces_->setCurrentIndex(compare); });
  view->addSeparator();
  view->addActions(searchPage_->lookActions());
  view->addSeparator();
  view->addActions(explorePage_->zoomActions());
  view->addSeparator();
  addThemeMenu(*view, preferences_);

  addHelpMenu(*menuBar());

  searchActions_->setExclusive(false);
  for (QAction* action : searchPage_->lookActions()) searchActions_->addAction(action);
  exploreActions_->setExclusive(false);
  for (QAction* action : explorePage_->stepActions() + explorePage_->zoomActions())
    exploreActions_->addAction(action);
}

void MainWindow::addCompareMenu() {
  QMenu* menu = menuBar()->addMenu(tr("&Compare"));
  menu->addAction(comparePage_->setup().runAction());
  menu->addMenu(tr("E&xperiments"))->addActions(comparePage_->setup().experimentActions());
  menu->addSeparator();
  menu->addActions(comparePage_->fileActions());
  QList<QAction*> starters = comparePage_->setup().experimentActions();
  starters << comparePage_->setup().runAction() << comparePage_->fileActions().front();
  for (const QAction* action : starters)
    connect(action, &QAction::triggered, this, [this] { workspaces_->setCurrentIndex(compare); });
}

void MainWindow::connectPages() {
  connect(&session_, &Session::indexChanged, this, &MainWindow::showPage);
  connect(&session_, &Session::saved, this, &MainWindow::showTitle);
  connect(&session_, &Session::sourceOpened, this, &MainWindow::greetSource);
  connect(&session_, &Session::failed, banner_, &Banner::showError);
  connect(&session_, &Session::noticed, banner_, &Banner::showNotices);
  connect(&session_, &Session::saved, &preferences_, &Preferences::addRecentIndex);
  connect(&session_, &Session::sourceRequested, this, [this] { awaitedDestination_.reset(); });
  const auto tellSaved = [this](const QString& path) {
    statusBar()->showMessage(tr("Saved %1").arg(path), 4000);
  };
  connect(files_, &FileActions::exported, this, tellSaved);
  connect(comparePage_, &ComparePage::saved, this, tellSaved);
  connect(&comparer_, &Comparer::changed, this, &MainWindow::showPage);
  connect(&export_, &HitExport::exported, this, tellSaved);
  connect(updateOffer_, &UpdateOffer::foundUpToDate, this,
          [this] { statusBar()->showMessage(tr("No source file has changed."), 4000); });
  connect(workspaces_, &QTabBar::currentChanged, this, &MainWindow::showPage);

  connect(startPage_, &StartPage::indexChosen, this,
          [this](const QString& path) { session_.openPaths({nativePath(path)}); });
  connect(startPage_, &StartPage::sampleChosen, this, [this](const Sample& sample) {
    session_.setNarrowing({});
    session_.setPattern(sample.pattern, usualOptions);
    session_.openSample(sample.text, sample.recipe);
    goWhenLoaded({sample.view, sample.operation, 0});
  });
  connect(searchPage_->explainAction(), &QAction::triggered, this, &MainWindow::explainSearch);
  connect(queryBar_, &QueryBar::returnPressed, this, [this] {
    if (workspaces_->currentIndex() == search) searchPage_->nextHitAction()->trigger();
  });
  connect(documents_, &DocumentList::chosen, searchPage_, &SearchPage::showDocument);
  connect(documents_, &DocumentList::chosen, explorePage_, &ExplorePage::showDocument);
  connect(searchPage_, &SearchPage::documentShown, documents_, &DocumentList::select);
}

void MainWindow::goTo(const Destination& destination) {
  const Whereabouts found = resolve(destination);
  if (found.view) {
    explorePage_->exploration().chooseView(*found.view);
    explorePage_->exploration().chooseOperation(found.operation,
                                                destination.step.value_or(Exploration::lastStep));
  }
  workspaces_->setCurrentIndex(found.view ? explore
                                          : (destination.view == u"compare" ? compare : search));
  if (found.view && destination.step) explorePage_->focusPlayer();
}

const Picture* MainWindow::picture() const {
  return session_.index() && workspaces_->currentIndex() == explore ? explorePage_->picture()
                                                                    : nullptr;
}

std::optional<Artwork> MainWindow::artwork() const {
  if (workspaces_->currentIndex() == compare) return comparePage_->artwork();
  return picture() != nullptr ? std::optional(artworkOf(*picture())) : std::nullopt;
}

void MainWindow::showPage() {
  const bool isLoaded = session_.index() != nullptr;
  const bool isComparing = workspaces_->currentIndex() == compare;
  const bool isExploring = isLoaded && workspaces_->currentIndex() == explore;
  areas_->setCurrentIndex(isComparing ? 1 : 0);
  if (!isComparing) pages_->setCurrentIndex(isLoaded ? 1 + workspaces_->currentIndex() : 0);
  exploreActions_->setEnabled(isExploring);
  searchActions_->setEnabled(isLoaded && workspaces_->currentIndex() == search);
  files_->exportPicture->setEnabled(isExploring || (isComparing && comparer_.comparison()));
  explorePage_->exploration().setActive(isExploring);
  showTitle();
}

void MainWindow::showTitle() {
  const std::string& outdated = session_.outdatedFile();
  QString name =
      qt(outdated.empty() ? session_.source().name() : outdated).replace(u"[*]"_s, u"[*][*]"_s);
  if (!outdated.empty()) name += u'*';
  setWindowTitle(session_.index() ? tr("%1 – Stringscope").arg(name) : u"Stringscope"_s);
}

void MainWindow::greetSource() {
  const Source& source = session_.source();
  queryBar_->focusPattern();
  // Whoever opens a file in Compare wants to measure it.
  const QString forFiles = workspaces_->currentIndex() == compare ? u"compare"_s : u"search"_s;
  goTo(awaitedDestination_.value_or(
      Destination{source.text ? firstViewOf(*session_.index()) : forFiles}));
  if (source.is_index()) preferences_.addRecentIndex(qt(source.resolve(source.paths.front())));
  if (source.text == "") explorePage_->editText();
}

// A forgiving search is several exact ones, and it is one of those that has steps.
void MainWindow::explainSearch() {
  const Spellings* asked = search_.spellings();
  if (asked != nullptr && !asked->counts.empty()) {
    const auto& [bytes, count] =
        *std::ranges::max_element(asked->counts, {}, [](const auto& one) { return one.second; });
    if (asked->counts.size() > 1 || bytes != session_.query().bytes) {
      session_.explain(bytes);
      statusBar()->showMessage(
          tr("The index is asked for %Ln string(s). This is the search for %1.", nullptr,
             plural(asked->counts.size()))
              .arg(quoted(bytes, session_.index()->coding())),
          15'000);
    }
  }
  goTo({firstViewOf(*session_.index()), {}, 0});
}

void MainWindow::removeDocuments() {
  Revision revision;
  for (const std::size_t document : documents_->selectedDocuments())
    revision.remove.push_back(session_.index()->documents().name(document));
  if (revision.remove.size() == session_.index()->documents().size())
    return banner_->showError(
        tr("That would leave no document. File → Close puts the whole collection away."));
  if (!revision.remove.empty()) session_.revise(revision);
}

void MainWindow::restoreLastSession() {
  if (!restoreCollection(session_, preferences_)) return;
  if (session_.pattern().empty()) restoreQuery(session_, preferences_);
  const QString view = preferences_.value(u"last/view"_s).toString();
  const std::vector<View> views = allViews();
  goWhenLoaded({std::ranges::count(views, view, &View::name) > 0 ? view : u"search"_s});
}

void MainWindow::closeEvent(QCloseEvent* event) {
  // Leaving now would drop an index that the user asked to keep.
  if (session_.saving().isBusy()) {
    event->ignore();
    const auto whenSaved =
        connect(&session_, &Session::saved, this, &QWidget::close, Qt::QueuedConnection);
    connect(
        &session_.saving(), &JobSlot::ended, this, [whenSaved] { disconnect(whenSaved); },
        Qt::SingleShotConnection);
    return;
  }
  preferences_.setWindowGeometry(saveGeometry());
  for (const QSplitter* splitter : namedSplitters(*this)) {
    if (splitter->isVisible() && splitter->widget(0)->isVisible())
      preferences_.setValue(u"layout/"_s + splitter->objectName(), splitter->saveState());
  }
  if (session_.index())
    preferences_.setValue(u"last/view"_s, workspaces_->currentIndex() == explore
                                              ? explorePage_->exploration().view().name
                                              : u"search"_s);
  queryBar_->rememberPattern();
  rememberSession(session_, preferences_);
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
  if (event->mimeData()->hasUrls() || event->mimeData()->hasText()) {
    event->setDropAction(Qt::CopyAction);
    event->accept();
  }
}

void MainWindow::dropEvent(QDropEvent* event) {
  event->setDropAction(Qt::CopyAction);
  event->accept();
  std::vector<std::string> paths;
  for (const QUrl& url : event->mimeData()->urls()) {
    if (!url.isLocalFile())
      return banner_->showError(
          tr("%1 is not a file on this computer.").arg(url.toDisplayString()));
    paths.push_back(nativePath(url.toLocalFile()));
  }
  paths.empty() ? session_.openText(event->mimeData()->text().toStdString())
                : session_.openPaths(paths);
}

}  // namespace stringscope::ui
