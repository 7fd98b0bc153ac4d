#pragma once

#include <string>
#include <string_view>

namespace stringscope {

/// Bytes that are no part of a UTF-8 character become `\xC5`.
std::string with_stray_bytes_spelt(std::string_view bytes);

/// So do control bytes, but for `\n` and `\t`, and a backslash is doubled. `unescaped` undoes it.
std::string escaped(std::string_view bytes);
std::string unescaped(std::string_view text);

std::string spelt_byte(char byte);

}  // namespace stringscope
