#pragma once

#include <string>

#include "core/lce/tree/level_ancestors.h"

namespace stringscope {

/// The way down from a node to one below it, or to itself. Its string is the labels of its edges.
struct TreePath {
  Vertex top;
  Vertex bottom;
  bool operator==(const TreePath&) const = default;
};

/// A tree with a label on the edge above each node but the root. Siblings may share one.
///
/// Whoever made it has their own numbers for the nodes, and 0 for the root.
class LabelledTree {
 public:
  /// There can be at most this many nodes.
  static constexpr std::uint64_t most_nodes = std::uint64_t{1} << 30;

  /// Both are by those numbers, and `parents` must make a tree.
  LabelledTree(std::span<const std::uint32_t> parents, std::span<const std::uint32_t> labels,
               const Progress& progress = {});

  const RootedTree& shape() const { return shape_; }
  const LevelAncestors& ancestors() const { return ancestors_; }
  Vertex vertex_of(std::uint64_t number) const { return vertices_[number]; }
  std::uint32_t number_of(Vertex node) const { return numbers_[node]; }
  std::uint32_t label(Vertex node) const { return labels_[node]; }

  std::uint32_t length(TreePath path) const {
    return shape_.depth(path.bottom) - shape_.depth(path.top);
  }
  /// The node that is this many edges down the path.
  Vertex along(TreePath path, std::uint64_t edges) const {
    return ancestors_.find(shape_, path.bottom,
                           shape_.depth(path.top) + static_cast<std::uint32_t>(edges));
  }

  /// By the maker's numbers. Throws an `Error` unless there is such a path.
  TreePath path(std::uint64_t top, std::uint64_t bottom) const;

  std::uint64_t size_in_bytes() const;

 private:
  std::vector<Vertex> vertices_;
  std::vector<std::uint32_t> numbers_;
  std::vector<std::uint32_t> labels_;
  RootedTree shape_;
  LevelAncestors ancestors_;
};

}  // namespace stringscope
