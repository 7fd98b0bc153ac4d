#pragma once

#include <compare>

#include "core/grammar/grammar.h"

namespace stringscope {

/// A place in a node's string. Its left string is the `left_length` symbols before it, and its
/// right string is all that follows in the node.
struct Cut {
  GrammarNode node;
  std::uint64_t offset;
  std::uint64_t left_length;

  Interval string_in(const Grammar& grammar, Direction direction) const {
    return direction == Direction::backwards ? Interval{offset - left_length, offset}
                                             : Interval{offset, grammar.length(node)};
  }

  /// Equal if the string goes on as `part` of the pattern does.
  template <Direction Way>
  std::strong_ordering compare(const Grammar& grammar, Bytes part) const {
    const Interval string = string_in(grammar, Way);
    const std::uint64_t length = std::min(string.size(), part.size());
    auto order =
        string.size() < part.size() ? std::strong_ordering::less : std::strong_ordering::equal;
    std::uint64_t depth = 0;
    auto agrees = [&](Symbol symbol) {
      const Symbol wanted =
          symbol_of(part[Way == Direction::forwards ? depth : part.size() - 1 - depth]);
      if (symbol != wanted) order = symbol <=> wanted;
      ++depth;
      return symbol == wanted;
    };
    grammar.read<Way>(
        node, Interval::of(Way == Direction::forwards ? string.begin : string.end - length, length),
        agrees);
    return order;
  }
};

/// The cut between the child at this edge and the next. A run c^k has one, after its first c.
inline Cut cut_after(const Grammar& grammar, std::uint64_t edge) {
  Cut cut{grammar.parent(edge), 0, 0};
  for (std::uint64_t earlier = grammar.edges(cut.node).begin; earlier <= edge; ++earlier)
    cut.offset += cut.left_length = grammar.length(grammar.child(earlier));
  return cut;
}

}  // namespace stringscope
