#pragma once

#include <cstdint>
#include <utility>

#include "core/base/positions.h"
#include "core/base/symbol.h"
#include "core/bits/word.h"

// How a round cuts a sequence, for the text and for a pattern alike (Christiansen and Ettienne,
// section 3). Odd rounds join runs, and even rounds join blocks.

namespace stringscope {

constexpr bool is_run_round(std::uint64_t round) {
  return round % 2 == 1;
}

/// A node's place in the random order. It is a hash of the seed and of all below the node, so that
/// it is the same in a pattern, and after an edit elsewhere in the text. Nodes are never taken for
/// equal because of it.
struct Signature {
  Word value;

  static constexpr Signature of(Symbol symbol, std::uint64_t seed) {
    return {scramble(scramble(seed) + ordinal(symbol))};
  }
  constexpr Signature repeated(std::uint64_t times) const {
    return {scramble(value ^ scramble(times))};
  }
  /// A block's signature starts as its first child's.
  constexpr Signature followed_by(Signature next) const {
    return {scramble(3 * value + next.value)};
  }

  constexpr auto operator<=>(const Signature&) const = default;
};

/// Calls `take` with each maximal run among `size` places, also those of length 1.
template <class NodeAt, class Take>
void for_each_run(std::uint64_t size, NodeAt node_at, Take take) {
  for (std::uint64_t begin = 0; begin < size;) {
    const auto node = node_at(begin);
    std::uint64_t end = begin + 1;
    while (end < size && node_at(end) == node) ++end;
    take(Interval{std::exchange(begin, end), end});
  }
}

/// Calls `take` with each block. One starts at place 0, and at each place whose signature is less
/// than both its neighbours'. Places before a block that was taken are not read again.
template <class SignatureAt, class Take>
void for_each_block(std::uint64_t size, SignatureAt signature_at, Take take) {
  std::uint64_t begin = 0;
  if (size > 2) {
    Signature before = signature_at(0);
    Signature here = signature_at(1);
    for (std::uint64_t place = 1; place + 1 < size; ++place) {
      const Signature after = signature_at(place + 1);
      if (here < before && here < after) take(Interval{std::exchange(begin, place), place});
      before = std::exchange(here, after);
    }
  }
  if (size > 0) take(Interval{begin, size});
}

}  // namespace stringscope
