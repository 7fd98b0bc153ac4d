#pragma once

#include <QColor>
#include <map>
#include <string>

#include "core/measure/comparison.h"

namespace stringscope::ui {

struct SeriesStyle {
  static constexpr int shapeCount = 7;

  QColor color;
  int shape = 0;
  bool isHollow = false;
  Qt::PenStyle line = Qt::SolidLine;
};

/// Each kind has one colour and one marker in every comparison, and its variants differ in line and
/// filling. Variants of an LCE method also differ in colour, since there are many.
std::map<std::string, SeriesStyle> seriesStyles(const Comparison& comparison,
                                                const std::vector<Plot>& page);

/// Under which those also have the style of a metric's part.
inline std::string partKey(std::string_view part) {
  return '/' + std::string(part);
}

/// A metric's title, or that of its part, in the user's language.
QString figureTitle(std::string_view figure);
/// With the user's decimal point.
QString localAmount(const std::string& amount);

}  // namespace stringscope::ui
