#pragma once

#include "core/grammar/events.h"
#include "core/grammar/grammar.h"

namespace stringscope {

/// The way up in a grammar: how often each node occurs in the text, and where.
///
/// A node has a link for each edge that leads to it. If it has only one, that passes over the chain
/// of blocks above that have only one as well. So at least every second node that a climb visits
/// has two ways on, and the climb is linear in the occurrences.
class Ancestry {
 public:
  struct Link {
    GrammarNode ancestor;
    std::uint64_t offset;
    /// Then the ancestor is a run of the node itself.
    bool is_run;
  };

  static Ancestry of(const Grammar& grammar, const Progress& progress = {});
  Ancestry(const Sections& sections, const Grammar& grammar);
  Sections sections() const;

  std::uint64_t uses(GrammarNode node) const { return uses_[node.value]; }
  Interval links(GrammarNode node) const {
    return {first_links_[node.value], first_links_[node.value + 1]};
  }
  Link link(std::uint64_t number) const {
    const std::uint64_t offset = offsets_[number];
    return {GrammarNode(ancestors_[number]), offset / 2, offset % 2 == 1};
  }

  /// Calls `take` with the position of `offset` in each occurrence of the node, until it returns
  /// false. Returns false if it did.
  template <Tracer Trace, class Take>
  bool climb(const Grammar& grammar, GrammarNode node, std::uint64_t offset, Trace& trace,
             Take& take) const {
    if (node == grammar.root()) return take(Position(offset));
    // A node on the way up, and what is left to try from it. Each is of a later round than the
    // last.
    struct Fork {
      GrammarNode node;
      std::uint64_t offset;
      Interval links;
      std::uint64_t in_run;
    };
    std::array<Fork, Grammar::most_rounds> waiting;
    std::size_t depth = 0;
    for (Fork here{node, offset, links(node), 0}; depth > 0 || !here.links.empty();) {
      if (here.links.empty()) here = waiting[--depth];
      const Link next = link(here.links.begin);
      const std::uint64_t start = next.offset + here.in_run;
      here.in_run += next.is_run ? grammar.length(here.node) : 0;
      if (!next.is_run || here.in_run >= grammar.length(next.ancestor))
        here = {here.node, here.offset, {here.links.begin + 1, here.links.end}, 0};
      trace(Climb{here.node, next.ancestor, start, start + here.offset});
      if (next.ancestor == grammar.root()) {
        if (!take(Position(start + here.offset))) return false;
        continue;
      }
      waiting[depth] = here;
      depth += here.links.empty() ? 0U : 1U;
      here = {next.ancestor, start + here.offset, links(next.ancestor), 0};
    }
    return true;
  }

 private:
  explicit Ancestry(const Sections& sections);

  BlockPackedArray uses_;
  BlockPackedArray first_links_;
  BlockPackedArray ancestors_;
  BlockPackedArray offsets_;  // Doubled, plus 1 for a run.
};

}  // namespace stringscope
