#pragma once

#include <optional>
#include <span>

namespace stringscope {

/// A program that runs comparisons calls this first in `main`. If it was started as a worker, this
/// does the work and returns the status to exit with.
std::optional<int> serve_if_worker(std::span<char* const> arguments);

}  // namespace stringscope
