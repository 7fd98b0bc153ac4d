#pragma once

#include <string>
#include <vector>

#include "core/measure/comparison.h"

// What a plot shows, apart from how it is drawn. It points into the comparison.

namespace stringscope {

struct Mark {
  /// In a plot of bars, the number of the bar.
  double x;
  Figure y;
  const Measurement* row;
};

struct Curve {
  /// A series, or a part of a metric.
  std::string name;
  /// From left to right.
  std::vector<Mark> marks{};
};

/// A place where another curve and the first change order.
struct Crossover {
  double x;
  double y;
  std::string other;
  bool is_first_lower_after;
};

struct PlotContent {
  std::vector<Curve> curves{};
  /// The series, for a plot of bars.
  std::vector<std::string> bars{};
  /// The rows that have no result.
  std::vector<const Measurement*> gaps{};
  /// The marks that no other beats on both axes, from left to right.
  std::vector<Mark> front{};
  /// The last with each other curve.
  std::vector<Crossover> crossovers{};
};

/// A logarithmic axis leaves out zeros.
PlotContent content_of(const Plot& plot, const Comparison& comparison);

}  // namespace stringscope
