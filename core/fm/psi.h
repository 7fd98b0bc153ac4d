#pragma once

#include "core/base/progress.h"
#include "core/bits/bit_stream.h"
#include "core/bits/packed_array.h"
#include "core/text/first_column.h"

namespace stringscope {

/// Sadakane's Ψ (Navarro, section 7.2): for each row, that of the suffix one symbol shorter. It
/// rises within the rows of each symbol, so with the symbol put in front it rises throughout. The
/// gaps are in Elias's delta code, and every 32nd value is whole.
class Psi {
 public:
  Psi(std::span<const Symbol> last, const FirstColumn& first, const Progress& progress);
  explicit Psi(const Sections& sections);
  Sections sections() const;

  const FirstColumn& first_column() const { return first_; }

  Row operator[](Row row) const;

  /// The rows that start with `symbol` and whose Ψ is in `rows`, by binary search. It is the same
  /// step of backward search that a BWT takes by rank.
  Rows last_to_first(Symbol symbol, Rows rows) const;

 private:
  static constexpr std::uint64_t stride = 32;

  std::uint64_t key_of(Symbol symbol, Row row) const {
    return ordinal(symbol) * first_.all_rows().size() + row.value;
  }
  Row first_with_key_from(std::uint64_t key, Rows among) const;

  FirstColumn first_;
  PackedArray whole_keys_;
  PackedArray gap_starts_;
  Array<Word> gaps_;
};

}  // namespace stringscope
