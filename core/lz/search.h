#pragma once

#include <optional>
#include <vector>

#include "core/lz/events.h"
#include "core/lz/phrase_scan.h"
#include "core/lz/phrase_tries.h"
#include "core/text/search_events.h"

namespace stringscope {

/// A tracer that has `leave` is told when each is over.
enum class LzStage { matrix, endings, type_1, type_2, type_3 };

/// Navarro's search (sections 3.2 and 6.8), in O(m) words of memory.
///
/// The phrases in a row of matrix C are a path from the root of LZTrie, so only the lowest is kept,
/// and a row is filled when it is first needed. Chains of type 3 are followed only from cells where
/// the pattern's start fits before them. So a long pattern costs little more than a short one.
///
/// Where the pattern is full of long phrases, as a repeated letter is, the matrix and the chains
/// are quadratic. Once the cells show that, the search reads the text instead.
template <Tracer Trace, PhraseHitTaker Taker>
class LzSearch {
 public:
  LzSearch(const PhraseTries& tries, Bytes pattern, Trace& trace, Taker& taker,
           const Progress& progress)
      : tries_(tries),
        trie_(tries.forward()),
        pattern_(pattern),
        trace_(trace),
        taker_(taker),
        progress_(progress),
        matrix_(pattern.size()) {}

  void run() {
    const std::uint64_t most_cells = trie_.start_of(trie_.phrase_count() - 1).value / 16 + 4096;
    // No first whole phrase can start later than a phrase is long.
    for (std::uint64_t from = 0, cells = 0; from < pattern_.size() && from <= trie_.height();
         ++from) {
      if ((cells += row(from).length) <= most_cells) continue;
      trace_(ScanInstead{cells});
      return scan_phrases(trie_, pattern_, taker_, progress_);
    }
    leave(LzStage::matrix);
    fill_endings();
    leave(LzStage::endings);
    find_inside_one();
    leave(LzStage::type_1);
    find_across_two();
    leave(LzStage::type_2);
    find_across_more();
    leave(LzStage::type_3);
  }

 private:
  /// The longest phrase that the pattern has from some place.
  struct Cell {
    TreeNode node = Parentheses::root();
    std::uint64_t length = 0;
    Interval ranks{};  // Of its subtree. Empty until the row is filled.
  };

  void leave(LzStage stage) {
    if constexpr (requires { trace_.leave(stage); }) trace_.leave(stage);
  }

  /// Calls `visit` with each phrase that `text` starts with, and returns the longest.
  template <class Visit>
  Cell descend(Bytes text, Visit visit) const {
    progress_.check();
    Cell cell;
    while (cell.length < text.size()) {
      const std::optional<TreeNode> child = trie_.child(cell.node, symbol_of(text[cell.length]));
      if (!child) break;
      cell = {*child, cell.length + 1};
      if (!visit(cell)) break;
    }
    return cell;
  }

  const Cell& row(std::uint64_t from) {
    Cell& longest = matrix_[from];
    if (!longest.ranks.empty()) return longest;
    longest = descend(pattern_.substr(from), [&](const Cell& cell) {
      trace_(MatrixCell{from, cell.length, trie_.phrase_at(cell.node)});
      return true;
    });
    longest.ranks = trie_.shape().subtree(longest.node);
    return longest;
  }

  /// The ranks of the phrases that start with the pattern's symbols from `from` on.
  Interval phrases_starting(std::uint64_t from) {
    const Cell& longest = row(from);
    return from + longest.length == pattern_.size() ? longest.ranks : Interval{};
  }

