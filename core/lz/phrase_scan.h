#pragma once

#include <vector>

#include "core/lz/lz_trie.h"

namespace stringscope {

/// Occurrences as a search finds them: one `shift` symbols after the start of each phrase of these
/// ranks. A shift to the left wraps around.
struct PhraseHits {
  std::uint64_t type;
  Interval ranks;
  std::uint64_t shift;
};

/// `take` returns false to skip the rest of a type, or of a split.
template <class T>
concept PhraseHitTaker = requires(T& taker, const PhraseHits& hits) {
  { taker.take(hits) } -> std::same_as<bool>;
};

/// Knuth, Morris and Pratt's scan, on the phrases as the trie spells them. It takes time linear in
/// the text, whatever the pattern.
template <PhraseHitTaker Taker>
void scan_phrases(const LzTrie& trie, Bytes pattern, Taker& taker, const Progress& progress) {
  std::vector<std::uint64_t> borders(pattern.size() + 1);
  const auto extended = [&](std::uint64_t matched, Symbol symbol) {
    while (matched == pattern.size() || (matched > 0 && symbol_of(pattern[matched]) != symbol))
      matched = borders[matched];
    return symbol_of(pattern[matched]) == symbol ? matched + 1 : 0;
  };
  for (std::uint64_t length = 2; length <= pattern.size(); ++length)
    borders[length] = extended(borders[length - 1], symbol_of(pattern[length - 1]));

  // The phrase where the last occurrence started.
  std::uint64_t first = 0;
  Interval first_range{};
  std::uint64_t first_rank = 0;
  std::uint64_t read = 0;
  std::uint64_t matched = 0;
  std::vector<Symbol> symbols;
  for (std::uint64_t phrase = 1; phrase < trie.phrase_count(); ++phrase) {
    progress.check();
    trie.spell_backwards(trie.node_of(phrase), symbols);
    std::ranges::reverse(symbols);
    for (const Symbol symbol : symbols) {
      ++read;
      if ((matched = extended(matched, symbol)) < pattern.size()) continue;
      const std::uint64_t start = read - pattern.size();
      while (first_range.end <= start) {
        const TreeNode node = trie.node_of(++first);
        first_range = Interval::of(first_range.end, trie.shape().depth(node));
        first_rank = trie.shape().rank(node);
      }
      const std::uint64_t type = std::min<std::uint64_t>(phrase - first + 1, 3);
      if (!taker.take({type, Interval::of(first_rank, 1), start - first_range.begin})) return;
    }
  }
}

}  // namespace stringscope
