#include "core/lz/lz_trie.h"

#include <deque>
#include <numeric>

#include "core/text/first_column.h"

namespace stringscope {
namespace {

constexpr std::uint64_t no_edge = ~std::uint64_t{0};

std::uint64_t edge_from(TreeNode node, Symbol symbol) {
  return node.value * symbol_count + ordinal(symbol);
}

/// The phrases but the empty one, by their last symbols.
std::vector<std::uint64_t> sorted_by_symbol(const std::vector<Lz78Phrase>& phrases) {
  PerSymbol<std::uint64_t> next{};
  for (const Lz78Phrase phrase : std::span(phrases).subspan(1)) ++next[phrase.symbol_ordinal];
  std::exclusive_scan(next.begin(), next.end(), next.begin(), std::uint64_t{0});
  std::vector<std::uint64_t> sorted(phrases.size() - 1);
  for (std::uint64_t number = 1; number < phrases.size(); ++number)
    sorted[next[phrases[number].symbol_ordinal]++] = number;
  return sorted;
}

/// The preorder rank of each phrase. A parent has a lower number than its children, so sweeps
/// through the numbers take the place of a traversal.
std::vector<std::uint64_t> preorder_ranks(const std::vector<Lz78Phrase>& phrases,
                                          const Progress& progress) {
  std::vector<std::uint64_t> ranks(phrases.size(), 1);  // At first, the sizes of the subtrees.
  for (std::uint64_t number = phrases.size() - 1; number > 0; --number) {
    progress.check_every(number);
    ranks[phrases[number].parent] += ranks[number];
  }
  std::vector<std::uint64_t> in_earlier_children(phrases.size());
  for (const std::uint64_t number : sorted_by_symbol(phrases)) {
    progress.check_every(number);
    std::uint64_t& earlier = in_earlier_children[phrases[number].parent];
    ranks[number] = std::exchange(earlier, earlier + ranks[number]);
  }
  ranks[0] = 0;
  for (std::uint64_t number = 1; number < phrases.size(); ++number)
    ranks[number] += ranks[phrases[number].parent] + 1;
  return ranks;
}

}  // namespace

/// The parts while they are being filled.
struct LzTrie::Layout {
  Layout(const std::vector<Lz78Phrase>& parse, const Progress& progress)
      : alphabet(alphabet_of(parse)),
        parentheses(2 * parse.size()),
        letters(parse.size(), bits_for(alphabet.size() - 1)),
        phrases(parse.size(), bits_for(parse.size() - 1)),
        nodes(parse.size(), bits_for(2 * parse.size() - 1)) {
    PerSymbol<std::uint64_t> codes{};
    for (std::size_t code = 0; code < alphabet.size(); ++code)
      codes[ordinal(alphabet[code])] = code;
    const std::vector<std::uint64_t> ranks = preorder_ranks(parse, progress);
    const std::vector<std::uint64_t> offsets = phrase_starts(parse);
    starts.emplace(parse.size() - 1, offsets.back());
    for (std::uint64_t number = 0; number < parse.size(); ++number) {
      if (number % (1 << 16) == 0) progress.report(Phase::forward_trie, number, parse.size());
      const std::uint64_t length = offsets[number + 1] - offsets[number];
      const std::uint64_t place = 2 * ranks[number] - length;
      parentheses.set(place);
      letters.set(ranks[number], codes[parse[number].symbol_ordinal]);
      phrases.set(ranks[number], number);
      nodes.set(number, place);
      if (number > 0) starts->push_back(offsets[number]);
      height = std::max(height, length);
    }
    // Every value of a letter's bits then stands for some symbol.
    alphabet.resize(std::bit_ceil(alphabet.size()), Symbol::sentinel);
  }

  static std::vector<Symbol> alphabet_of(const std::vector<Lz78Phrase>& parse) {
    PerSymbol<std::uint64_t> frequencies{};
    for (const Lz78Phrase phrase : parse) ++frequencies[phrase.symbol_ordinal];
    return FirstColumn(frequencies).alphabet();
  }

