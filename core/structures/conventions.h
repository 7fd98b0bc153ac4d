#pragma once

#include <cstdint>

namespace stringscope {

/// Where textbooks differ.
struct Conventions {
  /// The number of the first position, row or place in a list.
  std::int64_t base = 0;
  bool has_sentinel = true;
  /// Whether a range is written with its last place, and not with the one after that.
  bool is_closed = false;

  bool operator==(const Conventions&) const = default;
};

}  // namespace stringscope
