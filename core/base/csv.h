#pragma once

#include <string>
#include <string_view>

namespace stringscope {

/// A spreadsheet takes a cell for a formula by its first character, whatever the quotes.
inline std::string csv_cell(std::string_view text) {
  const std::size_t first = text.find_first_not_of(' ');
  const bool is_like_formula =
      first != text.npos && std::string_view("=+-@\t\r\n").find(text[first]) != text.npos;
  std::string cell = is_like_formula ? "\"'" : "\"";
  for (const char byte : text) cell.append(byte == '"' ? 2 : 1, byte);
  return cell + '"';
}

}  // namespace stringscope
