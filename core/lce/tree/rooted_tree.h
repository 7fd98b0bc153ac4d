#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "core/bits/parentheses.h"
#include "core/bits/range_minimum.h"

namespace stringscope {

/// A node of a `RootedTree`: its number in preorder.
using Vertex = std::uint32_t;

/// A tree in plain arrays, with nearest common ancestors in constant time.
class RootedTree {
 public:
  /// In preorder, from the root, which is its own parent.
  explicit RootedTree(std::vector<Vertex> parents, const Progress& progress = {});

  /// Where each node comes in preorder, given its parent. Node 0 is the root, and siblings keep
  /// their order. A node that is in or under a cycle gets 0, as the root does.
  static std::vector<Vertex> preorder_numbers(std::span<const std::uint32_t> parents);

  Vertex size() const { return static_cast<Vertex>(parents_.size()); }
  Vertex parent(Vertex node) const { return parents_[node]; }
  std::uint32_t depth(Vertex node) const { return depths_[node]; }
  bool is_leaf(Vertex node) const { return node + 1 == size() || parents_[node + 1] != node; }

  /// Between two nodes in preorder, the highest node is a child of their common ancestor.
  Vertex common_ancestor(Vertex left, Vertex right) const {
    if (left == right) return left;
    return parents_[highest_.find(
        {std::min(left, right) + std::uint64_t{1}, std::max(left, right) + std::uint64_t{1}},
        [this](std::uint64_t node) { return depths_[node]; })];
  }
  bool is_ancestor(Vertex upper, Vertex lower) const {
    return common_ancestor(upper, lower) == upper;
  }

  /// The same tree for drawing, in which a node's rank is its `Vertex`.
  Parentheses parentheses() const;

  std::uint64_t size_in_bytes() const;

 private:
  std::vector<Vertex> parents_;
  std::vector<std::uint32_t> depths_;
  CartesianMinimum highest_;
};

}  // namespace stringscope
