#pragma once

#include <optional>
#include <span>
#include <vector>

#include "core/bits/bit_vector.h"
#include "core/bits/block_packed_array.h"
#include "core/grammar/rounds.h"
#include "core/text/substring_order.h"

namespace stringscope {

/// A node of the signature DAG, which is also a rule. The first are the terminals, one for each
/// symbol.
using GrammarNode = Ordinal<struct GrammarNodeTag>;

constexpr GrammarNode terminal_of(Symbol symbol) {
  return GrammarNode(ordinal(symbol));
}

/// The signature DAG of a text (Christiansen and Ettienne, section 3.1), bit-packed.
///
/// Nodes are numbered by round, and within it in the order of their children, so that a rule is
/// found by bisection. A run has one edge, and its length tells how often that repeats. A run or
/// block of one symbol makes no node. The root of an empty text is the sentinel.
class Grammar {
 public:
  /// Each second round at least halves the sequence.
  static constexpr std::uint64_t most_rounds = 2 * word_bits + 2;

  /// The rules while they are being made.
  struct Rules {
    std::vector<std::uint32_t> children{};
    std::vector<std::uint64_t> first_edges = std::vector<std::uint64_t>(symbol_count + 1, 0);
    std::vector<std::uint64_t> lengths = std::vector<std::uint64_t>(symbol_count, 1);
    std::vector<std::uint64_t> round_ends{symbol_count};
    GrammarNode root{0};
    std::uint64_t seed = 0;
    std::uint64_t attempts = 1;
  };

  explicit Grammar(const Rules& rules);
  Grammar(const Sections& sections, std::uint64_t text_size);
  Sections sections() const;

  GrammarNode root() const { return root_; }
  /// Of the order that was kept, and how many orders were tried.
  std::uint64_t seed() const { return seed_; }
  std::uint64_t attempts() const { return attempts_; }

  std::uint64_t node_count() const { return lengths_.size(); }
  std::uint64_t edge_count() const { return children_.size(); }

  /// Round 0 has the terminals.
  std::uint64_t last_round() const { return round_ends_.size() - 1; }
  Range<GrammarNode> made_in(std::uint64_t round) const {
    return {GrammarNode(round == 0 ? 0 : round_ends_[round - 1]), GrammarNode(round_ends_[round])};
  }
  std::uint64_t round_of(GrammarNode node) const;

  static bool is_terminal(GrammarNode node) { return node.value < symbol_count; }
  bool is_run(GrammarNode node) const { return edges(node).size() == 1; }
  std::uint64_t length(GrammarNode node) const {
    return is_terminal(node) ? 1 : lengths_[node.value];
  }
  /// How many children it has in the tree.
  std::uint64_t degree(GrammarNode node) const {
    return is_run(node) ? length(node) / length(child(edges(node).begin)) : edges(node).size();
  }

  Interval edges(GrammarNode node) const {
    return {first_edges_[node.value], first_edges_[node.value + 1]};
  }
  GrammarNode child(std::uint64_t edge) const { return GrammarNode(children_[edge]); }
  GrammarNode parent(std::uint64_t edge) const {
    return GrammarNode(symbol_count + is_first_edge_.rank1(edge + 1) - 1);
  }

  /// The node of this round that has these edges and this length, if there is one.
  std::optional<GrammarNode> find(std::uint64_t round, std::span<const GrammarNode> children,
                                  std::uint64_t length) const;

  /// Calls `visit` with each child in the tree that overlaps `part` of the node's string, and the
  /// child's span, until it returns false. Returns false if it did.
  template <Direction Way = Direction::forwards, class Visit>
  bool for_each_child(GrammarNode node, Interval part, Visit visit) const;

  /// Likewise with each symbol of `part`.
  template <Direction Way, class Visit>
  bool read(GrammarNode node, Interval part, Visit& visit) const {
    if (is_terminal(node)) return part.empty() || visit(symbol_at(node.value));
    return for_each_child<Way>(node, part, [&](GrammarNode next, Interval span) {
      return read<Way>(next, relative_to(span, part), visit);
    });
  }

  void extract(GrammarNode node, Interval part, char* out) const;

  /// By node.
  std::vector<Signature> signatures() const;
  /// For each node, where one of its occurrences starts in the text.
  std::vector<Position> some_starts() const;

  /// What `part` has of `span`, counted from the start of that.
  static Interval relative_to(Interval span, Interval part) {
    part = part.within(span);
    return {part.begin - span.begin, part.end - span.begin};
  }

 private:
  void check_rules(std::uint64_t text_size) const;
  char* expand(GrammarNode node, char* out) const;

  BlockPackedArray children_;
  BlockPackedArray first_edges_;
  BitVector is_first_edge_;
  BlockPackedArray lengths_;
  Array<std::uint64_t> round_ends_;
  GrammarNode root_;
  std::uint64_t seed_;
  std::uint64_t attempts_;
};

template <Direction Way, class Visit>
bool Grammar::for_each_child(GrammarNode node, Interval part, Visit visit) const {
  constexpr bool is_forwards = Way == Direction::forwards;
  const Interval all = edges(node);
  if (part.empty()) return true;
  if (all.size() == 1) {
    const GrammarNode repeated = child(all.begin);
    const std::uint64_t unit = length(repeated);
    const Interval copies{part.begin / unit, divide_up(part.end, unit)};
    for (std::uint64_t done = 0; done < copies.size(); ++done) {
      const std::uint64_t copy = is_forwards ? copies.begin + done : copies.end - 1 - done;
      if (!visit(repeated, Interval::of(copy * unit, unit))) return false;
    }
    return true;
  }
  std::uint64_t reached = is_forwards ? 0 : length(node);
  for (std::uint64_t done = 0;
       done < all.size() && (is_forwards ? reached < part.end : reached > part.begin); ++done) {
    const GrammarNode next = child(is_forwards ? all.begin + done : all.end - 1 - done);
    const std::uint64_t size = length(next);
    const auto span = Interval::of(is_forwards ? reached : reached - size, size);
    reached = is_forwards ? span.end : span.begin;
    if (span.end > part.begin && span.begin < part.end && !visit(next, span)) return false;
  }
  return true;
}

}  // namespace stringscope
