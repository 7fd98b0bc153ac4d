#pragma once

#include "core/measure/metrics.h"
#include "ui/compare/plotting.h"

namespace stringscope::ui {

/// Gives an axis the theme's colours, its title, and ticks that carry their unit.
void setUpAxis(QCPAxis& axis, std::string_view figure, bool isLogarithmic);

/// Makes the range hold these values with a margin. A linear axis starts at 0.
void fitAxis(QCPAxis& axis, const std::vector<double>& values);

}  // namespace stringscope::ui
