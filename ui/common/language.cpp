#include "ui/common/language.h"

#include <QApplication>
#include <QDir>
#include <QLibraryInfo>
#include <QTranslator>

#include "core/base/error.h"
#include "ui/common/wording.h"

namespace stringscope::ui {
namespace {

constexpr auto inForceProperty = "language";

/// `pl` of `pl_PL.UTF-8` or `pl-PL`.
QString bare(const QString& code) {
  return code.section(u'_', 0, 0).section(u'-', 0, 0).section(u'.', 0, 0).toLower();
}

QString systemLanguage() {
  for (const QString& wanted : QLocale::system().uiLanguages()) {
    if (allLanguages().contains(bare(wanted))) return bare(wanted);
  }
  return u"en"_s;
}

/// Qt 6.4 writes a million as `1000 000` in languages that leave a thousand ungrouped. This gives
/// a locale with the same signs that does not.
QLocale withEvenGroups(const QLocale& wanted) {
  const auto isUneven = [](const QLocale& locale) {
    return locale.toString(1'000'000).count(locale.groupSeparator()) == 1;
  };
  if (!isUneven(wanted)) return wanted;
  for (const QLocale::Language language : {wanted.language(), QLocale::AnyLanguage}) {
    for (const QLocale& other :
         QLocale::matchingLocales(language, QLocale::LatinScript, QLocale::AnyTerritory)) {
      if (!isUneven(other) && other.toString(-123456.5, 'f') == wanted.toString(-123456.5, 'f'))
        return other;
    }
  }
  return wanted;
}

void install(const QString& file) {
  auto* translator = new QTranslator(QApplication::instance());
  if (translator->load(file)) QApplication::installTranslator(translator);
}

}  // namespace

QStringList allLanguages() {
  QStringList codes;
  for (const QFileInfo& file : QDir(u":/translations"_s).entryInfoList(QDir::Files, QDir::Name))
    codes << file.baseName().section(u'_', 1);
  return codes;
}

QString nameOfLanguage(const QString& code) {
  // Qt would add a country to these.
  if (code == u"en") return u"English"_s;
  const QString name = QLocale(code).nativeLanguageName().section(u" de "_s, 0, 0);
  return name.left(1).toUpper() + name.mid(1);
}

void applyLanguage(const QString& code) {
  const QString language = code.isEmpty() ? systemLanguage() : bare(code);
  if (!allLanguages().contains(language))
    throw Error("there is no language '%1'; the languages are: %2", code.toStdString(),
                allLanguages().join(u", ").toStdString());
  // A job may be reading an old catalogue, so that stays until the program ends.
  for (QTranslator* old : QApplication::instance()->findChildren<QTranslator*>())
    QApplication::removeTranslator(old);
  install(QLibraryInfo::path(QLibraryInfo::TranslationsPath) + u"/qtbase_"_s + language);
  install(u":/translations/stringscope_"_s + language);
  QLocale::setDefault(withEvenGroups(code.isEmpty() ? QLocale::system() : QLocale(language)));
  QApplication::instance()->setProperty(inForceProperty, language);
}

QString currentLanguage() {
  return QApplication::instance()->property(inForceProperty).toString();
}

}  // namespace stringscope::ui