  std::vector<Symbol> alphabet;
  BitVector::Builder parentheses;
  PackedArray::Builder letters;
  PackedArray::Builder phrases;
  PackedArray::Builder nodes;
  std::optional<EliasFano::Builder> starts;
  std::uint64_t height = 0;
};

LzTrie::LzTrie(const std::vector<Lz78Phrase>& phrases, const Progress& progress)
    : LzTrie(Layout(phrases, progress)) {}

LzTrie::LzTrie(const Layout& layout)
    : shape_(layout.parentheses.finish()),
      letters_(layout.letters.finish()),
      alphabet_(Array<Symbol>::copy_of(layout.alphabet)),
      phrases_(layout.phrases.finish()),
      nodes_(layout.nodes.finish()),
      starts_(layout.starts->finish()),
      height_(layout.height) {
  note_shortcuts();
}

LzTrie::LzTrie(const Sections& sections, std::uint64_t text_size)
    : shape_(sections.group("LZTrie/parentheses")),
      letters_(sections.array<Word>("LZTrie/letters")),
      alphabet_(sections.array<Symbol>("LZTrie/alphabet")),
      phrases_(sections.array<Word>("LZTrie/phrase numbers")),
      nodes_(sections.array<Word>("Node")),
      starts_(sections.group("phrase starts")),
      height_(sections.number("LZTrie/height")) {
  const std::uint64_t count = phrase_count();
  expect_intact(count > 1 && letters_.holds(count, alphabet_.size()) &&
                    std::ranges::all_of(
                        alphabet_, [](Symbol symbol) { return ordinal(symbol) < symbol_count; }) &&
                    phrases_.holds(count, count) && nodes_.holds(count, 2 * count) &&
                    starts_.size() == count - 1 && starts_[0] == 0 && height_ < count &&
                    range_of(count - 1).end.value == text_size + 1,
                "LZTrie");
  note_shortcuts();
}

Sections LzTrie::sections() const {
  return Sections()
      .add_group("LZTrie/parentheses", shape_.sections())
      .add("LZTrie/letters", letters_.stored())
      .add("LZTrie/alphabet", alphabet_)
      .add("LZTrie/phrase numbers", phrases_.stored())
      .add_numbers("LZTrie/height", {height_})
      .add("Node", nodes_.stored())
      .add_group("phrase starts", starts_.sections());
}

std::size_t LzTrie::slot_of(std::uint64_t edge) const {
  return (edge * 0x9E3779B97F4A7C15 >> 32) & (shortcuts_.size() - 1);
}

// Going level by level lets the higher of two edges keep a slot.
void LzTrie::note_shortcuts() {
  constexpr std::uint64_t large = 512;
  shortcuts_.assign(std::bit_ceil(phrase_count() / 128), {no_edge, TreeNode(0)});
  for (std::deque<TreeNode> parents{Parentheses::root()}; !parents.empty(); parents.pop_front()) {
    for (auto node = shape_.first_child(parents.front()); node; node = shape_.next_sibling(*node)) {
      const Interval ranks = shape_.subtree(*node);
      if (ranks.size() < large) continue;
      const std::uint64_t edge = edge_from(parents.front(), letter(ranks.begin));
      if (Shortcut& slot = shortcuts_[slot_of(edge)]; slot.edge == no_edge) slot = {edge, *node};
      parents.push_back(*node);
    }
  }
}

std::optional<TreeNode> LzTrie::child(TreeNode node, Symbol symbol) const {
  const std::uint64_t edge = edge_from(node, symbol);
  if (const Shortcut& known = shortcuts_[slot_of(edge)]; known.edge == edge) return known.child;
  return on_best_cpu_path([&]() -> std::optional<TreeNode> {
    // Siblings have one depth, which turns their places into their ranks.
    const std::uint64_t depth = shape_.depth(node) + 1;
    for (auto next = shape_.first_child(node); next; next = shape_.next_sibling(*next)) {
      const Symbol found = letter((next->value + depth) / 2);
      if (found >= symbol) return found == symbol ? next : std::nullopt;
    }
    return std::nullopt;
  });
}

void LzTrie::spell_backwards(TreeNode node, std::vector<Symbol>& symbols) const {
  symbols.clear();
  on_best_cpu_path(
      [&] { shape_.climb(node, [&](std::uint64_t rank) { symbols.push_back(letter(rank)); }); });
}

void LzTrie::extract(TextRange range, char* out) const {
  if (range.empty()) return;
  const Interval phrases{phrase_holding(range.begin), phrase_holding(range.end - 1) + 1};
  on_best_cpu_path([&] {
    constexpr std::uint64_t foresight = 8;
    const auto prefetch_phrase = [&](std::uint64_t phrase) {
      if (phrase >= phrases.end) return;
      shape_.prefetch(TreeNode(nodes_[phrase]));
      letters_.prefetch(nodes_[phrase] / 2);
    };
    for (std::uint64_t ahead = 0; ahead < foresight; ++ahead)
      prefetch_phrase(phrases.begin + ahead);
    // Offsets from the range's start. Those before it wrap around, and so are out of it too.
    std::uint64_t end = start_of(phrases.begin) - range.begin;
    for (std::uint64_t phrase = phrases.begin; phrase < phrases.end; ++phrase) {
      prefetch_phrase(phrase + foresight);
      const TreeNode node = node_of(phrase);
      std::uint64_t offset = end += shape_.depth(node);
      shape_.climb(node, [&](std::uint64_t rank) {
        if (--offset < range.size()) out[offset] = byte_of(letter(rank));
      });
    }
  });
}

}  // namespace stringscope
