#pragma once

#include "core/base/trace.h"
#include "core/grammar/grammar.h"

// The steps of a search in the grammar index. Places in the pattern count from 0.

namespace stringscope {

/// Which structures the pattern's length chose.
struct Tier {
  enum class Patterns { short_ones, semi_short_ones, long_ones };

  static constexpr std::string_view name = "tier";
  Patterns patterns;
  Variables variables() const {
    constexpr std::array<std::string_view, 3> names{"short", "semi-short", "long"};
    return {{"tier", names.at(static_cast<std::size_t>(patterns))}};
  }
};

/// The filter was asked for the first `length` symbols. If they did not pass, they do not occur.
struct Filter {
  static constexpr std::string_view name = "filter";
  std::uint64_t length;
  bool passed;
  Variables variables() const { return {{"length", length}, {"passed", std::uint64_t{passed}}}; }
};

/// After this round, these places of the pattern are `nodes` nodes in every occurrence.
struct Core {
  static constexpr std::string_view name = "core";
  std::uint64_t round;
  Interval places;
  std::uint64_t nodes;
  Variables variables() const {
    return {{"round", round}, {"from", places.begin}, {"to", places.end}, {"nodes", nodes}};
  }
};

/// These places would be a node of this round in any occurrence, and the grammar has no such rule.
struct MissingRule {
  static constexpr std::string_view name = "missing";
  std::uint64_t round;
  Interval places;
  Variables variables() const {
    return {{"round", round}, {"from", places.begin}, {"to", places.end}};
  }
};

/// A z-fast trie looked for a node whose handle is the first `length` symbols that it was to read.
struct HandleProbe {
  static constexpr std::string_view name = "handle";
  std::uint64_t length;
  bool is_found;
  Variables variables() const { return {{"length", length}, {"found", std::uint64_t{is_found}}}; }
};

/// The strings before the split (backwards) or after it (forwards) that go on as the pattern does.
struct PrefixRange {
  static constexpr std::string_view name = "prefix";
  std::uint64_t at;
  Direction direction;
  /// Where the z-fast trie said to look, and what comparing then gave.
  Interval guess;
  Interval ranks;
  Variables variables() const {
    return {{"at", at},
            {"trie", std::uint64_t{direction == Direction::backwards ? 1U : 2U}},
            {"begin", ranks.begin},
            {"end", ranks.end}};
  }
};

/// The pattern is at `offset` in this node, across two children. In a run it is there `copies`
/// times, a child apart.
struct NodeHit {
  static constexpr std::string_view name = "point";
  GrammarNode node;
  std::uint64_t offset;
  std::uint64_t copies;
  /// Of the grid. A pattern of one symbol has none.
  std::uint64_t column;
  Variables variables() const {
    return {{"node", node.value}, {"within", offset}, {"copies", copies}};
  }
};

/// Node `from` is at `start` in node `to`, which puts the pattern at `offset` there.
struct Climb {
  static constexpr std::string_view name = "climb";
  GrammarNode from;
  GrammarNode to;
  std::uint64_t start;
  std::uint64_t offset;
  Variables variables() const { return {{"node", to.value}, {"within", offset}}; }
};

/// The next occurrence is secondary: an LZ77 phrase copies it from the one at `source`.
struct Copy {
  static constexpr std::string_view name = "copy";
  Position source;
  Variables variables() const { return {{"source", source}}; }
};

}  // namespace stringscope
