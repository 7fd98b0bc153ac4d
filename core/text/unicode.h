#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace stringscope {

/// The first character of some UTF-8. A byte that starts no valid sequence is a stray of length 1.
struct Character {
  char32_t code_point = 0;
  std::size_t length = 1;
  bool is_stray = false;
};

/// `text` must not be empty.
Character first_character(std::string_view text);

std::size_t count_stray_bytes(std::string_view text);

constexpr bool is_continuation_byte(char byte) {
  return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U;
}

bool is_ascii(std::string_view text);

constexpr char ascii_upper(char byte) {
  return byte >= 'a' && byte <= 'z' ? static_cast<char>(byte - 'a' + 'A') : byte;
}

/// Turns line ends into `\n` and composes characters (NFC); stray bytes stay as they are.
/// `take` gets the result a few megabytes at a time.
void normalise(std::string_view text, const std::function<void(std::string_view)>& take);
std::string normalised(std::string_view text);

/// After normalising. A stray byte counts as one.
std::vector<std::string> characters_of(std::string_view typed);

}  // namespace stringscope