  /// Vector B. If no phrase ends with some prefix, none ends with a longer one, since a phrase
  /// without its last symbol is a phrase too.
  void fill_endings() {
    endings_.push_back({0, trie_.phrase_count()});
    std::uint64_t from = 0;
    TreeNode cell = Parentheses::root();
    for (std::uint64_t length = 1; length <= pattern_.size(); ++length) {
      // The longest phrase that the prefix ends with is a short cut into RevTrie.
      if (from + row(from).length >= length) {
        cell = trie_.child(cell, symbol_of(pattern_[length - 1])).value();
      } else {
        while (from < length && from + row(from).length < length) ++from;
        cell = descend(pattern_.substr(from, length - from), [](const Cell&) { return true; }).node;
      }
      const TreeNode start = tries_.reversed().node_of_row(tries_.row_of(trie_.phrase_at(cell)));
      const auto node = tries_.find_ending(pattern_.substr(0, length), start, length - from);
      const Interval rows = node ? tries_.reversed().rows(*node) : Interval{};
      trace_(Ending{length, rows, node.value_or(start).value});
      if (rows.empty()) return;
      endings_.push_back(rows);
    }
  }

  void find_inside_one() {
    if (endings_.size() <= pattern_.size()) return;
    // The way from a row to its node is three cache misses, which overlap within a batch.
    std::array<TreeNode, 32> nodes;
    for (Interval rows = endings_.back(); !rows.empty();) {
      progress_.check();
      const auto batch = std::span(nodes).first(std::min(nodes.size(), rows.size()));
      for (TreeNode& node : batch) node = trie_.node_of(tries_.phrase_in_row(rows.begin++));
      for (const TreeNode node : batch) {
        const Interval ranks = trie_.shape().subtree(node);
        trace_(PhraseSubtree{trie_.phrase_of_rank(ranks.begin), ranks.size()});
        if (!taker_.take({1, ranks, trie_.shape().depth(node) - pattern_.size()})) return;
      }
    }
  }

  void find_across_two() {
    for (std::uint64_t at = 1; at < std::min(endings_.size(), pattern_.size()); ++at) {
      const Interval columns = phrases_starting(at);
      trace_(Split{at, endings_[at], columns});
      tries_.grid().report(endings_[at], columns, [&](std::uint64_t rank) {
        return taker_.take({2, Interval::of(rank, 1), 0 - at});
      });
    }
  }

  void find_across_more() {
    bool wants_more = true;
    for (std::uint64_t from = 1; from < endings_.size() && from + 1 < pattern_.size() && wants_more;
         ++from) {
      // An occurrence of type 3 is known by its second phrase, which lies wholly inside it.
      descend(pattern_.substr(from, pattern_.size() - from - 1), [&](const Cell& cell) {
        const std::uint64_t rank = trie_.shape().rank(cell.node);
        if (chain_fits(from, cell.length, rank))
          wants_more = taker_.take({3, Interval::of(rank, 1), 0 - from});
        return wants_more;
      });
    }
  }

  bool chain_fits(std::uint64_t from, std::uint64_t length, std::uint64_t rank) {
    PhraseChain chain{Interval::of(from, length), Interval::of(trie_.phrase_of_rank(rank), 1),
                      PhraseChain::Verdict::fails_after};
    if (!endings_[from].contains(tries_.grid().row_of(rank)))
      chain.verdict = PhraseChain::Verdict::fails_before;
    while (chain.verdict == PhraseChain::Verdict::fails_after &&
           chain.phrases.end < trie_.phrase_count()) {
      const TreeNode next = trie_.node_of(chain.phrases.end);
      if (phrases_starting(chain.matched.end).contains(trie_.shape().rank(next))) {
        chain.verdict = PhraseChain::Verdict::fits;
        break;
      }
      // The row has the next phrase if that is an ancestor of its longest.
      const TreeNode longest = row(chain.matched.end).node;
      if (next > longest || next == Parentheses::root() ||
          trie_.shape().close(next) < longest.value)
        break;
      chain.matched.end += trie_.shape().depth(next);
      ++chain.phrases.end;
    }
    trace_(chain);
    return chain.verdict == PhraseChain::Verdict::fits;
  }

  const PhraseTries& tries_;
  const LzTrie& trie_;
  Bytes pattern_;
  Trace& trace_;
  Taker& taker_;
  const Progress& progress_;
  std::vector<Cell> matrix_;
  std::vector<Interval> endings_;  // By length, as far as there are any.
};

}  // namespace stringscope
