#pragma once

#include "core/structures/structure.h"

namespace stringscope {

constexpr bool is_from_suffixes(Structure structure) {
  return structure <= Structure::mtf;
}

/// Throws an `Error` if the tables of such a text would not fit in memory.
void check_room_for_tables(std::uint64_t text_size);
std::uint64_t memory_for_tables(std::uint64_t text_size);

/// A text's suffixes in some order, and the tables that follow from it.
class SortedText {
 public:
  /// All but the first are what a program gets by a common slip, and take one document.
  enum class Order {
    usual,
    sentinel_last,
    /// The sentinel sorts as a real `$`, after a space.
    real_dollar,
    signed_bytes,
    /// With no sentinel, and read round the end.
    rotations
  };

  SortedText(Collection text, Order order, const Progress& progress = {});

  /// Without the sentinel, its row and its position go, and LF and Ψ step over them.
  Table table(Structure structure, Conventions conventions) const;

  const Collection& text() const { return text_; }
  /// From 0, with the sentinel's.
  const Numbers& starts() const { return starts_; }
  Symbol symbol_at(std::int64_t position) const {
    return position == size() ? Symbol::sentinel
                              : text_[Position(static_cast<std::uint64_t>(position))];
  }

 private:
  std::int64_t size() const { return static_cast<std::int64_t>(text_.size()); }
  Numbers common_prefixes(const Numbers& starts) const;
  std::vector<Symbol> last_column(bool has_sentinel) const;

  Collection text_;
  Order order_;
  Progress progress_;
  Numbers starts_;
};

/// Of a permutation of the numbers from 0.
Numbers inverse_of(const Numbers& permutation);

}  // namespace stringscope
