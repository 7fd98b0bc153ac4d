#include <QActionGroup>
#include <QCheckBox>
#include <QDesktopServices>
#include <QInputDialog>
#include <QJsonArray>
#include <QJsonDocument>
#include <QMenu>
#include <QMenuBar>
#include <QTest>

#include "core/catalogue/index_file.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/test_window.h"
#include "tests/support/texts.h"
#include "tests/ui/suites.h"
#include "ui/common/language.h"
#include "ui/explore/step_player.h"
#include "ui/search/document_viewer.h"
#include "ui/search/hit_list.h"
#include "ui/search/marked_line.h"
#include "ui/shell/document_list.h"
#include "ui/shell/update_offer.h"

namespace stringscope::ui {
namespace {

using testing::repeated;
using testing::ScratchFolder;

void type(TestWindow& test, const QString& keys) {
  QTest::keyClicks(test.patternBox(), keys);
  test.settle();
}

void trigger(TestWindow& test, const QString& action) {
  test.action(action)->trigger();
  test.settle();
}

TextRange range(std::uint64_t begin, std::uint64_t end) {
  return {Position(begin), Position(end)};
}

}  // namespace

void QueriesTest::switchesForgiveAndCaseIsSmart() {
  const ScratchFolder folder;
  TestWindow test;
  test.openPath(folder.write("text", "zolw Zolw żółw zolwie solw"));
  type(test, u"zolw"_s);
  QCOMPARE(test.summary(), u"3 hits"_s);
  for (const auto& [name, summary] :
       {std::pair(u"Ignore Accents"_s, u"4 hits"_s), std::pair(u"Whole Words"_s, u"3 hits"_s),
        std::pair(u"Match Case"_s, u"2 hits"_s)}) {
    test.find<QToolButton>(name)->click();
    test.settle();
    QCOMPARE(test.summary(), summary);
  }
  trigger(test, u"1 Mismatch: Replaced Only"_s);
  QCOMPARE(test.summary(), u"4 hits"_s);
  trigger(test, u"Regular Expression"_s);
  QCOMPARE(test.summary(), u"2 hits"_s);
  QVERIFY(!test.find<QToolButton>(u"Allow Errors"_s)->isChecked());
}

void QueriesTest::aMalformedExpressionKeepsTheLastResults() {
  const ScratchFolder folder;
  TestWindow test;
  test.openPath(folder.write("text", "ab ac ad"));
  trigger(test, u"Regular Expression"_s);
  type(test, u"a"_s);
  type(test, u"(b|c"_s);
  const auto* problem = test.find<QLabel>(u"problem"_s);
  QVERIFY(problem->isVisible() && problem->text().contains(u"missing )"));
  QCOMPARE(test.summary(), u"3 hits"_s);
  type(test, u")"_s);
  QVERIFY(!problem->isVisible());
  QCOMPARE(test.summary(), u"2 hits"_s);
}

void QueriesTest::aScanCanBeStopped() {
  const ScratchFolder folder;
  TestWindow test;
  test.openPath(folder.write("text", repeated("some words\n", 200'000) + "x"));
  test.session.setPattern("^.$", {.regex = true});
  connect(
      test.find<HitList>(), &HitList::currentChanged, this,
      [&] {
        QMetaObject::invokeMethod(test.action(u"Cancel Work"_s), &QAction::trigger,
                                  Qt::QueuedConnection);
      },
      Qt::SingleShotConnection);
  test.settle();

  QCOMPARE(test.summary(), u"0 hits before the search stopped"_s);
  test.session.setPattern("^.?$", {.regex = true});
  test.settle();
  QCOMPARE(test.find<HitList>()->visibleRows().back(), u"200,001: x"_s);
}

void QueriesTest::severalPatternsHaveTheirColoursAndNarrowTheDocuments() {
  const ScratchFolder folder;
  folder.write("1.txt", "cat dog");
  folder.write("2.txt", "cat");
  folder.write("3.md", "dog cat eel");
  TestWindow test;
  test.openPath(folder.path());
  type(test, u"cat"_s);
  trigger(test, u"Keep Pattern, and Type Another"_s);
  type(test, u"dog"_s);
  QCOMPARE(test.summary(), u"5 hits in 3 documents"_s);
  QVERIFY(showsColor(test.find<DocumentViewer>(), colors().hit.fill));
  QVERIFY(showsColor(test.find<DocumentViewer>(), colors().sample.fill));
  test.find<QCheckBox>(u"all"_s)->click();
  test.settle();
  QCOMPARE(test.summary(), u"4 hits in 2 documents"_s);

  QTest::keyClicks(test.find<QLineEdit>(u"Filter of names"_s), u"*.MD"_s);
  test.settle();
  QCOMPARE(test.summary(), u"2 hits in 1 document"_s);
  QCOMPARE(test.find<DocumentList>()->model()->rowCount(), 1);
  test.search("eel");
  trigger(test, u"Leave Out Documents with Pattern"_s);
  QCOMPARE(test.summary(), u"0 hits"_s);
}

void QueriesTest::explainStepsThroughASpellingThatOccurs() {
  const ScratchFolder folder;
  TestWindow test;
  test.openPath(folder.write("text", "Banana"));
  type(test, u"ban"_s);
  trigger(test, u"Explain This Search"_s);
  QCOMPARE(test.session.query().bytes, std::optional<std::string>("Ban"));
  QCOMPARE(test.find<StepPlayer>()->lastStep(), 4);
}

void QueriesTest::marksFollowTextOfBothDirections() {
  const std::string text = "ab אבגד cd";
  const MarkedLine line({range(0, text.size()), range(0, text.size()), text}, TextCoding::utf8(),
                        codeFont());
  const QRectF word = line.boxOf(range(3, 11));
  const QRectF firstLetter = line.boxOf(range(3, 5));
  QVERIFY(std::abs(firstLetter.right() - word.right()) < 1 &&
          firstLetter.width() < word.width() / 2);
  const QList<QRectF> across = line.boxesOf(range(1, 5));
  QCOMPARE(across.size(), 2);
  QVERIFY(std::abs(across[0].right() - word.left()) < 1 && across[1] == firstLetter);
}

void QueriesTest::wrappedLinesLoseNothingAndScrollByRows() {
  const ScratchFolder folder;
  TestWindow test;
  std::string paragraph;
  for (int word = 0; word < 2000; ++word) paragraph += "żółw" + std::to_string(word) + ' ';
  test.openPath(folder.write("text", paragraph + "\n\nlast\n"));
  trigger(test, u"Wrap Lines"_s);
  auto* viewer = test.find<DocumentViewer>();
  QStringList rows;
  for (QStringList before; before != viewer->visibleLines(); QTest::keyClick(viewer, Qt::Key_Down))
    rows << (before = viewer->visibleLines()).front();
  rows += viewer->visibleLines().mid(1);
  QCOMPARE(rows.join(QString()), qt(paragraph + "last"));
  for (qsizetype row = rows.size() - viewer->visibleLines().size(); row-- > 0;) {
    QTest::keyClick(viewer, Qt::Key_Up);
    QCOMPARE(viewer->visibleLines().front(), rows[row]);
  }
  test.search("żółw1234 ");
  QVERIFY(showsColor(viewer, colors().hit.fill));
  const qsizetype before = viewer->visibleLines().size();
  trigger(test, u"Larger Text"_s);
  QVERIFY(viewer->visibleLines().size() < before);
}

void QueriesTest::theViewerGoesToALineAndOpensTheOriginal() {
  const ScratchFolder folder;
  TestWindow test;
  const std::string path =
      folder.write("a #1", repeated("-\n", 700) + "here\n" + repeated("-\n", 700));
  test.openPath(path);
  trigger(test, u"Go to Line…"_s);
  test.find<QInputDialog>()->setDoubleValue(701);
  test.find<QInputDialog>()->accept();
  QVERIFY(test.find<DocumentViewer>()->visibleLines().contains(u"here"));
  QCOMPARE(test.find<DocumentViewer>()->selection(), std::optional(range(1400, 1404)));

  QDesktopServices::setUrlHandler(u"file"_s, &opener_, "open");
  trigger(test, u"Open the Original"_s);
  QDesktopServices::unsetUrlHandler(u"file"_s);
  QCOMPARE(opener_.opened.toLocalFile(), qt(path));
}

void QueriesTest::oneDocumentIsReadAgainInAnotherEncoding() {
  const ScratchFolder folder;
  folder.write("a", "café");
  folder.write("b", "caf\xe9");
  TestWindow test;
  test.openPath(folder.path());
  test.search("caf");
  trigger(test, u"Next Hit"_s);
  trigger(test, u"KOI8-R"_s);
  QCOMPARE(test.find<DocumentViewer>()->visibleLines(), QStringList{u"cafИ"_s});
  QCOMPARE(test.find<QToolButton>(u"Encoding of the document"_s)->text(), u"KOI8-R"_s);
  QCOMPARE(test.session.index()->count("café"), 1U);
}

void QueriesTest::hitsAreExportedInThreeFormats() {
  const ScratchFolder folder;
  TestWindow test;
  const std::string path = folder.write("text", "=x\nż x");
  test.openPath(path);
  test.search("x");
  const auto exported = [&](const std::string& name) {
    test.window.findChild<HitExport*>()->write(folder / name);
    test.settle();
    return qt(testing::read_file(folder / name));
  };
  QCOMPARE(exported("hits.txt"), qt(path + ":1:2:=x\n" + path + ":2:4:ż x\n"));
  QVERIFY(exported("hits.csv").contains(u",\"'=x\"\r\n"));
  QCOMPARE(QJsonDocument::fromJson(exported("hits.json").toUtf8())[1][u"text"].toString(),
           u"ż x"_s);
  QCOMPARE(exported("text"), u"=x\nż x"_s);
}

void QueriesTest::documentsAreAddedRemovedAndUpdated() {
  const ScratchFolder folder;
  folder.write("d/a", "x");
  folder.write("d/b", "x x");
  TestWindow test;
  test.openPath(folder / "d");
  test.search("x");
  test.session.revise({.add = {folder.write("more", "x x x x")}});
  test.settle();
  QCOMPARE(test.summary(), u"7 hits in 3 documents"_s);
  test.find<DocumentList>()->selectRow(1);
  trigger(test, u"Remove the Selected Documents"_s);
  QCOMPARE(test.summary(), u"5 hits in 2 documents"_s);
  test.session.save(folder / "x.ssx");
  test.settle();

  auto* offer = test.find<UpdateOffer>();
  folder.write("d/a", "x x x");
  offer->look();
  test.settle();
  QCOMPARE(offer->text(), u"Since this index was built: a has changed."_s);
  QCOMPARE(test.summary(), u"5 hits in 2 documents"_s);
  trigger(test, u"Update from the Source Files"_s);
  QCOMPARE(test.summary(), u"7 hits in 2 documents"_s);
  QCOMPARE(offer->text(), QString());
  QCOMPARE(open_index(folder / "x.ssx")->count("x"), 7U);
}

void QueriesTest::theLastSessionAndEarlierPatternsComeBack() {
  const ScratchFolder folder;
  folder.write("d/a", "cat Dog");
  folder.write("d/b", "cat dog");
  folder.write("d/c", "dog");
  const auto settings = [&] {
    return std::make_unique<QSettings>(qt(folder / "settings"), QSettings::IniFormat);
  };
  {
    TestWindow test(settings());
    test.session.setDefaults({"lz", {{"range", "wavelet"}}}, {});
    test.openPath(folder / "d");
    test.session.revise({.remove = {folder / "d/c"}});
    test.settle();
    type(test, u"cat"_s);
    trigger(test, u"Keep Pattern, and Type Another"_s);
    trigger(test, u"Match Case"_s);
    type(test, u"dog"_s);
    test.window.close();
  }
  TestWindow test(settings());
  test.window.restoreLastSession();
  test.settle();
  QCOMPARE(test.summary(), u"3 hits in 2 documents"_s);
  QCOMPARE(test.session.recipe().settings.at("range"), "wavelet");
  QTest::keyClick(test.patternBox(), Qt::Key_Up);
  QCOMPARE(test.patternBox()->text(), u"cat"_s);
  QCOMPARE(test.session.matchOptions(), usualOptions);
  QTest::keyClick(test.patternBox(), Qt::Key_Down);
  QCOMPARE(test.patternBox()->text(), u"dog"_s);
}

void QueriesTest::aChangedIndexSaysThatItIsNotSaved() {
  const ScratchFolder folder;
  folder.write("d/a", "x");
  folder.write("d/b", "x");
  TestWindow test;
  test.openPath(folder / "d");
  test.session.save(folder / "x.ssx");
  test.settle();
  test.find<DocumentList>()->selectAll();
  trigger(test, u"Remove the Selected Documents"_s);
  QCOMPARE(test.session.index()->documents().size(), 2U);
  test.session.revise({.remove = {folder / "d/a"}});
  test.settle();
  QVERIFY(test.window.windowTitle().contains(u"x.ssx*"));
  test.session.save(folder / "x.ssx");
  test.settle();
  QVERIFY(!test.window.windowTitle().contains(u'*'));
}

void QueriesTest::anUpdateKeepsTheReadersPlace() {
  const ScratchFolder folder;
  folder.write("d/a", "x");
  folder.write("d/b", repeated("x\n", 500));
  TestWindow test;
  test.openPath(folder / "d");
  test.search("x");
  test.find<HitList>()->setCurrent(300);
  const std::uint64_t topLine = test.find<DocumentViewer>()->bookmark().topLine;
  folder.write("d/a", "x x x");
  trigger(test, u"Update from the Source Files"_s);
  QCOMPARE(test.find<HitList>()->current(), std::optional<std::size_t>(302));
  QCOMPARE(test.find<DocumentViewer>()->bookmark().topLine, topLine);
}

void QueriesTest::theNextHitIsFromTheCaret() {
  const ScratchFolder folder;
  TestWindow test;
  test.openPath(folder.write("text", repeated("a x\n", 50)));
  test.search("x");
  for (const auto& [action, hit] :
       {std::pair(u"Next Hit"_s, 19U), std::pair(u"Previous Hit"_s, 18U)}) {
    test.find<DocumentViewer>()->goToLine(20);
    trigger(test, action);
    QCOMPARE(test.find<HitList>()->current(), std::optional<std::size_t>(hit));
  }
}

void QueriesTest::aFirstSearchCanBeStopped() {
  TestWindow test;
  test.openText("banana");
  test.search("a");
  test.session.setPattern("n", {});
  trigger(test, u"Cancel Work"_s);
  QCOMPARE(test.summary(), u"0 hits before the search stopped"_s);
}

void QueriesTest::namesNarrowWhileThePatternIsMalformed() {
  const ScratchFolder folder;
  folder.write("zq/zq", "x");
  folder.write("zq/other", "x x");
  TestWindow test;
  test.openPath(folder / "zq");
  trigger(test, u"Regular Expression"_s);
  type(test, u"x("_s);
  QVERIFY(!test.action(u"Explain This Search"_s)->isEnabled());
  test.session.setNarrowing({.names = "zq"});
  test.settle();
  QCOMPARE(test.summary(), u"1 hit in 1 document"_s);
}

void QueriesTest::theEncodingMenuClosesWithItsDocument() {
  const ScratchFolder folder;
  TestWindow test;
  test.openPath(folder.write("text", "x"));
  QMenu* menu = test.find<QToolButton>(u"Encoding of the document"_s)->menu();
  menu->popup({});
  test.session.close();
  QVERIFY(!menu->isVisible());
  trigger(test, u"KOI8-R"_s);
  QVERIFY(!test.session.index());
}

void QueriesTest::noKeyIsTakenTwice_data() {
  QTest::addColumn<QString>("language");
  QTest::addColumn<QString>("view");
  for (const QString& language : allLanguages()) {
    for (const char* view : {"search", "bwt", "compare"})
      QTest::addRow("%s %s", qPrintable(language), view) << language << qt(view);
  }
}

void QueriesTest::noKeyIsTakenTwice() {
  QFETCH(QString, language);
  QFETCH(QString, view);
  applyLanguage(language);
  const auto backToEnglish = qScopeGuard([] { applyLanguage(u"en"_s); });
  TestWindow test;
  test.openText("banana");
  test.goTo({view});
  // On X11, a line edit keeps these for itself.
  QList<QKeySequence> keys{Qt::CTRL | Qt::Key_D, Qt::CTRL | Qt::Key_E, Qt::CTRL | Qt::Key_K,
                           Qt::CTRL | Qt::Key_U};
  for (const QAction* title : test.window.menuBar()->actions()) {
    QVERIFY2(!keys.contains(QKeySequence::mnemonic(title->text())), qPrintable(title->text()));
    keys << QKeySequence::mnemonic(title->text());
  }
  for (const QMenu* menu : test.window.menuBar()->findChildren<QMenu*>()) {
    QList<QKeySequence> mnemonics;
    for (const QAction* action : menu->actions()) {
      const QKeySequence mnemonic = QKeySequence::mnemonic(action->text());
      QVERIFY2(mnemonic.isEmpty() || !mnemonics.contains(mnemonic), qPrintable(action->text()));
      mnemonics << mnemonic;
      // Workspaces may share a key, since only one is at work.
      if (action->actionGroup() != nullptr && !action->actionGroup()->isEnabled()) continue;
      for (const QKeySequence& key : action->shortcuts())
        QVERIFY2(!keys.contains(key), qPrintable(action->text()));
      keys << action->shortcuts();
    }
  }
}

}  // namespace stringscope::ui
