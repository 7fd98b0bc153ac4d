#pragma once

#include <memory>

#include "core/lce/catalogue.h"
#include "core/lce/tree/labelled_tree.h"

namespace stringscope {

/// Longest common extensions on a tree (Kristensen, section 6): for how many edges two downward
/// paths have the same labels. Threads may share one.
class TreeLce {
 public:
  virtual ~TreeLce() = default;
  TreeLce(const TreeLce&) = delete;
  TreeLce& operator=(const TreeLce&) = delete;

  const LabelledTree& tree() const { return *tree_; }

  /// The paths must be this tree's: see `LabelledTree::path`.
  virtual std::uint64_t length(TreePath first, TreePath second) const = 0;
  /// The same code, with its steps. The last is `Done`, with the length.
  virtual Recording trace(TreePath first, TreePath second) const = 0;

  /// Of its tables, without the tree.
  virtual std::uint64_t size_in_bytes() const = 0;

 protected:
  explicit TreeLce(std::shared_ptr<const LabelledTree> tree) : tree_(std::move(tree)) {}

 private:
  std::shared_ptr<const LabelledTree> tree_;
};

using TreeLceMethod = MethodFor<TreeLce, std::shared_ptr<const LabelledTree>>;

/// The first is the default.
const std::vector<TreeLceMethod>& all_tree_lce_methods();

/// Throws an `Error` for an unknown method or parameter, or if it would not fit in memory.
std::unique_ptr<TreeLce> build_tree_lce(const std::shared_ptr<const LabelledTree>& tree,
                                        const LceRecipe& recipe = {},
                                        const Progress& progress = {});

}  // namespace stringscope
