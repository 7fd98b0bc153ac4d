#pragma once

#include <vector>

#include "core/bits/packed_array.h"
#include "core/text/collection.h"

namespace stringscope {

/// A copy of earlier text, which it may overlap, and then one symbol: the phrase's border.
struct Lz77Phrase {
  Position source;
  std::uint64_t copied;
};

/// The greedy parse of the text and its sentinel, which is the last border.
std::vector<Lz77Phrase> parse_lz77(const Collection& text, const Progress& progress = {});

/// Where the phrases end. The last border is the sentinel's position.
class Lz77Borders {
 public:
  explicit Lz77Borders(const std::vector<Lz77Phrase>& phrases);
  /// Takes what `stored` gave.
  Lz77Borders(Array<Word> stored, std::uint64_t text_size);
  const Array<Word>& stored() const { return borders_.stored(); }

  std::uint64_t phrase_count() const { return borders_.size(); }
  TextRange range_of(std::uint64_t phrase) const {
    return {Position(phrase == 0 ? 0 : borders_[phrase - 1] + 1), Position(borders_[phrase] + 1)};
  }
  std::uint64_t phrase_holding(Position position) const {
    return first_place_not({0, phrase_count() - 1},
                           [&](std::uint64_t phrase) { return borders_[phrase] < position.value; });
  }
  /// Whether it holds a border. Any other occurrence is a copy of an earlier one.
  bool is_primary(TextRange occurrence) const {
    return borders_[phrase_holding(occurrence.begin)] < occurrence.end.value;
  }

 private:
  PackedArray borders_;
};

/// The most that `parse_lz77` holds at once, with the text and without the phrases.
std::uint64_t memory_to_parse_lz77(std::uint64_t text_size);

}  // namespace stringscope
