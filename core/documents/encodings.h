#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace stringscope {

inline constexpr std::size_t bytes_to_sniff = 8192;
inline constexpr std::string_view utf8_name = "UTF-8";
inline constexpr std::string_view utf8_mark = "\xEF\xBB\xBF";

struct EncodingGuess {
  std::string name;
  bool is_sure = true;
};

/// UTF-16 or UTF-32, by a byte-order mark or by how the first bytes read.
std::optional<std::string> wide_encoding_of(std::string_view start);

/// `declared` is what the file says of itself, if anything. It counts unless the bytes say
/// otherwise.
EncodingGuess guess_encoding(std::string_view bytes, std::string_view declared = {});

/// Throws an `Error` unless there is a converter of this name.
void check_encoding(const std::string& name);
bool is_utf8(const std::string& encoding);

struct Converted {
  std::string text;
  /// Each invalid sequence becomes U+FFFD.
  std::size_t invalid = 0;
  std::size_t first_invalid_byte = 0;
};

Converted to_utf8(std::string_view bytes, const std::string& encoding);

}  // namespace stringscope
