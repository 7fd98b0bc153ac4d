#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "core/base/message.h"

namespace stringscope {

/// Whether the first bytes of a file have a NUL that is not explained by UTF-16, UTF-32 or the
/// padding that a truncated log starts with.
bool looks_binary(std::string_view start);

struct EncodingHints {
  /// By the user. Only a byte-order mark overrules it.
  std::string chosen{};
  /// By the file itself, as in HTML.
  std::string declared{};
};

struct Decoding {
  std::string encoding;
  /// Names the file, if the encoding is an unsure guess or some bytes do not fit it.
  std::optional<Message> warning{};
};

/// Turns a file's bytes into normalised UTF-8 without a byte-order mark, for `take`, in pieces.
Decoding decode_text(std::string_view name, std::string_view bytes,
                     const std::function<void(std::string_view)>& take,
                     const EncodingHints& hints = {});

}  // namespace stringscope
