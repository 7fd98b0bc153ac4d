#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "core/base/error.h"
#include "core/base/symbol.h"

// A block of the BWT after move-to-front (Lakatos, section 4.3.2) and the coding of zero runs.

namespace stringscope {

/// 0 and 1 are the digits, worth 1 and 2, of the length of a run of zeros, lowest first. A larger
/// token is one more than a place in the move-to-front list.
using Token = std::uint16_t;

inline constexpr Token first_move_token = 2;
inline constexpr std::size_t token_count = symbol_count + 1;

/// `list` is the move-to-front list to start with. It must have every symbol of the block.
std::vector<Token> tokenise(std::span<const Symbol> block, std::vector<Symbol> list);

/// Fills `out` with the start of a block, from as many calls to `next_token` as that takes.
template <class NextToken>
void untokenise(NextToken next_token, std::span<Symbol> list, std::span<Symbol> out) {
  std::size_t digit_weight = 1;
  while (!out.empty()) {
    const Token token = next_token();
    if (token < first_move_token) {
      const std::size_t length = std::min(digit_weight << token, out.size());
      std::fill_n(out.begin(), length, list[0]);
      out = out.subspan(length);
      digit_weight *= 2;
      continue;
    }
    expect_intact(token <= list.size(), "a block of the BWT");
    Symbol carried = list[0];
    for (std::size_t place = 1; place < token; ++place) std::swap(carried, list[place]);
    out[0] = list[0] = carried;
    out = out.subspan(1);
    digit_weight = 1;
  }
}

}  // namespace stringscope
