#pragma once

#include <optional>
#include <vector>

#include "core/base/message.h"
#include "core/measure/comparison.h"

namespace stringscope {

/// The index that suits the text: the quickest at counting and locating among those of at most one
/// and a half times its size, unless one is five times smaller and locates within ten times the
/// time. A scan is the last resort.
const Measurement* recommended(const Comparison& comparison);

/// What was measured, what the text is like, which kind suits it, where curves cross, and whether
/// the answers agree. Each is a sentence.
std::vector<Message> verdict_of(const Comparison& comparison);

}  // namespace stringscope
