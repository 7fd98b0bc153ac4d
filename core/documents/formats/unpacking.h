#pragma once

#include <cstdint>
#include <functional>

namespace stringscope {

/// Told how much each block adds. It may throw.
using OnBlock = std::function<void(std::uint64_t bytes)>;

/// Finding only the size takes no memory, and a fraction of the time.
enum class Unpack { whole, size_only };

}  // namespace stringscope
