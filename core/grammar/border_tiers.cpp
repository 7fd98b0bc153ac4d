#include "core/grammar/border_tiers.h"

#include <numeric>

namespace stringscope {
namespace {

/// Where a string of at most `longest` symbols can start, if this phrase's border is its first.
Interval starts_before(const Lz77Borders& borders, std::uint64_t phrase, std::uint64_t longest) {
  const auto [begin, end] = borders.range_of(phrase);
  return {end.value - std::min(end - begin, longest), end.value};
}

PackedArray sorted_starts(const Collection& text, const Lz77Borders& borders,
                          const CutIndex::Workshop& workshop) {
  std::vector<std::uint64_t> starts;
  for (std::uint64_t phrase = 0; phrase + 1 < borders.phrase_count(); ++phrase) {
    for (Interval near = starts_before(borders, phrase, BorderTiers::longest_short); !near.empty();
         ++near.begin)
      starts.push_back(near.begin);
  }
  const auto string = [&](std::uint64_t slot) {
    return TextRange::of(Position(starts[slot]), BorderTiers::longest_short)
        .within({Position(0), Position(text.size())});
  };
  std::vector<std::uint64_t> order =
      workshop.order.sort(starts.size(), string, Direction::forwards, workshop.progress);
  for (std::uint64_t& slot : order) slot = starts[slot];
  return PackedArray::of(order);
}

}  // namespace

// A phrase sets at most 55 bits of the filter and 45 of the splits, so at most a fifth are set.
Sections BorderTiers::hash_strings(const Collection& text, const Lz77Borders& borders,
                                   const KarpRabin& function, const Progress& progress) {
  const Buffer<Word> filter(4 * borders.phrase_count());
  const Buffer<Word> splits(4 * borders.phrase_count());
  const auto add = [](const Buffer<Word>& bits, Word key) {
    bits[key / word_bits % bits.size()] |= Word{1} << (key % word_bits);
  };
  for (std::uint64_t phrase = 0; phrase + 1 < borders.phrase_count(); ++phrase) {
    progress.check();
    const Interval starts = starts_before(borders, phrase, longest_semi_short);
    for (std::uint64_t start = starts.begin; start < starts.end; ++start) {
      KarpRabin::Print print;
      for (std::uint64_t length = 1; length <= longest_semi_short && start + length <= text.size();
           ++length) {
        print = function.joined(print, function.of(text[Position(start + length - 1)]));
        if (start + length < starts.end) continue;
        add(filter, key_of(print.value, length, 0));
        if (length > longest_short) add(splits, key_of(print.value, length, starts.end - start));
      }
    }
  }
  return Sections().add("filter", Array(filter)).add("splits", Array(splits));
}

BorderTiers BorderTiers::of(const Collection& text, const std::vector<Lz77Phrase>& phrases,
                            const KarpRabin& function, const CutIndex::Workshop& workshop) {
  const Lz77Borders borders(phrases);
  std::vector<std::uint64_t> numbers(phrases.size() - 1);
  std::iota(numbers.begin(), numbers.end(), 0);
  // No comparison goes further than a semi-short pattern, so the order need not either.
  const auto string_of = [&](std::uint64_t phrase, Direction direction) {
    const std::uint64_t cut = borders.range_of(phrase).end.value;
    if (direction == Direction::forwards)
      return TextRange{Position(cut), Position(std::min(cut + longest_semi_short, text.size()))};
    return TextRange{Position(starts_before(borders, phrase, longest_semi_short).begin),
                     Position(cut)};
  };
  return {hash_strings(text, borders, function, workshop.progress)
              .add("borders", borders.stored())
              .add_group("sources", PhraseSources::of(phrases, workshop.progress).sections())
              .add("short", sorted_starts(text, borders, workshop).stored())
              .add_group("semi-short", CutIndex::of(numbers, string_of, workshop).sections()),
          text.size(), workshop.sample};
}

BorderTiers::BorderTiers(const Sections& sections, std::uint64_t text_size, std::uint64_t sample)
    : borders_(sections.array<Word>("borders"), text_size),
      sources_(sections.group("sources"), text_size),
      near_borders_(sections.array<Word>("short")),
      cuts_(sections.group("semi-short"), borders_.phrase_count() - 1, sample),
      filter_(sections.array<Word>("filter")),
      splits_(sections.array<Word>("splits")) {
  expect_intact(!filter_.empty() && !splits_.empty() && near_borders_.size() <= text_size &&
                    near_borders_.holds(near_borders_.size(), text_size),
                "LZ77 tiers");
}

Sections BorderTiers::sections() const {
  return Sections()
      .add("borders", borders_.stored())
      .add_group("sources", sources_.sections())
      .add("short", near_borders_.stored())
      .add_group("semi-short", cuts_.sections())
      .add("splits", splits_)
      .add("filter", filter_);
}

Interval BorderTiers::slots_starting_with(const GrammarQuery& query) const {
  const auto order_of = [&](std::uint64_t slot) {
    return Cut{query.grammar.root(), near_borders_[slot], 0}.compare<Direction::forwards>(
        query.grammar, query.pattern);
  };
  const std::uint64_t first = first_place_not(
      {0, near_borders_.size()}, [&](std::uint64_t slot) { return std::is_lt(order_of(slot)); });
  return {first, first_place_not({first, near_borders_.size()},
                                 [&](std::uint64_t slot) { return std::is_eq(order_of(slot)); })};
}

}  // namespace stringscope
