#include "core/lce/tree/level_ancestors.h"

namespace stringscope {

PathDecomposition::PathDecomposition(const RootedTree& tree, Weight weight) : ends(tree.size()) {
  std::vector<std::uint32_t> weights(tree.size(), 1);
  std::vector<std::uint32_t> heaviest(tree.size());
  for (Vertex node = tree.size(); node-- > 0;) {
    if (tree.is_leaf(node)) ends[node] = node;
    if (node == 0) break;
    const Vertex parent = tree.parent(node);
    weights[parent] = weight == Weight::size ? weights[parent] + weights[node]
                                             : std::max(weights[parent], weights[node] + 1);
    if (weights[node] < heaviest[parent]) continue;
    heaviest[parent] = weights[node];
    ends[parent] = ends[node];
  }
}

PathSequence::PathSequence(const RootedTree& tree, const PathDecomposition& paths, bool doubled)
    : places(tree.size()) {
  for (Vertex top = 0; top < tree.size(); ++top) {
    if (!paths.starts_path(tree, top)) continue;
    const std::uint32_t own = tree.depth(paths.ends[top]) - tree.depth(top) + 1;
    const std::uint32_t length = own + (doubled ? std::min(own, tree.depth(top)) : 0);
    nodes.resize(nodes.size() + length);
    Vertex node = paths.ends[top];
    for (std::uint32_t up = 0; up < length; ++up, node = tree.parent(node)) {
      const auto place = static_cast<std::uint32_t>(nodes.size() - 1 - up);
      nodes[place] = node;
      if (up < own) places[node] = place;
    }
  }
}

LevelAncestors::LevelAncestors(const RootedTree& tree)
    : ladders_(tree, PathDecomposition(tree, PathDecomposition::Weight::height), true),
      masks_(tree.size()) {
  for (Vertex node = 0; node < tree.size(); ++node)
    jump_count_ = std::max<std::uint64_t>(jump_count_, bits_for(tree.depth(node)));
  std::vector<Vertex> path;
  for (Vertex node = 0; node < tree.size(); ++node) {
    path.resize(tree.depth(node));
    path.push_back(node);
    const Vertex parent = tree.parent(node);
    masks_[node] = (parent / word_bits == node / word_bits ? masks_[parent] : 0) |
                   Word{1} << (node % word_bits);
    for (std::uint64_t jump = 0; node % word_bits == 0 && jump < jump_count_; ++jump)
      jumps_.push_back(path[tree.depth(node) -
                            std::min<std::uint64_t>(tree.depth(node), std::uint64_t{1} << jump)]);
  }
}

std::uint64_t LevelAncestors::size_in_bytes() const {
  return sizeof(Vertex) * (ladders_.nodes.size() + ladders_.places.size() + jumps_.size()) +
         sizeof(Word) * masks_.size();
}

}  // namespace stringscope
