#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/text/text_coding.h"

namespace stringscope {

/// How a typed pattern is to be understood.
struct MatchOptions {
  bool hex = false;

  bool operator==(const MatchOptions&) const = default;
};

/// The bytes to search an index of this coding for. Nothing if the pattern cannot be spelt in it,
/// and so does not occur. Throws an `Error` for an empty pattern or bad hexadecimal.
std::optional<std::string> pattern_bytes(std::string_view typed, const TextCoding& coding,
                                         const MatchOptions& options = {});

}  // namespace stringscope
