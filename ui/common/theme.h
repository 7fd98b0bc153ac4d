#pragma once

#include <QColor>
#include <QFont>
#include <QPainter>
#include <array>
#include <optional>

namespace stringscope::ui {

enum class Theme { system, light, dark };

/// As in `--theme` and the settings.
QString nameOf(Theme theme);
std::optional<Theme> themeNamed(const QString& name);

/// A colour that means one thing in every view: a strong form for lines and letters, and a soft one
/// to put behind ordinary text.
struct Accent {
  QColor line;
  QColor fill;
};

/// The hues are Okabe and Ito's, which stay apart for colour-blind eyes.
struct Colors {
  QColor paper;
  QColor ink;
  QColor faintInk;
  QColor rule;
  QColor band;

  Accent current;  ///< What this step arrived at.
  Accent source;   ///< What it was worked out from.
  Accent hit;      ///< An occurrence of the pattern.
  Accent sample;   ///< A value that the index stores.
  Accent pointed;  ///< What the user points at.
  Accent error;

  /// For things that only need telling apart.
  std::array<Accent, 5> series;
  /// For occurrences that were found in different ways. Each also has a tag.
  std::array<Accent, 3> sorts;
  /// For the curves of a plot. Each also has a marker.
  std::array<QColor, 8> curves;
};

void applyTheme(Theme theme);
Theme currentTheme();
const Colors& colors();

/// Pictures use fixed faces and sizes in pixels, so that they come out the same everywhere.
QFont pictureFont(int pixels, QFont::Weight weight = QFont::Normal);
QFont symbolFont(int pixels, QFont::Weight weight = QFont::Normal);
/// For text in widgets, at the user's size.
QFont codeFont();

/// What an empty pane says to do next.
void paintHint(QPainter& painter, const QRect& pane, const QString& hint);

}  // namespace stringscope::ui
