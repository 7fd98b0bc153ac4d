#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "core/base/progress.h"
#include "core/text/collection.h"

// The textbook structures of a text, as plain tables to print and to check against.

namespace stringscope {

enum class Structure { sa, isa, lcp, bwt, lf, psi, mtf, lz78, lz77, wavelet, grammar };

std::string_view name_of(Structure structure);
/// Throws an `Error` that lists the choices.
Structure find_structure(std::string_view name);
std::vector<std::string> structure_names();

/// What an entry stands for: "row", "position", "phrase", "node" or "rule".
const char* entry_word(Structure structure);

/// Where textbooks differ.
struct Conventions {
  /// The number of the first position, row or place in a list.
  std::int64_t base = 0;
  bool has_sentinel = true;
};

using Numbers = std::vector<std::int64_t>;
/// One symbol an entry. The sentinel is `$`, and a separator `#`.
using Letters = std::string;
/// Phrases, or the lines that describe nodes or rules.
using Strings = std::vector<std::string>;
using Table = std::variant<Numbers, Letters, Strings>;

std::size_t entry_count(const Table& table);

/// Throws an `Error` if it would not fit in memory.
Table table_of(Structure structure, const Collection& text, Conventions conventions = {},
               const Progress& progress = {});

constexpr char letter_of(Symbol symbol) {
  return is_byte(symbol) ? byte_of(symbol) : (symbol == Symbol::sentinel ? '$' : '#');
}

}  // namespace stringscope
