#pragma once

#include "core/lce/tree/rooted_tree.h"

namespace stringscope {

/// The tree cut into paths, each of which goes from a node on to its child of greatest weight.
struct PathDecomposition {
  /// Weights are the sizes of subtrees for heavy paths, and their heights for long ones.
  enum class Weight { size, height };
  PathDecomposition(const RootedTree& tree, Weight weight);

  /// For each node, the leaf where its path ends.
  std::vector<Vertex> ends;

  bool starts_path(const RootedTree& tree, Vertex node) const {
    return node == 0 || ends[tree.parent(node)] != ends[node];
  }
};

/// Paths end to end, each from the top down.
struct PathSequence {
  /// With `doubled`, each path is lengthened upwards by its own length, which makes it a ladder.
  PathSequence(const RootedTree& tree, const PathDecomposition& paths, bool doubled);

  std::vector<Vertex> nodes;
  /// For each node, its place in its own path.
  std::vector<std::uint32_t> places;
};

/// The ancestor at any depth, in constant time and linear space (Bender and Farach-Colton): a jump
/// pointer goes at least half the way, and a ladder the rest.
///
/// Only every 64th node in preorder has jump pointers. Each node has a mask of its ancestors since
/// that one; all its others are ancestors of that one too.
class LevelAncestors {
 public:
  explicit LevelAncestors(const RootedTree& tree);

  /// `depth` is at most the node's.
  Vertex find(const RootedTree& tree, Vertex node, std::uint32_t depth) const {
    const Vertex block_start = node / word_bits * word_bits;
    const std::uint64_t near = count_ones(masks_[node]);
    if (const std::uint32_t up = tree.depth(node) - depth; up < near)
      return block_start + static_cast<Vertex>(select_in_word(masks_[node], near - 1 - up));
    const Vertex landing =
        jumps_[node / word_bits * jump_count_ + floor_log2(tree.depth(block_start) - depth)];
    return ladders_.nodes[ladders_.places[landing] - (tree.depth(landing) - depth)];
  }

  const PathSequence& ladders() const { return ladders_; }
  std::uint64_t size_in_bytes() const;

 private:
  PathSequence ladders_;
  std::vector<Word> masks_;
  std::uint64_t jump_count_ = 0;
  std::vector<Vertex> jumps_;
};

}  // namespace stringscope
