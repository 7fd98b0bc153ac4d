#pragma once

#include "core/lce/lce.h"
#include "core/lce/tree/rooted_tree.h"
#include "core/text/collection.h"

namespace stringscope {

/// SuffixNca (Kristensen, section 3.1.2): the string depth of two leaves' nearest common ancestor,
/// in a suffix tree with all its nodes. A document's end parts suffixes as the sentinel does.
class SuffixNca {
 public:
  SuffixNca(const Collection& text, const Progress& progress)
      : SuffixNca(nodes_of(text, progress), progress) {}

  template <Tracer Trace>
  std::uint64_t length(Extension query, Trace& trace) const {
    trace(SuffixLeaves{leaves_[query.i], leaves_[query.j]});
    const Vertex ancestor = tree_.common_ancestor(leaves_[query.i], leaves_[query.j]);
    trace(CommonAncestor{ancestor, string_depths_[ancestor]});
    return string_depths_[ancestor];
  }

  const RootedTree& tree() const { return tree_; }
  std::uint64_t string_depth(Vertex node) const { return string_depths_[node]; }
  /// Where one of the suffixes below the node starts.
  Position some_start(Vertex node) const;

  std::uint64_t size_in_bytes() const {
    return tree_.size_in_bytes() + sizeof(Vertex) * (leaves_.size() + string_depths_.size());
  }

 private:
  struct Nodes {
    std::vector<Vertex> parents;
    std::vector<std::uint32_t> string_depths;
    std::vector<Vertex> leaves;
  };
  static Nodes nodes_of(const Collection& text, const Progress& progress);
  SuffixNca(Nodes nodes, const Progress& progress)
      : tree_(std::move(nodes.parents), progress),
        string_depths_(std::move(nodes.string_depths)),
        leaves_(std::move(nodes.leaves)) {}

  RootedTree tree_;
  std::vector<std::uint32_t> string_depths_;  // A leaf's goes to the sentinel.
  std::vector<Vertex> leaves_;                // By position.
};

}  // namespace stringscope
