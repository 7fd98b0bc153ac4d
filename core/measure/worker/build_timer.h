#pragma once

#include <functional>

#include "core/base/progress.h"
#include "core/measure/cases.h"

namespace stringscope {

/// The time of a build, by phase too, and the peak memory of the first, with a text of `text_bytes`
/// that is in memory already. `discard` is called between builds, outside the timing.
Figures time_builds(const Budget& budget, std::uint64_t text_bytes,
                    const std::function<void(const Progress&)>& build,
                    const std::function<void()>& discard);

}  // namespace stringscope
