#pragma once

#include <functional>
#include <string>

#include "core/base/progress.h"
#include "core/base/symbol.h"
#include "core/measure/cases.h"

namespace stringscope {

/// Called with all that has been found so far.
using ComparisonListener = std::function<void(const Comparison&)>;

/// Runs a plan's cases one after another, each in a process of its own.
struct Runner {
  Budget budget{};
  /// Its `main` must start with `serve_if_worker`.
  std::string program = "/proc/self/exe";

  /// Adds the plan's plots and measurements to `comparison`. A case that fails leaves gaps.
  /// `listener` is called before each case; a stop request throws `Cancelled`.
  Comparison run(const Plan& plan, Bytes users_text, Comparison comparison = {},
                 const Progress& progress = {}, const ComparisonListener& listener = {}) const;
};

}  // namespace stringscope
