#pragma once

#include <optional>
#include <vector>

#include "core/bits/elias_fano.h"
#include "core/bits/parentheses.h"
#include "core/lz/lz78.h"

namespace stringscope {

/// Navarro's LZTrie and Node (sections 6.3 and 6.4), and where each phrase starts. That is the
/// text in compressed form. A node's rank is its phrase's place in lexicographic order.
class LzTrie {
 public:
  explicit LzTrie(const std::vector<Lz78Phrase>& phrases, const Progress& progress = {});
  LzTrie(const Sections& sections, std::uint64_t text_size);
  Sections sections() const;

  const Parentheses& shape() const { return shape_; }
  /// With the empty phrase.
  std::uint64_t phrase_count() const { return shape_.node_count(); }
  /// The length of the longest phrase.
  std::uint64_t height() const { return height_; }

  /// The last symbol of the phrase of this rank.
  Symbol letter(std::uint64_t rank) const { return alphabet_[letters_[rank]]; }
  std::uint64_t phrase_of_rank(std::uint64_t rank) const { return phrases_[rank]; }
  std::uint64_t phrase_at(TreeNode node) const { return phrases_[shape_.rank(node)]; }

  TreeNode node_of(std::uint64_t phrase) const {
    const TreeNode node(nodes_[phrase]);
    expect_intact(shape_.bits()[node.value], "Node");
    return node;
  }

  std::optional<TreeNode> child(TreeNode node, Symbol symbol) const;

  /// The last phrase ends with the sentinel, one past the text.
  Position start_of(std::uint64_t phrase) const {
    return Position(phrase == 0 ? 0 : starts_[phrase - 1]);
  }
  void prefetch_start(std::uint64_t phrase) const {
    starts_.prefetch(phrase == 0 ? 0 : phrase - 1);
  }
  TextRange range_of(std::uint64_t phrase) const {
    return TextRange::of(start_of(phrase), shape_.depth(node_of(phrase)));
  }
  std::uint64_t phrase_holding(Position position) const {
    return starts_.count_below(position.value + 1);
  }

  /// The symbols of a phrase, from its last to its first.
  void spell_backwards(TreeNode node, std::vector<Symbol>& symbols) const;

  /// Writes the bytes of a range of the text.
  void extract(TextRange range, char* out) const;

 private:
  struct Layout;
  explicit LzTrie(const Layout& layout);
  void note_shortcuts();
  std::size_t slot_of(std::uint64_t edge) const;

  Parentheses shape_;
  PackedArray letters_;  // By rank, as places in the alphabet.
  Array<Symbol> alphabet_;
  PackedArray phrases_;  // By rank.
  PackedArray nodes_;    // By phrase.
  EliasFano starts_;     // From phrase 1.
  std::uint64_t height_;

  /// The nodes near the root have the most children to search, and are asked most often. So edges
  /// to large subtrees are cached when the trie is opened, in at most two bits a phrase.
  struct Shortcut {
    std::uint64_t edge;
    TreeNode child;
  };
  std::vector<Shortcut> shortcuts_;
};

}  // namespace stringscope
