#pragma once

#include "core/bits/elias_fano.h"
#include "core/lce/direct.h"
#include "core/lce/tree/path_strings.h"
#include "core/lz/lz78.h"

// Longest common extensions on LZ78 (Kristensen, section 5). None of these keeps the text: each
// takes a constant number of words a phrase.

namespace stringscope {

/// The LZ78 trie of some bytes, whose nodes have their phrases' numbers, and where each phrase
/// starts. Elias–Fano code takes the place of the thesis's predecessor structure.
class PhraseTree {
 public:
  PhraseTree(const Array<char>& bytes, const Progress& progress);

  const std::shared_ptr<const LabelledTree>& shared_tree() const { return tree_; }
  const LabelledTree& tree() const { return *tree_; }

  std::uint64_t phrase_holding(std::uint64_t position) const {
    return starts_.count_below(position + 1);
  }
  Interval range_of(std::uint64_t phrase) const {
    return Interval::of(starts_[phrase - 1], tree().length(whole(phrase)));
  }

  TreePath whole(std::uint64_t phrase) const { return {0, tree().vertex_of(phrase)}; }
  /// The path that spells a phrase from this position on.
  TreePath rest_from(std::uint64_t position) const {
    const std::uint64_t phrase = phrase_holding(position);
    return {tree().along(whole(phrase), position - starts_[phrase - 1]), tree().vertex_of(phrase)};
  }
  /// What is left of such a path after some edges, or the next phrase if nothing is.
  TreePath advanced(TreePath path, std::uint64_t edges) const {
    if (edges < tree().length(path)) return {tree().along(path, edges), path.bottom};
    return whole(tree().number_of(path.bottom) + 1);
  }

  std::uint64_t size_in_bytes() const {
    return tree().size_in_bytes() + starts_.sections().size_tree({}).bytes;
  }

 private:
  PhraseTree(const std::vector<Lz78Phrase>& phrases, const Progress& progress);

  std::shared_ptr<const LabelledTree> tree_;
  EliasFano starts_;
};

/// Compressed DirectComp (section 5.2): a level ancestor for each letter.
class CompressedDirect {
 public:
  CompressedDirect(const Collection& text, const Progress& progress)
      : phrases_(text.shared_bytes(), progress) {}

  template <Tracer Trace>
  std::uint64_t length(Extension query, Trace& trace) const {
    const LabelledTree& tree = phrases_.tree();
    std::array<TreePath, 2> paths{phrases_.rest_from(query.i), phrases_.rest_from(query.j)};
    const auto next_letter = [&](TreePath& path) {
      if (path.top == path.bottom) path = phrases_.advanced(path, 0);
      path.top = tree.along(path, 1);
      return tree.label(path.top);
    };
    return compare_letters(
        query.limit,
        [&](std::uint64_t /*offset*/) { return next_letter(paths[0]) == next_letter(paths[1]); },
        trace);
  }

  const PhraseTree& phrases() const { return phrases_; }
  std::uint64_t size_in_bytes() const { return phrases_.size_in_bytes(); }

 private:
  PhraseTree phrases_;
};

/// Theorem 4: one query on the trie's heavy paths for each phrase that the extension crosses.
class PhraseByPhrase {
 public:
  PhraseByPhrase(const Collection& text, const Progress& progress)
      : phrases_(text.shared_bytes(), progress), paths_(phrases_.tree(), {"lcp-rmq"}, progress) {}

  template <Tracer Trace>
  std::uint64_t length(Extension query, Trace& trace) const {
    const LabelledTree& tree = phrases_.tree();
    TreePath first = phrases_.rest_from(query.i);
    TreePath second = phrases_.rest_from(query.j);
    for (std::uint64_t offset = 0;;) {
      const std::uint64_t span = std::min<std::uint64_t>(
          std::min(tree.length(first), tree.length(second)), query.limit - offset);
      const std::uint64_t agreed = std::min(span, paths_.length(tree, first, second, untraced));
      trace(Leap{offset, span, agreed});
      offset += agreed;
      if (agreed < span || offset == query.limit) return offset;
      first = phrases_.advanced(first, span);
      second = phrases_.advanced(second, span);
    }
  }

  const PhraseTree& phrases() const { return phrases_; }
  std::uint64_t size_in_bytes() const { return phrases_.size_in_bytes() + paths_.size_in_bytes(); }

 private:
  PhraseTree phrases_;
  PathStrings<HeavyPaths> paths_;
};

/// Reversed compressed DirectComp (sections 5.3 and 5.4). It parses the reversed text, so that
/// reading on in the text is going up the trie, and needs no level ancestors. When both sides are
/// at one node, the rest of its phrase agrees unseen.
class ReversedDirect {
 public:
  /// A node of the trie, and the phrase that it is being read for.
  struct Place {
    std::uint32_t node;
    std::uint32_t phrase;
  };

  ReversedDirect(const Collection& text, const Progress& progress);

  template <Tracer Trace>
  std::uint64_t length(Extension query, Trace& trace) const {
    Place first = place_of(query.i);
    Place second = place_of(query.j);
    std::uint64_t offset = 0;
    while (offset < query.limit) {
      const bool is_shared = first.node == second.node;
      const std::uint64_t span =
          is_shared ? std::min<std::uint64_t>(nodes_[first.node].depth, query.limit - offset) : 1;
      const bool agrees = nodes_[first.node].letter == nodes_[second.node].letter;
      trace(Leap{offset, span, agrees ? span : 0, is_shared ? 1U : 0U});
      if (!agrees) break;
      offset += span;
      first = is_shared ? next_phrase(first) : next(first);
      second = is_shared ? next_phrase(second) : next(second);
    }
    return offset;
  }

  /// Walks from the sample before it. There are as many samples as phrases.
  Place place_of(std::uint64_t position) const {
    Place place = samples_[position / sample_distance_];
    for (std::uint64_t step = position % sample_distance_; step > 0; --step) place = next(place);
    return place;
  }

  std::uint64_t size_in_bytes() const {
    return sizeof(Node) * nodes_.size() + sizeof(Place) * samples_.size();
  }

 private:
  struct Node {
    std::uint32_t parent;
    std::uint32_t depth;
    char letter;
  };

  static Place next_phrase(Place place) { return {place.phrase - 1, place.phrase - 1}; }
  Place next(Place place) const {
    const std::uint32_t parent = nodes_[place.node].parent;
    return parent != 0 ? Place{parent, place.phrase} : next_phrase(place);
  }

  std::vector<Node> nodes_;
  std::uint64_t sample_distance_;
  std::vector<Place> samples_;
};

}  // namespace stringscope
