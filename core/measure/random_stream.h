#pragma once

#include "core/bits/word.h"

namespace stringscope {

/// Seeded numbers that are the same everywhere, which those of the standard distributions are not.
class RandomStream {
 public:
  explicit RandomStream(std::uint64_t seed) : state_(scramble(seed)) {}

  std::uint64_t below(std::uint64_t bound) { return scramble(state_++) % bound; }
  /// From 0 up to, but without, 1.
  double fraction() { return static_cast<double>(scramble(state_++) >> 11) * 0x1p-53; }

 private:
  Word state_;
};

}  // namespace stringscope
