#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string_view>

#include "core/base/message.h"

namespace stringscope {

inline constexpr std::size_t bytes_to_sniff = 8192;

/// Whether the first bytes of a file have a NUL that is not explained by a byte-order mark or by
/// the padding that a truncated log starts with.
bool looks_binary(std::string_view start);

/// Turns a file's bytes into normalised UTF-8 without a byte-order mark, for `take`, in pieces.
/// A file is UTF-8 unless its byte-order mark says otherwise. If it does not look like that, it is
/// taken all the same, and the result is a warning that names it.
std::optional<Message> decode_text(std::string_view name, std::string_view bytes,
                                   const std::function<void(std::string_view)>& take);

}  // namespace stringscope
