#include <QComboBox>
#include <QDoubleSpinBox>
#include <QPushButton>
#include <QTabBar>
#include <QTest>
#include <QTimer>

#include "core/catalogue/index_file.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/test_window.h"
#include "tests/support/texts.h"
#include "tests/ui/stepping.h"
#include "tests/ui/suites.h"
#include "ui/explore/step_player.h"
#include "ui/explore/text_editor.h"
#include "ui/explore/text_strip.h"
#include "ui/views/bwt/bwt_picture.h"
#include "ui/views/canvas.h"
#include "ui/views/space/space_picture.h"
#include "ui/views/suffixes/suffix_tree_picture.h"

namespace stringscope::ui {
namespace {

using testing::ScratchFolder;

const BwtPicture& matrix(const TestWindow& test) {
  return dynamic_cast<const BwtPicture&>(*test.window.picture());
}

}  // namespace

void ExploreTest::backwardSearchStepsBothWays() {
  TestWindow test;
  test.openText("abracadabra");
  test.search("bra");
  QCOMPARE(sentence(test), u"Each row of the range is one occurrence: “bra” occurs 2 times."_s);
  QTest::keyClick(&test.window, Qt::Key_Left, Qt::AltModifier);
  QCOMPARE(sentence(test), u"Prepend b: 2 rows start with “bra”."_s);
  QVERIFY(variables(test).contains(u"begin = C['b'] + rank('b', 10)\n      = 6 + 0 = 6"));
  QCOMPARE(matrix(test).scene().source, std::optional(Rows{Row(10), Row(12)}));
  QCOMPARE(matrix(test).scene().current, std::optional(Rows{Row(6), Row(8)}));
  QTest::keyClick(&test.window, Qt::Key_Home, Qt::AltModifier);
  QCOMPARE(matrix(test).scene().current, std::optional(Rows{Row(0), Row(12)}));
}

void ExploreTest::thePictureFollowsEachKey() {
  TestWindow test;
  test.search("left over");
  test.action(u"Type a Text"_s)->trigger();
  test.settle();
  QVERIFY(test.find<TextEditor>()->hasFocus());
  QTest::keyClicks(test.find<TextEditor>(), u"banan"_s);
  test.settle();
  QCOMPARE(variables(test), u"L = nnb$aa"_s);
  QTest::keyClicks(test.find<TextEditor>(), u"a"_s);
  test.settle();
  QCOMPARE(variables(test), u"L = annb$aa"_s);

  test.action(u"Type a Text"_s)->trigger();
  test.settle();
  test.find<TextEditor>()->undo();
  test.settle();
  QCOMPARE(variables(test), u"L = annb$aa"_s);
}

void ExploreTest::eachTypedCharacterIsOneSymbol() {
  TestWindow test;
  test.openText("żółw");
  QCOMPARE(variables(test), u"L = włżó$"_s);
  test.search("xłw");
  test.action(u"Previous Step"_s)->trigger();
  QCOMPARE(sentence(test),
           u"Prepend x: no row of the range ends with x, so none starts with “xłw”."_s);
  test.session.setPattern("41", {.hex = true});
  test.settle();
  QCOMPARE(sentence(test), u"The range is empty: “A” does not occur."_s);
}

void ExploreTest::locateEndsAtTheOccurrences() {
  TestWindow test;
  test.session.setDefaults({.settings = {{"sample", "4"}}}, {});
  test.openText("mississippi");
  test.search("ssi");
  test.goTo({u"bwt"_s, u"locate"_s, 3});
  QCOMPARE(sentence(test),
           u"Row 3 has the sample 4, and 1 step led here: an occurrence at position 5."_s);
  test.action(u"Last Step"_s)->trigger();
  QCOMPARE(variables(test), u"position 5\nposition 2"_s);
}

void ExploreTest::inversionAndExtractionReadTheText() {
  TestWindow test;
  test.openText("mississippi");
  test.goTo({u"bwt"_s, u"invert"_s});
  QVERIFY(sentence(test).endsWith(u"Done: “mississippi”."));
  test.goTo({u"bwt"_s, u"extract"_s});
  test.find<QDoubleSpinBox>(u"First place"_s)->setValue(7);
  test.settle();
  QVERIFY(sentence(test).endsWith(u"Done: “ippi”."));
}

void ExploreTest::inversionQuotesASeparator() {
  const ScratchFolder folder;
  folder.write("texts/1", "ab");
  folder.write("texts/2", "c");
  TestWindow test;
  test.openPath(folder / "texts");
  test.goTo({u"bwt"_s, u"invert"_s});
  QVERIFY2(sentence(test).endsWith(u"Done: “ab#c”."), qPrintable(sentence(test)));
}

void ExploreTest::everyOperationRunsOnEverySortOfText() {
  const ScratchFolder folder;
  folder.write("empty/text", "");
  folder.write("one/text", "a");
  for (const char* name : {"several/1", "several/2"})
    folder.write(name, std::string("a$#\0 \n\xff", 7));
  folder.write("large/text", testing::skewed_text(50'000, 1) + testing::all_bytes());
  std::filesystem::create_directory(folder / "none");

  TestWindow test;
  test.session.setDefaults({}, {.raw = true});
  for (const char* name : {"none", "empty", "one", "several", "large"}) {
    test.openPath(folder / name);
    for (const char* pattern : {"a", "zba"}) {
      test.search(pattern);
      for (const View& view : allViews()) {
        test.session.rebuild(view.kind.empty() ? Recipe() : Recipe{view.kind}, {.raw = true});
        test.settle();
        test.goTo({view.name});
        test.window.repaint();
        for (QAction* option : test.window.picture()->options()) option->setChecked(true);
        for (const Operation& operation : view.operations) {
          test.goTo({view.name, operation.names.front(), 0});
          stepThrough(test);
        }
      }
    }
  }
}

void ExploreTest::pointingLightsTheSameThingEverywhere() {
  TestWindow test;
  test.openText("banana");
  auto* canvas = test.find<Canvas>();
  auto* strip = test.find<TextStrip>();
  pointAt(canvas, canvas->toViewport(matrix(test).boxOf(Row(2)).center()));
  QCOMPARE(strip->pointed(), std::optional(Position(3)));
  pointAt(strip, strip->cellOf(Position(2)).center());
  QCOMPARE(matrix(test).pointedRow(), std::optional(Row(6)));
}

void ExploreTest::aLargeMatrixFoldsAroundTheStep() {
  TestWindow test;
  test.openText(testing::random_text(20'000, 4, 1));
  test.search("dca");
  test.goTo({u"bwt"_s, {}, 3});
  const RowFolds& folds = matrix(test).folds();
  const BwtScene scene = matrix(test).scene();
  auto* canvas = test.find<Canvas>();
  QVERIFY(folds.lineCount() < 20);
  for (const Row row :
       {scene.source->begin, scene.source->end - 1, scene.current->begin, scene.current->end - 1}) {
    QCOMPARE(folds.rowsIn(folds.lineOf(row)), Rows::of(row, 1));
    QVERIFY(canvas->sight().contains(matrix(test).boxOf(row)));
  }

  QTest::mouseClick(canvas->viewport(), Qt::LeftButton, {},
                    canvas->toViewport(matrix(test).boxOf(Row(5)).center()));
  QCOMPARE(folds.lineCount(), 20'001U);
  test.action(u"Next Step"_s)->trigger();
  QVERIFY(canvas->sight().contains(matrix(test).boxOf(scene.current->begin)));
}

void ExploreTest::playRunsToTheEndAndStops() {
  TestWindow test;
  test.openText("banana");
  test.search("an");
  auto* player = test.find<StepPlayer>();
  test.action(u"Play or Pause"_s)->trigger();
  QCOMPARE(player->step(), 0);
  player->findChild<QTimer*>()->setInterval(0);
  QSignalSpy steps(player, &StepPlayer::stepChanged);
  while (player->isPlaying()) QVERIFY(steps.wait());
  QCOMPARE(steps.size(), 3);
}

void ExploreTest::aNewKindShowsItsTabsBesideAViewThatStays() {
  TestWindow test;
  test.openText("banana");
  test.goTo({u"lce"_s});
  test.session.rebuild({"lz"}, {});
  test.settle();
  const auto* tabs = test.find<QTabBar>(u"View"_s);
  for (int tab = 0; tab < tabs->count(); ++tab)
    QCOMPARE(!tabs->tabRect(tab).isEmpty(), tabs->isTabVisible(tab));
}

void ExploreTest::zoomHoldsUntilFit() {
  TestWindow test;
  test.openText("banana");
  const auto* canvas = test.find<Canvas>();
  const double fitted = canvas->zoom();
  QVERIFY(canvas->sight().contains(QRectF({1, 1}, matrix(test).size() - QSizeF(2, 2))));
  test.action(u"Zoom In"_s)->trigger();
  test.search("a");
  QCOMPARE(canvas->zoom(), fitted * 1.25);
  test.action(u"Fit"_s)->trigger();
  QCOMPARE(canvas->zoom(), fitted);
}

void ExploreTest::oneClickGoesDownIntoARankAndOneComesBack() {
  TestWindow test;
  test.session.setDefaults({"fm-wavelet"}, {});
  test.openText("abracadabra");
  test.search("bra");
  test.goTo({u"bwt"_s, {}, 2});
  auto* link = test.find<QPushButton>(u"The same step in another view"_s);
  link->click();
  test.settle();
  // The rows [1, 6) of "a" lose the sentinel's, and both their r's go right.
  QCOMPARE(sentence(test),
           u"Of the places [1, 5), those with the digit 1 are the places [0, 3) of child 1."_s);
  test.action(u"Next Step"_s)->trigger();
  link->click();
  test.settle();
  QCOMPARE(sentence(test), u"Prepend r: 2 rows start with “ra”."_s);
}

void ExploreTest::waveletQueriesEndWithTheirAnswers() {
  // L is ardrcaaaabb without its sentinel, and the places are [2, 9).
  const QList<QStringList> answers{{u"access"_s, u"The symbol is d."_s},
                                   {u"rank"_s, u"Occurrences of c in [2, 9): 1."_s},
                                   {u"select"_s, u"It is at place 4."_s},
                                   {u"quantile"_s, u"The symbol is a."_s},
                                   {u"range-count"_s, u"Symbols from a to c in [2, 9): 5."_s},
                                   {u"range-search"_s, u"Places found (5): 4; 5; 6; 7; 8"_s}};
  for (const char* kind : {"fm", "fm-wavelet"}) {
    TestWindow test;
    test.session.setDefaults({kind}, {});
    test.openText("abracadabra");
    test.search("ac");
    for (const QStringList& answer : answers) {
      test.goTo({u"wavelet"_s, answer.front()});
      QCOMPARE(sentence(test), answer.back());
    }
  }
}

void ExploreTest::everyScanCanBeSteppedThrough() {
  TestWindow test;
  test.openText("abababca");
  test.search("abc");
  for (const char* kind : {"naive", "rabin-karp", "two-way", "boyer-moore", "kmp"}) {
    test.session.rebuild({kind}, {});
    test.settle();
    QCOMPARE(sentence(test), u"The scan is over. Occurrences of “abc”: 1."_s);
    test.action(u"First Step"_s)->trigger();
    stepThrough(test);
  }
  test.goTo({u"scan"_s, {}, 4});
  QCOMPARE(sentence(test), u"Shift by 2: no shorter shift lays a prefix on what has matched."_s);
}

void ExploreTest::aRankGoesThroughDirectoryCacheAndDecoder() {
  TestWindow test;
  test.session.setDefaults({"fm-small", {{"block", "8"}}}, {});
  test.openText("abracadabra");
  test.search("bra");
  test.goTo({u"bwt"_s, {}, 2});
  auto* link = test.find<QPushButton>(u"The same step in another view"_s);
  link->click();
  test.settle();
  QCOMPARE(sentence(test),
           u"For the rank of r at row 6: that is in block 0, at a distance of 2 from its end."_s);
  for (int step = 0; step < 3; ++step) test.action(u"Next Step"_s)->trigger();
  QVERIFY(variables(test).endsWith(u"rank = 0 + 2 − 0\n     = 2"));
  link->click();
  test.settle();
  QCOMPARE(sentence(test), u"Prepend r: 2 rows start with “ra”."_s);
}

void ExploreTest::suffixArraysAreSearchedByBisectionOrPsi() {
  TestWindow test;
  test.openText("banana");
  test.search("ana");
  for (const auto& [kind, first] :
       {std::pair("sa", u"Row 3 starts with the pattern. The range starts here or above."_s),
        std::pair("csa",
                  u"Ψ rises within the rows of a. Those whose Ψ is in the old range: 3."_s)}) {
    test.session.rebuild({kind}, {});
    test.settle();
    QCOMPARE(variables(test), u"begin = 2\nend   = 4"_s);
    test.goTo({u"suffixes"_s, {}, 1});
    QCOMPARE(sentence(test), first);
  }
}

void ExploreTest::theSuffixTreeUnfoldsAlongThePatternAndByClicks() {
  TestWindow test;
  test.session.setDefaults({"sa"}, {});
  test.openText(testing::random_text(5000, 4, 1));
  test.search("b");
  test.goTo({u"suffix-tree"_s});
  const auto& branches = dynamic_cast<const SuffixTreePicture&>(*test.window.picture()).branches();
  QCOMPARE(branches.size(), 6U);
  QVERIFY(branches[3].isOnPath);
  QCOMPARE(branches[3].node.rows.size(), test.session.index()->count("b"));
  auto* canvas = test.find<Canvas>();
  QTest::mouseClick(canvas->viewport(), Qt::LeftButton, {}, canvas->toViewport(branches[3].at));
  QCOMPARE(branches[branches.size() - 3].node.rows.size(), test.session.index()->count("bd"));
}

void ExploreTest::aRunThatIsCutShortSaysHowManyStepsAreLeftOut() {
  const ScratchFolder folder;
  const QString note = u"Steps left out before this one: "_s;
  TestWindow test;
  test.openPath(folder.write("run", testing::repeated("a", 140'000) + "b"));
  test.goTo({.view = u"lce"_s, .operation = u"direct"_s, .picks = {0, 1}});
  QVERIFY2(sentence(test).startsWith(note + u"40,000. LCE(0, 1) = 139,999"_s),
           qPrintable(sentence(test)));
  test.action(u"Previous Step"_s)->trigger();
  QVERIFY(!sentence(test).contains(note));

  const std::string text = testing::random_text(120'000, 4, 1);
  for (const auto& [kind, view] :
       {std::pair("fm", u"wavelet"_s), {"fm-small", u"blocks"_s}, {"lz", u"lz-trie"_s}}) {
    test.session.setDefaults({kind}, {});
    test.openPath(folder.write(kind, text));
    test.search(text);
    test.goTo({view});
    QVERIFY2(sentence(test).startsWith(note), kind);
    test.search(text.substr(0, 20));
    QVERIFY2(!sentence(test).contains(note), kind);
  }
}

void ExploreTest::spaceAccountsForEveryByte() {
  TestWindow test;
  test.openText(testing::repeated("abcd", 1000));
  test.goTo({u"space"_s});
  const auto& bars = dynamic_cast<const SpacePicture&>(*test.window.picture()).bars();
  QCOMPARE(bars.at(0).bytes, 4000.0);
  QCOMPARE(bars.at(1).bytes, 1000.0);
  std::uint64_t parts = 0;
  for (const SpacePicture::Bar& bar : bars) parts += bar.depth == 1 ? bar.wholeBytes() : 0;
  QCOMPARE(parts, size_tree(*test.session.index()).bytes);
  test.openText("abab");
  test.goTo({u"space"_s});
  QCOMPARE(bars.at(1).bytes, 0.5);
}

}  // namespace stringscope::ui
