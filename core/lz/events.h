#pragma once

#include "core/base/trace.h"

// The steps of a search in the LZ-index. Places in the pattern count from 0.

namespace stringscope {

/// A cell of matrix C: the `length` symbols of the pattern from `from` are this phrase.
struct MatrixCell {
  static constexpr std::string_view name = "cell";
  std::uint64_t from;
  std::uint64_t length;
  std::uint64_t phrase;
  Variables variables() const { return {{"from", from}, {"length", length}, {"phrase", phrase}}; }
};

/// The matrix has so many cells that reading the whole text is quicker.
struct ScanInstead {
  static constexpr std::string_view name = "scan";
  std::uint64_t cells;
  Variables variables() const { return {{"cells", cells}}; }
};

/// An entry of vector B: the rows of the phrases that end with the first `length` symbols.
struct Ending {
  static constexpr std::string_view name = "ending";
  std::uint64_t length;
  Interval rows;
  /// Their node in RevTrie, if there are any.
  std::uint64_t node;
  Variables variables() const {
    return {{"length", length}, {"begin", rows.begin}, {"end", rows.end}};
  }
};

/// Type 1: this phrase ends with the pattern, so all `size` phrases of its subtree hold it.
struct PhraseSubtree {
  static constexpr std::string_view name = "subtree";
  std::uint64_t phrase;
  std::uint64_t size;
  Variables variables() const { return {{"phrase", phrase}, {"size", size}}; }
};

/// Type 3: whole phrases match the places `matched`, and what lies around them was then tested.
struct PhraseChain {
  enum class Verdict { fits, fails_before, fails_after };

  static constexpr std::string_view name = "chain";
  Interval matched;
  Interval phrases;
  Verdict verdict;
  Variables variables() const {
    return {{"from", matched.begin},
            {"to", matched.end},
            {"first", phrases.begin},
            {"last", phrases.end - 1},
            {"fits", std::uint64_t{verdict == Verdict::fits}}};
  }
};

}  // namespace stringscope
