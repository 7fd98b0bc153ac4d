#include "core/grammar/fingerprints.h"

namespace stringscope {

KarpRabin::Print KarpRabin::repeated(Print print, std::uint64_t times) const {
  Print all;
  for (; times > 0; times /= 2, print = joined(print, print)) {
    if (times % 2 == 1) all = joined(all, print);
  }
  return all;
}

PatternPrints::PatternPrints(const KarpRabin& function, Bytes pattern) : function_(function) {
  prefixes_.reserve(pattern.size() + 1);
  prefixes_.emplace_back();
  for (const char byte : pattern)
    prefixes_.push_back(function.joined(prefixes_.back(), function.of(symbol_of(byte))));
}

GrammarPrints::GrammarPrints(const KarpRabin& function, const Grammar& grammar,
                             const Progress& progress)
    : function_(function), grammar_(grammar) {
  nodes_.reserve(grammar.node_count());
  for (GrammarNode node(0); node.value < grammar.node_count(); ++node) {
    progress.check_every(node.value);
    nodes_.push_back(Grammar::is_terminal(node) ? function.of(symbol_at(node.value))
                                                : from_children(node, {0, grammar.length(node)}));
  }
}

KarpRabin::Print GrammarPrints::of(GrammarNode node, Interval part) const {
  if (part.empty()) return {};
  return part.size() == grammar_.length(node) ? nodes_[node.value] : from_children(node, part);
}

KarpRabin::Print GrammarPrints::from_children(GrammarNode node, Interval part) const {
  KarpRabin::Print print;
  const auto append = [&](Interval piece) {
    grammar_.for_each_child(node, piece, [&](GrammarNode child, Interval span) {
      print = function_.joined(print, of(child, Grammar::relative_to(span, piece)));
      return true;
    });
  };
  // The whole copies in a run are taken together, however many they are.
  if (grammar_.is_run(node)) {
    const GrammarNode child = grammar_.child(grammar_.edges(node).begin);
    const std::uint64_t unit = grammar_.length(child);
    if (const Interval copies{divide_up(part.begin, unit), part.end / unit};
        copies.begin < copies.end) {
      append({part.begin, copies.begin * unit});
      print = function_.joined(print, function_.repeated(nodes_[child.value], copies.size()));
      part.begin = copies.end * unit;
    }
  }
  append(part);
  return print;
}

}  // namespace stringscope
