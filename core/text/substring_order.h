#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "core/bits/word.h"
#include "core/text/collection.h"

namespace stringscope {

/// Which way a string is read: from its start, or from its end.
enum class Direction { forwards, backwards };

/// Some symbols of a string in one word, which compares as they do.
struct SortKey {
  static constexpr unsigned symbol_bits = 9;
  static constexpr unsigned length = word_bits / symbol_bits;

  /// After the first `depth` symbols. The range may go one past the text, to the sentinel.
  static Word of(const Collection& text, TextRange range, Direction direction,
                 std::uint64_t depth = 0);

  static std::uint64_t shared(Word left, Word right) {
    return length - divide_up(bits_for(left ^ right), symbol_bits);
  }
};

/// Compares substrings of a text, eight bytes at a time.
class SubstringOrder {
 public:
  explicit SubstringOrder(Collection text);

  /// How many symbols they have in common, as they are read.
  std::uint64_t shared(TextRange left, TextRange right, Direction direction) const;

  /// The numbers below `count`, in the order of their substrings, and of themselves in a tie.
  std::vector<std::uint64_t> sort(std::uint64_t count,
                                  const std::function<TextRange(std::uint64_t)>& substring,
                                  Direction direction, const Progress& progress) const;

 private:
  Symbol symbol(TextRange range, Direction direction, std::uint64_t depth) const {
    return text_[direction == Direction::forwards ? range.begin + depth : range.end - 1 - depth];
  }

  Collection text_;
  /// Then bytes alone do not tell a NUL from a separator.
  bool has_both_nuls_;
};

}  // namespace stringscope
