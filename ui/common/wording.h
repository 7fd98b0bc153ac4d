#pragma once

#include <QStringList>
#include <cstdint>
#include <string>
#include <string_view>

#include "core/base/message.h"

namespace stringscope::ui {

using Qt::Literals::StringLiterals::operator""_s;

QString qt(std::string_view utf8);

/// A path as the core takes it, and back.
std::string nativePath(const QString& path);

/// With the user's digit grouping.
QString number(std::uint64_t value);
QString sizeText(std::uint64_t bytes);
QString percentText(double part, double whole);

/// An `int` for `tr()` that takes the same plural form as `count` in any language.
int plural(std::uint64_t count);

/// The core's own words, in the user's language.
QString translated(const char* coreText);
QString translated(const Message& message);
/// For what a comparison stores, which may be two of the core's phrases, or one and a number.
QString translatedInPieces(const std::string& coreText);

/// Those that the window offers.
QStringList commonEncodings();

/// Qt takes a tool tip for markup if it looks like it. This one stays text.
QString plainToolTip(const QString& text);

}  // namespace stringscope::ui
