#include "ui/shell/launch.h"

#include <QApplication>
#include <QIcon>
#include <QTranslator>

#include "ui/common/wording.h"
#include "ui/compare/compare_page.h"
#include "ui/compare/setup_panel.h"
#include "ui/shell/main_window.h"
#include "ui/views/picture_export.h"
#include "ui/views/view_catalogue.h"

namespace stringscope::ui {
namespace {

Destination destinationOf(const LaunchOptions& options) {
  Destination destination = options.destination;
  if (destination.view.isEmpty()) {
    const bool wantsPicture = options.source.text || options.exportedPicture || destination.step ||
                              !destination.operation.isEmpty();
    // Which views a kind has does not depend on the text.
    destination.view =
        wantsPicture ? firstViewOf(*build_index(Collection::of({}),
                                                {options.recipe.kind, options.recipe.settings}))
                     : u"search"_s;
  }
  return destination;
}

void checkBeforeWork(const LaunchOptions& options) {
  const Whereabouts place = resolve(destinationOf(options));
  if (options.screenshot) checkImagePath(*options.screenshot);
  if (!options.exportedPicture) return;
  checkExportPath(*options.exportedPicture);
  if (options.comparison || options.savedComparison) return;
  if (!options.hasSource()) throw Error("--export needs a text: give a path, or --text");
  if (!place.view)
    throw Error("the view search has no picture to export; --screenshot saves the whole window");
  if (place.operation && options.pattern.empty() &&
      allViews()[*place.view].operations[*place.operation].needsPattern()) {
    throw Error("the operation %1 needs a pattern: give --find",
                options.destination.operation.toStdString());
  }
}

void startComparison(const LaunchOptions& options, Session& session, MainWindow& window) {
  window.goTo(options.destination);
  window.comparePage().choosePage(options.page);
  if (options.savedComparison) window.comparer().open(*options.savedComparison);
  if (!options.comparison) return;
  const auto run = [&options, &window] {
    window.comparePage().setup().run(*options.comparison, options.hasSource());
  };
  if (!options.hasSource()) return run();
  const auto whenOpened = QObject::connect(&session, &Session::sourceOpened, &window, run);
  QObject::connect(
      &session.loading(), &JobSlot::ended, &window,
      [whenOpened] { QObject::disconnect(whenOpened); }, Qt::SingleShotConnection);
}

void start(const LaunchOptions& options, Session& session, MainWindow& window) {
  session.setDefaults(options.recipe, options.source.options);
  session.setPattern(options.pattern, options.match);
  if (options.destination.view == u"compare") {
    startComparison(options, session, window);
    if (!options.hasSource()) return;
  }
  if (!options.hasSource()) return window.restoreLastSession();
  options.source.text ? session.openText(*options.source.text)
                      : session.openPaths(options.source.paths, options.insistsOnRecipe);
  window.goWhenLoaded(destinationOf(options));
}

std::vector<std::string> savePictures(const LaunchOptions& options, Session& session,
                                      MainWindow& window) {
  QString failure;
  std::vector<std::string> notices;
  QEventLoop waiting;
  QObject::connect(&session, &Session::failed, &waiting,
                   [&](const QString& reason) { failure = reason; });
  QObject::connect(&session, &Session::noticed, &waiting, [&](const QStringList& texts) {
    for (const QString& text : texts) notices.push_back(text.toStdString());
  });
  QObject::connect(&session.jobs(), &JobBoard::becameIdle, &waiting, &QEventLoop::quit);
  while (!session.jobs().isIdle()) waiting.exec();
  if (failure.isEmpty()) failure = session.query().problem;
  if (!failure.isEmpty()) throw Error("%1", failure.toStdString());

  window.comparePage().expectChosenPage();

  for (const auto& path : {options.screenshot, options.exportedPicture}) {
    if (path && session.index()) check_not_a_source(*session.index(), *path);
  }
  if (options.screenshot) {
    // Layouts and scroll bars settle through posted events, one level of widgets at a time.
    for (int level = 0; level < 4; ++level) QApplication::processEvents();
    saveImage(window.grab().toImage(), *options.screenshot);
  }
  if (options.exportedPicture) {
    const std::optional<Artwork> artwork = window.artwork();
    if (!artwork && options.savedComparison)
      throw Error("%1: has no plots", *options.savedComparison);
    if (!artwork)
      throw Error("this kind of index has no view %1", destinationOf(options).view.toStdString());
    exportArtwork(*artwork, *options.exportedPicture);
  }
  return notices;
}

}  // namespace

std::string kindFor(const QString& view) {
  const std::vector<View> views = allViews();
  const auto found = std::ranges::find(views, view, &View::name);
  return found == views.end() ? std::string() : found->kind;
}

void prepareApplication() {
  QApplication::setOrganizationName(u"stringscope"_s);
  QApplication::setApplicationName(u"stringscope"_s);
  QApplication::setWindowIcon(QIcon(u":/stringscope.svg"_s));
  // English has a catalogue too, for its plurals.
  auto* english = new QTranslator(QApplication::instance());
  if (english->load(u":/translations/stringscope_en.qm"_s))
    QApplication::installTranslator(english);
}

std::vector<std::string> launch(const LaunchOptions& options) {
  checkBeforeWork(options);
  Preferences preferences(options.isUnattended() ? nullptr : std::make_unique<QSettings>());
  applyTheme(options.theme.value_or(options.isUnattended() ? Theme::light : preferences.theme()));
  Session session;
  MainWindow window(session, preferences);
  if (options.size) window.resize(*options.size);
  window.show();
  start(options, session, window);
  if (options.isUnattended()) return savePictures(options, session, window);
  QApplication::exec();
  return {};
}

}  // namespace stringscope::ui
