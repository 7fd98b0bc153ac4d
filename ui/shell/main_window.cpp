#include "ui/shell/main_window.h"

#include <QActionGroup>
#include <QDropEvent>
#include <QMenuBar>
#include <QMimeData>
#include <QSplitter>
#include <QStackedWidget>
#include <QTabBar>

#include "ui/common/controls.h"
#include "ui/common/wording.h"
#include "ui/explore/explore_page.h"
#include "ui/search/search_page.h"
#include "ui/shell/banner.h"
#include "ui/shell/document_list.h"
#include "ui/shell/file_actions.h"
#include "ui/shell/menus.h"
#include "ui/shell/query_bar.h"
#include "ui/shell/start_page.h"
#include "ui/shell/status_bar.h"

namespace stringscope::ui {

MainWindow::MainWindow(Session& session, Preferences& preferences)
    : session_(session),
      preferences_(preferences),
      search_(session),
      files_(new FileActions(
          session, [this] { return picture(); }, this)),
      queryBar_(new QueryBar(session, files_->indexOptions)),
      workspaces_(new TabBar),
      banner_(new Banner(this)),
      documents_(new DocumentList(session, this)),
      pages_(new QStackedWidget),
      startPage_(
          new StartPage({files_->openFiles, files_->openFolder, files_->typeText}, preferences)),
      searchPage_(new SearchPage(session, search_)),
      explorePage_(new ExplorePage(session)),
      exploreActions_(new QActionGroup(this)) {
  setAcceptDrops(true);
  layOut();
  addMenus();
  connectPages();
  showPage();
  if (!restoreGeometry(preferences.windowGeometry())) resize(1280, 720);
}

// The children use `search_`, which would otherwise go first.
MainWindow::~MainWindow() {
  disconnect(workspaces_, nullptr, this, nullptr);
  delete statusBar();
  delete centralWidget();
}

void MainWindow::layOut() {
  workspaces_->setAccessibleName(tr("Workspace"));

  workspaces_->addTab(tr("Search"));
  workspaces_->addTab(tr("Explore"));

  auto* open = new QAction(tr("Open"), this);
  auto* waysToOpen = new QMenu(this);
  waysToOpen->addActions({files_->openFiles, files_->openFolder, files_->typeText});
  QToolButton* openButton = toolButton(open);
  openButton->setMenu(waysToOpen);
  openButton->setPopupMode(QToolButton::InstantPopup);
  auto* top = new QWidget;
  top->setLayout(row({openButton, queryBar_, workspaces_}));

  for (QWidget* page : std::initializer_list<QWidget*>{startPage_, searchPage_, explorePage_})
    pages_->addWidget(page);
  auto* splitter = new QSplitter;
  splitter->addWidget(documents_);
  splitter->addWidget(pages_);
  splitter->setStretchFactor(1, 1);
  splitter->setCollapsible(1, false);
  splitter->setSizes({210, 1000});

  QVBoxLayout* layout = column({top, banner_, splitter});
  layout->setStretch(2, 1);
  setCentralWidget(new QWidget);
  centralWidget()->setLayout(layout);
  setStatusBar(new StatusBar(session_, search_));
}

void MainWindow::addMenus() {
  QMenu* file = menuBar()->addMenu(tr("&File"));
  file->addActions({files_->openFiles, files_->openFolder, files_->typeText});
  addRecentMenu(*file, preferences_, session_);
  file->addSeparator();
  file->addActions({files_->saveIndex, files_->exportPicture, files_->close});
  file->addSeparator();
  file->addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, this, &QWidget::close);

  QMenu* index = menuBar()->addMenu(tr("&Index"));
  index->addAction(files_->indexOptions);
  QAction* cancel = index->addAction(tr("&Cancel Work"), Qt::Key_Escape, this, [this] {
    for (JobSlot* job : {&session_.loading(), &session_.saving(), &search_.completing()})
      job->cancel();
  });
  cancel->setStatusTip(tr("Stop building, saving or listing hits"));

