#pragma once

#include "core/base/common_prefix.h"
#include "core/lce/lce.h"

// DirectComp (Kristensen, section 3.1.1), which needs nothing but the text.

namespace stringscope {

/// Calls `agrees` with each offset below `limit`, up to the first where it is false.
template <class Agrees, Tracer Trace>
std::uint64_t compare_letters(std::uint64_t limit, Agrees agrees, Trace& trace) {
  for (std::uint64_t offset = 0; offset < limit; ++offset) {
    const bool is_equal = agrees(offset);
    trace(Leap{offset, 1, is_equal ? 1U : 0U});
    if (!is_equal) return offset;
  }
  return limit;
}

struct LetterByLetter {
  Array<char> text;

  template <Tracer Trace>
  std::uint64_t length(Extension query, Trace& trace) const {
    return compare_letters(
        query.limit,
        [&](std::uint64_t offset) { return text[query.i + offset] == text[query.j + offset]; },
        trace);
  }
  static std::uint64_t size_in_bytes() { return 0; }
};

struct VectorByVector {
  Array<char> text;

  template <Tracer Trace>
  std::uint64_t length(Extension query, Trace& trace) const {
    const std::uint64_t agreed = common_prefix(&text[query.i], &text[query.j], query.limit);
    trace(Leap{0, std::min(agreed + 1, query.limit), agreed});
    return agreed;
  }
  static std::uint64_t size_in_bytes() { return 0; }
};

}  // namespace stringscope
