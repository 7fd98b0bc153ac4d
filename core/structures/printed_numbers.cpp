#include <charconv>
#include <cmath>

#include "core/structures/escapes.h"
#include "core/structures/printouts.h"
#include "core/structures/table_formats.h"

namespace stringscope {
namespace {

bool is_separator(char byte) {
  return byte <= ' ' ? byte >= 0
                     : std::string_view(",;:=|&`[](){}<>\"'").find(byte) != std::string_view::npos;
}

std::optional<std::int64_t> number_in(std::string_view word) {
  // How books leave the first LCP entry undefined.
  if (word == "-" || word == "⊥" || word == "None") return -1;
  // NumPy saves 6 as 6.0e+00.
  double number = 0;
  const auto [end, problem] = std::from_chars(word.begin(), word.end(), number);
  const bool is_whole = problem == std::errc() && end == word.end() && std::abs(number) < 1e15 &&
                        number == std::floor(number);
  return is_whole ? std::optional(static_cast<std::int64_t>(number)) : std::nullopt;
}

/// NumPy's words, and the rule of a Markdown table.
bool is_decoration(std::string_view word) {
  return word == "dtype" || word.starts_with("np.") || word.starts_with("int") ||
         word.starts_with("uint") || word.find_first_not_of('-') == std::string_view::npos;
}

/// Whether each line has two numbers, of which the one in this column counts the lines.
bool counts_lines(const Numbers& numbers, const std::vector<std::uint64_t>& line_ends,
                  std::size_t column) {
  if (numbers[column] < 0 || numbers[column] > 1) return false;
  for (std::size_t line = 0; line < line_ends.size(); ++line) {
    if (line_ends[line] != 2 * (line + 1) ||
        numbers[2 * line + column] != numbers[column] + static_cast<std::int64_t>(line))
      return false;
  }
  return true;
}

Numbers without_line_numbers(Numbers numbers, const std::vector<std::uint64_t>& line_ends) {
  const std::size_t column = counts_lines(numbers, line_ends, 0) ? 1 : 0;
  if (column == 0 && !counts_lines(numbers, line_ends, 1)) return numbers;
  for (std::size_t entry = 0; entry < line_ends.size(); ++entry)
    numbers[entry] = numbers[2 * entry + column];
  numbers.resize(line_ends.size());
  return numbers;
}

}  // namespace

Numbers read_numbers(std::string_view printout) {
  if (const std::size_t key = printout.find("\"values\""); key != std::string_view::npos)
    printout = printout.substr(key, printout.find(']', key) - key);
  Numbers numbers;
  std::vector<std::uint64_t> line_ends;
  const auto end_line = [&] {
    if (numbers.size() > (line_ends.empty() ? 0 : line_ends.back()))
      line_ends.push_back(numbers.size());
  };
  std::string_view label;
  std::uint64_t line = 1;
  for (const char* at = printout.begin(); at != printout.end();) {
    if (*at == '\n' || (*at == '\r' && !std::string_view(at, printout.end()).starts_with("\r\n"))) {
      end_line();
      ++line;
    }
    const std::string_view word(at, std::find_if(at, printout.end(), is_separator));
    at += std::max<std::size_t>(word.size(), 1);
    if (word.empty()) continue;
    if (const auto number = number_in(word)) {
      numbers.push_back(*number);
    } else if (numbers.empty() && (word.front() < '0' || word.front() > '9')) {
      label = word;
    } else if (word != label && !is_decoration(word)) {
      throw Error("line %1: '%2' is not a whole number", line, escaped(word.substr(0, 40)));
    }
  }
  end_line();
  // One line of two numbers is a list, unless a header says otherwise.
  if (numbers.size() < 2 || (line_ends.size() < 2 && !has_csv_header(printout))) return numbers;
  return without_line_numbers(std::move(numbers), line_ends);
}

}  // namespace stringscope
