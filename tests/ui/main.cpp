// All Qt Test suites are in one program, so that the window is linked once. The first argument
// names the suite, and the rest are Qt Test's.

#include <QApplication>
#include <QTest>
#include <map>

#include "core/measure/worker/worker.h"
#include "tests/ui/suites.h"
#include "ui/common/language.h"
#include "ui/common/wording.h"
#include "ui/shell/launch.h"

int main(int argc, char** argv) {
  using namespace stringscope::ui;
  if (const auto status = stringscope::serve_if_worker({argv, argv + argc})) return *status;
  qputenv("QT_QPA_PLATFORM", "offscreen");
  const QApplication application(argc, argv);
  prepareApplication();
  applyLanguage(u"en"_s);

  JobsTest jobs;
  RandomTest random;
  ShellTest shell;
  SearchTest search;
  QueriesTest queries;
  ExploreTest explore;
  LzViewsTest lz;
  LceViewsTest lce;
  GrammarViewsTest grammar;
  CompareTest compare;
  TeachingTest teaching;
  DebuggingTest debugging;
  const std::map<QString, QObject*> suites{
      {u"jobs"_s, &jobs},       {u"random"_s, &random},     {u"shell"_s, &shell},
      {u"search"_s, &search},   {u"explore"_s, &explore},   {u"lz"_s, &lz},
      {u"lce"_s, &lce},         {u"grammar"_s, &grammar},   {u"queries"_s, &queries},
      {u"compare"_s, &compare}, {u"teaching"_s, &teaching}, {u"debugging"_s, &debugging}};
  const QStringList arguments = QApplication::arguments().mid(1);
  const auto suite = suites.find(arguments.value(0));
  if (suite == suites.end()) qFatal("Name a suite: tests/CMakeLists.txt lists them");
  return QTest::qExec(suite->second, arguments);
}
