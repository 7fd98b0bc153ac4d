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
    const Interval all = links(node);
    for (std::uint64_t number = all.begin; number < all.end; ++number) {
      const auto [ancestor, start, is_run] = link(number);
      const std::uint64_t stride = is_run ? grammar.length(node) : 1;
      const std::uint64_t end = is_run ? grammar.length(ancestor) : start + 1;
      for (std::uint64_t copy = start; copy < end; copy += stride) {
        trace(Climb{node, ancestor, copy, copy + offset});
        if (!climb(grammar, ancestor, copy + offset, trace, take)) return false;
      }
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
