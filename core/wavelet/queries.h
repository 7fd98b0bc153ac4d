#pragma once

#include <concepts>
#include <optional>
#include <vector>

#include "core/base/trace.h"

// The queries of Hurkała's section 1.4.3, written once for trees of any arity and shape. Ranks
// count from 0 and ranges are half-open. Each takes a step for each level that it passes, except
// that on a Huffman-shaped tree, whose subtrees are not ranges of values, the last three may visit
// every node.

namespace stringscope {

template <class T>
concept WaveletTree = requires(const T& tree, const typename T::Node& node, unsigned digit,
                               std::uint64_t number) {
  { tree.root() } -> std::same_as<typename T::Node>;
  { tree.is_ordered() } -> std::same_as<bool>;
  /// None for a leaf.
  { tree.child_count(node) } -> std::same_as<unsigned>;
  { tree.child(node, digit) } -> std::same_as<typename T::Node>;
  /// From the least value below the node to the greatest; there may be gaps.
  { tree.values(node) } -> std::same_as<Interval>;
  { tree.digit_for(node, number) } -> std::same_as<std::optional<unsigned>>;
  { tree.digit_at(node, number) } -> std::same_as<unsigned>;
  /// Rank and select among the node's digits, which lead to the child and back.
  { tree.down(node, digit, number) } -> std::same_as<std::uint64_t>;
  { tree.up(node, digit, number) } -> std::same_as<std::uint64_t>;
  { node.id } -> std::convertible_to<std::uint64_t>;
};

/// A query took these places of a node to those of a child. For a single place, `begin` is 0.
struct Descend {
  static constexpr std::string_view name = "down";
  std::uint64_t node;
  unsigned digit;
  Interval from;
  Interval to;
  Variables variables() const {
    return {{"node", node}, {"digit", std::uint64_t{digit}}, {"begin", to.begin}, {"end", to.end}};
  }
};

/// A query took a place in a child back to `place` in `node`.
struct Ascend {
  static constexpr std::string_view name = "up";
  std::uint64_t node;
  unsigned digit;
  std::uint64_t from;
  std::uint64_t place;
  Variables variables() const {
    return {{"node", node}, {"digit", std::uint64_t{digit}}, {"place", place}};
  }
};

namespace wavelet {

template <WaveletTree Tree, Tracer Trace>
Interval descend(const Tree& tree, const typename Tree::Node& node, unsigned digit, Interval places,
                 Trace& trace) {
  const Interval below{tree.down(node, digit, places.begin), tree.down(node, digit, places.end)};
  trace(Descend{node.id, digit, places, below});
  return below;
}

template <WaveletTree Tree, Tracer Trace>
std::uint64_t ascend(const Tree& tree, const typename Tree::Node& node, unsigned digit,
                     std::uint64_t place, Trace& trace) {
  const std::uint64_t above = tree.up(node, digit, place);
  trace(Ascend{node.id, digit, place, above});
  return above;
}

/// The value at `place`.
template <WaveletTree Tree, Tracer Trace>
std::uint64_t access(const Tree& tree, std::uint64_t place, Trace& trace) {
  auto node = tree.root();
  while (tree.child_count(node) > 0) {
    const unsigned digit = tree.digit_at(node, place);
    place = descend(tree, node, digit, {0, place}, trace).end;
    node = tree.child(node, digit);
  }
  return tree.values(node).begin;
}

/// How often `value` occurs in `places`.
template <WaveletTree Tree, Tracer Trace>
std::uint64_t rank(const Tree& tree, std::uint64_t value, Interval places, Trace& trace) {
  auto node = tree.root();
  while (const std::optional<unsigned> digit = tree.digit_for(node, value)) {
    places = descend(tree, node, *digit, places, trace);
    node = tree.child(node, *digit);
  }
  return tree.child_count(node) == 0 && tree.values(node).contains(value) ? places.size() : 0;
}

template <WaveletTree Tree, Tracer Trace>
std::optional<std::uint64_t> select_below(const Tree& tree, const typename Tree::Node& node,
                                          std::uint64_t value, std::uint64_t rank, Interval places,
                                          Trace& trace) {
  const std::optional<unsigned> digit = tree.digit_for(node, value);
  if (!digit) {
    const bool is_there =
        tree.child_count(node) == 0 && tree.values(node).contains(value) && rank < places.size();
    return is_there ? std::optional(places.begin + rank) : std::nullopt;
  }
  const auto below = select_below(tree, tree.child(node, *digit), value, rank,
                                  descend(tree, node, *digit, places, trace), trace);
  return below ? std::optional(ascend(tree, node, *digit, *below, trace)) : std::nullopt;
}

/// The place of the `value` that has `rank` of its like before it in `places`, if there is one.
template <WaveletTree Tree, Tracer Trace>
std::optional<std::uint64_t> select(const Tree& tree, std::uint64_t value, std::uint64_t rank,
                                    Interval places, Trace& trace) {
  return select_below(tree, tree.root(), value, rank, places, trace);
}

template <WaveletTree Tree, Tracer Trace>
std::uint64_t count_below(const Tree& tree, const typename Tree::Node& node, Interval places,
                          Interval values, Trace& trace) {
  if (places.empty() || values.contains(tree.values(node))) return places.size();
  std::uint64_t count = 0;
  for (unsigned digit = 0; digit < tree.child_count(node); ++digit) {
    const auto child = tree.child(node, digit);
    if (values.within(tree.values(child)).empty()) continue;
    count += count_below(tree, child, descend(tree, node, digit, places, trace), values, trace);
  }
  return count;
}

/// How many of `places` hold one of `values`.
template <WaveletTree Tree, Tracer Trace>
std::uint64_t range_count(const Tree& tree, Interval places, Interval values, Trace& trace) {
  return count_below(tree, tree.root(), places, values, trace);
}

template <WaveletTree Tree, Tracer Trace>
void search_below(const Tree& tree, const typename Tree::Node& node, Interval places,
                  Interval values, std::vector<std::uint64_t>& found, Trace& trace) {
  if (places.empty() || values.contains(tree.values(node))) {
    for (std::uint64_t place = places.begin; place < places.end; ++place) found.push_back(place);
    return;
  }
  for (unsigned digit = 0; digit < tree.child_count(node); ++digit) {
    const auto child = tree.child(node, digit);
    if (values.within(tree.values(child)).empty()) continue;
    std::size_t next = found.size();
    search_below(tree, child, descend(tree, node, digit, places, trace), values, found, trace);
    for (; next < found.size(); ++next) found[next] = ascend(tree, node, digit, found[next], trace);
  }
}

/// Those of `places` that hold one of `values`, in no particular order.
template <WaveletTree Tree, Tracer Trace>
std::vector<std::uint64_t> range_search(const Tree& tree, Interval places, Interval values,
                                        Trace& trace) {
  std::vector<std::uint64_t> found;
  search_below(tree, tree.root(), places, values, found, trace);
  return found;
}

template <WaveletTree Tree, Tracer Trace, class Take>
bool report_below(const Tree& tree, const typename Tree::Node& node, Interval places,
                  Interval values, Trace& trace, Take& take) {
  if (places.empty()) return true;
  if (tree.child_count(node) == 0) return take(tree.values(node).begin);
  for (unsigned digit = 0; digit < tree.child_count(node); ++digit) {
    const auto child = tree.child(node, digit);
    if (!values.within(tree.values(child)).empty() &&
        !report_below(tree, child, descend(tree, node, digit, places, trace), values, trace, take))
      return false;
  }
  return true;
}

/// Calls `take` once with each of `values` that `places` hold, until it returns false. Unlike a
/// range search, it never has to go back up.
template <WaveletTree Tree, Tracer Trace, class Take>
void range_report(const Tree& tree, Interval places, Interval values, Trace& trace, Take take) {
  if (!values.within(tree.values(tree.root())).empty())
    report_below(tree, tree.root(), places, values, trace, take);
}

/// The value that would have `rank` others before it if `places` were sorted. There must be one.
template <WaveletTree Tree, Tracer Trace>
std::uint64_t quantile(const Tree& tree, Interval places, std::uint64_t rank, Trace& trace) {
  auto node = tree.root();
  if (!tree.is_ordered()) {
    Interval candidates = tree.values(node);
    while (candidates.size() > 1) {
      const std::uint64_t middle = candidates.begin + candidates.size() / 2;
      (range_count(tree, places, {0, middle}, trace) <= rank ? candidates.begin : candidates.end) =
          middle;
    }
    return candidates.begin;
  }
  for (unsigned digit = 0; tree.child_count(node) > 0;) {
    const Interval below = descend(tree, node, digit, places, trace);
    if (rank < below.size()) {
      node = tree.child(node, std::exchange(digit, 0));
      places = below;
    } else {
      rank -= below.size();
      ++digit;
    }
  }
  return tree.values(node).begin;
}

}  // namespace wavelet
}  // namespace stringscope
