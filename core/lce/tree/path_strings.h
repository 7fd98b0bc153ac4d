#pragma once

#include "core/lce/catalogue.h"
#include "core/lce/tree/labelled_tree.h"

// The methods that lay paths of the tree end to end as one string, and ask a string method.

namespace stringscope {

/// Where the labels of a path go on in that string, and for how many edges.
struct Stretch {
  std::uint64_t place;
  std::uint64_t length;
};

/// HeavyPathLCE (section 6.4): a path leaves a heavy path O(log n) times.
class HeavyPaths {
 public:
  explicit HeavyPaths(const LabelledTree& tree)
      : paths_(tree.shape(), PathDecomposition::Weight::size),
        sequence_(tree.shape(), paths_, false) {}

  std::span<const Vertex> nodes(const LabelledTree& /*tree*/) const { return sequence_.nodes; }
  Stretch after(const LabelledTree& tree, TreePath path, std::uint64_t offset) const {
    const Vertex next = tree.along(path, offset + 1);
    const Vertex parting = tree.shape().common_ancestor(paths_.ends[next], path.bottom);
    return {sequence_.places[next], tree.length({next, parting}) + std::uint64_t{1}};
  }
  std::uint64_t size_in_bytes() const { return 3 * sizeof(Vertex) * paths_.ends.size(); }

 private:
  PathDecomposition paths_;
  PathSequence sequence_;
};

/// LadderLCE (section 6.7): the ladder of a path's middle node holds its whole upper half.
struct Ladders {
  explicit Ladders(const LabelledTree& /*tree*/) {}

  static std::span<const Vertex> nodes(const LabelledTree& tree) {
    return tree.ancestors().ladders().nodes;
  }
  static Stretch after(const LabelledTree& tree, TreePath path, std::uint64_t offset) {
    const std::uint64_t half = divide_up(tree.length(path) - offset, 2);
    return {tree.ancestors().ladders().places[tree.along(path, offset + half)] + 1 - half, half};
  }
  static std::uint64_t size_in_bytes() { return 0; }
};

/// TreeLcpRmq and TreeSuffixNca (section 6.5): every path from the root to a leaf, which may be
/// quadratically many labels. Any path is then one stretch.
class LeafPaths {
 public:
  explicit LeafPaths(const LabelledTree& tree);
  static std::uint64_t total_length(const RootedTree& tree);

  std::vector<Vertex> nodes(const LabelledTree& tree) const;
  Stretch after(const LabelledTree& tree, TreePath path, std::uint64_t offset) const {
    return {starts_[path.bottom] + tree.shape().depth(path.top) + offset,
            tree.length(path) - offset};
  }
  std::uint64_t size_in_bytes() const { return starts_.size() * sizeof(std::uint64_t); }

 private:
  std::vector<std::uint64_t> starts_;  // For each node, of the path to its first leaf.
};

/// The labels of some nodes as a text. Each takes the same number of bytes.
struct LabelString {
  static std::uint64_t width_for(const LabelledTree& tree);
  static Collection of(const LabelledTree& tree, std::span<const Vertex> nodes,
                       std::uint64_t width);
};

template <class Paths>
class PathStrings {
 public:
  PathStrings(const LabelledTree& tree, const LceRecipe& string_method, const Progress& progress)
      : paths_(tree),
        width_(LabelString::width_for(tree)),
        strings_(build_lce(LabelString::of(tree, paths_.nodes(tree), width_), string_method,
                           progress)) {}

  template <Tracer Trace>
  std::uint64_t length(const LabelledTree& tree, TreePath first, TreePath second,
                       Trace& trace) const {
    const std::uint64_t limit = std::min(tree.length(first), tree.length(second));
    for (std::uint64_t offset = 0; offset < limit;) {
      const Stretch left = paths_.after(tree, first, offset);
      const Stretch right = paths_.after(tree, second, offset);
      const std::uint64_t span = std::min(left.length, right.length);
      const std::uint64_t agreed = std::min(
          span,
          strings_->length(Position(left.place * width_), Position(right.place * width_)) / width_);
      trace(Leap{offset, span, agreed});
      offset += agreed;
      if (agreed < span) return offset;
    }
    return limit;
  }

  std::uint64_t size_in_bytes() const {
    return paths_.size_in_bytes() + strings_->documents().text_size() + strings_->size_in_bytes();
  }

 private:
  Paths paths_;
  std::uint64_t width_;
  std::unique_ptr<Lce> strings_;
};

}  // namespace stringscope
