#pragma once

#include <QStringList>

namespace stringscope::ui {

/// The codes of those that have a catalogue, such as `en` and `pl`.
QStringList allLanguages();

/// In that language itself.
QString nameOfLanguage(const QString& code);

/// For whatever is made from now on. An empty code follows the system, and falls back to English.
/// Throws an `Error`, which lists the choices, for an unknown one.
void applyLanguage(const QString& code);
/// Never empty.
QString currentLanguage();

}  // namespace stringscope::ui
