#pragma once

#include <optional>
#include <vector>

#include "core/lz/lz_trie.h"
#include "core/lz/rev_trie.h"
#include "core/wavelet/point_grid.h"

namespace stringscope {

/// The structures of the LZ-index, and the ways from one to another.
///
/// The grid has a point for each phrase: in its row of RevTrie, and in the column that is the next
/// phrase's rank in LZTrie. The empty phrase counts as the one after the last. The paper keeps each
/// row's phrase number, and RNode for the way back. Here the grid's columns and rows take their
/// place, in the same space: a candidate of type 2 then costs no cache miss.
class PhraseTries {
 public:
  static PhraseTries build(const Collection& text, PointGrid::Method method,
                           const Progress& progress = {});
  PhraseTries(const Sections& sections, std::uint64_t text_size, PointGrid::Method method);
  Sections sections() const;

  const LzTrie& forward() const { return forward_; }
  const RevTrie& reversed() const { return reversed_; }
  const PointGrid& grid() const { return grid_; }

  std::uint64_t phrase_in_row(std::uint64_t row) const {
    const std::uint64_t next = forward_.phrase_of_rank(grid_.column_of(row));
    return (next == 0 ? forward_.phrase_count() : next) - 1;
  }

  /// The paper's RNode.
  std::uint64_t row_of(std::uint64_t phrase) const {
    const std::uint64_t next = (phrase + 1) % forward_.phrase_count();
    return grid_.row_of(forward_.shape().rank(forward_.node_of(next)));
  }

  /// The string of a node of RevTrie: the symbols that its phrases end with, last first.
  void spell(TreeNode reversed_node, std::vector<Symbol>& symbols) const;

  /// The highest node of RevTrie whose phrases all end with `ending`. The search sets out from the
  /// node of its last `known` symbols.
  std::optional<TreeNode> find_ending(Bytes ending, TreeNode from, std::uint64_t known) const;

 private:
  PhraseTries(LzTrie forward, RevTrie reversed, PointGrid grid)
      : forward_(std::move(forward)), reversed_(std::move(reversed)), grid_(std::move(grid)) {}

  void spell_row(std::uint64_t row, std::vector<Symbol>& symbols) const {
    forward_.spell_backwards(forward_.node_of(phrase_in_row(row)), symbols);
  }
  std::optional<TreeNode> reversed_child(TreeNode node, std::uint64_t depth, Symbol symbol) const;

  LzTrie forward_;
  RevTrie reversed_;
  PointGrid grid_;
};

}  // namespace stringscope
