#pragma once

#include <cstddef>

#include "ui/common/theme.h"

// An extension has two sides, 0 and 1. Each keeps its colour and outline in every picture.

namespace stringscope::ui {

inline const Accent& accentOfSide(std::size_t side) {
  return side == 0 ? colors().current : colors().source;
}

inline Qt::PenStyle outlineOfSide(std::size_t side) {
  return side == 0 ? Qt::SolidLine : Qt::DashLine;
}

}  // namespace stringscope::ui
