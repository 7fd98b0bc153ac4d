#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "core/base/progress.h"
#include "core/catalogue/catalogue.h"
#include "core/structures/conventions.h"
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

using Numbers = std::vector<std::int64_t>;
/// One symbol an entry. The sentinel is `$`, and a separator `#`.
using Letters = std::string;
/// Phrases, the lines that describe nodes or rules, or symbols that take several bytes.
using Strings = std::vector<std::string>;
using Table = std::variant<Numbers, Letters, Strings>;

std::size_t entry_count(const Table& table);
/// With escapes for what would not show.
std::string entry_text(const Table& table, Structure structure, std::size_t entry);

/// The kind of index that has this structure, unless another is named.
std::string usual_kind_for(Structure structure);

/// Only a wavelet tree and a grammar depend on `recipe`. Throws an `Error` if its kind has no such
/// structure, or if the table would not fit in memory.
Table table_of(Structure structure, const Collection& given, Conventions conventions = {},
               const Progress& progress = {}, const std::optional<Recipe>& recipe = {});

constexpr char letter_of(Symbol symbol) {
  return is_byte(symbol) ? byte_of(symbol) : (symbol == Symbol::sentinel ? '$' : '#');
}

inline bool is_by_character(const Collection& text) {
  return text.coding().form() == TextCoding::Form::characters;
}

/// In a typed text, a symbol is a whole character.
inline std::string spelling_of(Symbol symbol, const Collection& text) {
  const std::string letter(1, letter_of(symbol));
  return is_byte(symbol) ? text.coding().decode(letter) : letter;
}

/// A typed text of ASCII as the bytes that a program would have, and any other as it is.
Collection as_programs_see_it(const Collection& text);

}  // namespace stringscope