  QMenu* find = menuBar()->addMenu(tr("&Search"));
  find->addAction(tr("&Find"), QKeySequence::Find, queryBar_, &QueryBar::focusPattern);
  find->addActions({searchPage_->nextHitAction(), searchPage_->previousHitAction(),
                    searchPage_->askAction(), searchPage_->explainAction()});
  find->addSeparator();
  find->addActions(searchPage_->placeActions());

  menuBar()->addMenu(tr("S&teps"))->addActions(explorePage_->stepActions());

  QMenu* view = menuBar()->addMenu(tr("&View"));
  view->addAction(tr("&Search"), Qt::CTRL | Qt::Key_1, this,
                  [this] { workspaces_->setCurrentIndex(search); });
  view->addAction(tr("&Explore"), Qt::CTRL | Qt::Key_2, this,
                  [this] { workspaces_->setCurrentIndex(explore); });
  view->addSeparator();
  view->addActions(explorePage_->zoomActions());
  view->addSeparator();
  addThemeMenu(*view, preferences_);

  addHelpMenu(*menuBar());

  exploreActions_->setExclusive(false);
  for (QAction* action : explorePage_->stepActions() + explorePage_->zoomActions())
    exploreActions_->addAction(action);
  exploreActions_->addAction(files_->exportPicture);
}

void MainWindow::connectPages() {
  connect(&session_, &Session::indexChanged, this, &MainWindow::showPage);
  connect(&session_, &Session::sourceOpened, this, &MainWindow::greetSource);
  connect(&session_, &Session::failed, banner_, &Banner::showError);
  connect(&session_, &Session::noticed, banner_, &Banner::showNotices);
  connect(&session_, &Session::saved, &preferences_, &Preferences::addRecentIndex);
  connect(&session_, &Session::sourceRequested, this, [this] { awaitedDestination_.reset(); });
  connect(files_, &FileActions::exported, this, [this](const QString& path) {
    statusBar()->showMessage(tr("Saved %1").arg(path), 4000);
  });
  connect(workspaces_, &QTabBar::currentChanged, this, &MainWindow::showPage);

  connect(startPage_, &StartPage::indexChosen, this,
          [this](const QString& path) { session_.openPaths({nativePath(path)}); });
  connect(startPage_, &StartPage::sampleChosen, this, [this](const Sample& sample) {
    session_.setPattern(sample.pattern, {});
    session_.openSample(sample.text, sample.recipe);
    goWhenLoaded({sample.view, sample.operation, 0});
  });
  connect(searchPage_->explainAction(), &QAction::triggered, this, [this] {
    goTo({firstViewOf(*session_.index()), {}, 0});
  });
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
  workspaces_->setCurrentIndex(found.view ? explore : search);
  if (found.view && destination.step) explorePage_->focusPlayer();
}

const Picture* MainWindow::picture() const {
  return pages_->currentWidget() == explorePage_ ? explorePage_->picture() : nullptr;
}

void MainWindow::showPage() {
  const bool isLoaded = session_.index() != nullptr;
  const bool isExploring = isLoaded && workspaces_->currentIndex() == explore;
  pages_->setCurrentIndex(isLoaded ? 1 + workspaces_->currentIndex() : 0);
  workspaces_->setEnabled(isLoaded);
  exploreActions_->setEnabled(isExploring);
  explorePage_->exploration().setActive(isExploring);
  setWindowTitle(
      isLoaded
          ? tr("%1 – Stringscope").arg(qt(session_.source().name()).replace(u"[*]"_s, u"[*][*]"_s))
          : u"Stringscope"_s);
}

void MainWindow::greetSource() {
  const Source& source = session_.source();
  queryBar_->focusPattern();
  goTo(awaitedDestination_.value_or(
      Destination{source.text ? firstViewOf(*session_.index()) : u"search"_s}));
  if (source.is_index()) preferences_.addRecentIndex(qt(source.paths.front()));
  if (source.text == "") explorePage_->editText();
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
