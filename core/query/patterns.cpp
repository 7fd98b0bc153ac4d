#include "core/query/patterns.h"

#include "core/base/numbers.h"

namespace stringscope {
namespace {

/// Pairs of digits, with any white space between the pairs.
std::string from_hex(std::string_view typed) {
  std::string bytes;
  constexpr std::string_view space = " \t\r\n";
  for (std::size_t at = typed.find_first_not_of(space); at != std::string_view::npos;
       at = typed.find_first_not_of(space, at + 2)) {
    const std::optional<std::uint64_t> byte = parse_number(typed.substr(at, 2), 16);
    if (!byte || at + 2 > typed.size()) {
      throw Error("'%1' is not hexadecimal: each byte takes two of the digits 0-9 and a-f", typed);
    }
    bytes += static_cast<char>(*byte);
  }
  return bytes;
}

}  // namespace

std::optional<std::string> pattern_bytes(std::string_view typed, const TextCoding& coding,
                                         const MatchOptions& options) {
  std::string bytes = options.hex ? from_hex(typed) : std::string(typed);
  if (bytes.empty()) throw Error("the pattern is empty");
  if (options.hex && coding.form() != TextCoding::Form::characters) return bytes;
  return coding.encode(bytes);
}

}  // namespace stringscope
