#pragma once

#include "core/grammar/cut_index.h"
#include "core/grammar/phrase_sources.h"

namespace stringscope {

/// The structures for short patterns (sections 5 to 7). An occurrence is primary if it holds the
/// border of an LZ77 phrase. These find the primary ones, and the phrases' sources give the rest.
class BorderTiers {
 public:
  /// The paper's lg lg z and lg^ε z, for any z that fits in memory.
  static constexpr std::uint64_t longest_short = 4;
  static constexpr std::uint64_t longest_semi_short = 10;

  static Tier::Patterns tier_for(std::uint64_t length) {
    if (length <= longest_short) return Tier::Patterns::short_ones;
    return length <= longest_semi_short ? Tier::Patterns::semi_short_ones
                                        : Tier::Patterns::long_ones;
  }

  static BorderTiers of(const Collection& text, const std::vector<Lz77Phrase>& phrases,
                        const KarpRabin& function, const CutIndex::Workshop& workshop);
  BorderTiers(const Sections& sections, std::uint64_t text_size, std::uint64_t sample);
  Sections sections() const;

  const Lz77Borders& borders() const { return borders_; }

  /// Semi-short patterns are split on the cuts after the borders, which have their phrases'
  /// numbers.
  const CutIndex& cuts() const { return cuts_; }
  Cut cut_after(const Grammar& grammar, std::uint64_t phrase) const {
    return {grammar.root(), borders_.range_of(phrase).end.value, borders_.range_of(phrase).size()};
  }

  /// False only if the pattern does not occur (section 7).
  template <Tracer Trace>
  bool may_occur(const GrammarQuery& query, Trace& trace) const {
    const std::uint64_t length = std::min(query.pattern.size(), longest_semi_short);
    const bool passed = has(filter_, key_of(query.prints.of({0, length}), length, 0));
    trace(Filter{length, passed});
    return passed;
  }

  /// Calls `take` with each occurrence of a short or semi-short pattern, until it returns false.
  template <Tracer Trace, class Take>
  void locate(const GrammarQuery& query, Trace& trace, Take& take) const {
    const std::uint64_t length = query.pattern.size();
    bool wants_more = true;
    const auto take_primary = [&](Position start) {
      return wants_more = sources_.spread(TextRange::of(start, length), trace, take);
    };
    if (length <= longest_short) {
      for (Interval slots = slots_starting_with(query); wants_more && !slots.empty();
           ++slots.begin) {
        const Position start(near_borders_[slots.begin]);
        if (borders_.is_primary(TextRange::of(start, length))) take_primary(start);
      }
      return;
    }
    const auto cut_of = [&](std::uint64_t phrase, Direction /*direction*/) {
      return cut_after(query.grammar, phrase);
    };
    for (std::uint64_t at = 1; at <= length && wants_more; ++at) {
      if (!has(splits_, key_of(query.prints.of({0, length}), length, at))) continue;
      cuts_.search(query, at, cut_of, trace, [&](std::uint64_t column) {
        return take_primary(borders_.range_of(cuts_.number_in(column)).end - at);
      });
    }
  }

 private:
  static Word key_of(std::uint64_t fingerprint, std::uint64_t length, std::uint64_t split) {
    return scramble(fingerprint << 16 | length << 8 | split);
  }
  static bool has(const Array<Word>& bits, Word key) {
    return ((bits[key / word_bits % bits.size()] >> (key % word_bits)) & 1) != 0;
  }
  static Sections hash_strings(const Collection& text, const Lz77Borders& borders,
                               const KarpRabin& function, const Progress& progress);

  Interval slots_starting_with(const GrammarQuery& query) const;

  Lz77Borders borders_;
  PhraseSources sources_;
  /// The places where a short primary occurrence can start, in the order of what follows them.
  PackedArray near_borders_;
  CutIndex cuts_;
  /// A bit is set for each string that holds a border, and for each with the place of its first.
  Array<Word> filter_;
  Array<Word> splits_;
};

}  // namespace stringscope
