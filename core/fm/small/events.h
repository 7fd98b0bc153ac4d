#pragma once

#include "core/base/trace.h"

// The stations of one rank in a `CompressedColumn`.

namespace stringscope {

struct FindBlock {
  static constexpr std::string_view name = "block";
  Symbol symbol;
  Row row;
  std::uint64_t half;
  /// From the half's edge.
  std::uint64_t distance;
  Variables variables() const {
    return {{"symbol", symbol}, {"row", row}, {"block", half / 2}, {"distance", distance}};
  }
};

struct AskCache {
  static constexpr std::string_view name = "cache";
  bool is_hit;
  Variables variables() const { return {{"hit", std::uint64_t{is_hit}}}; }
};

struct DecodeHalf {
  static constexpr std::string_view name = "decode";
  std::uint64_t symbols;
  Variables variables() const { return {{"symbols", symbols}}; }
};

struct AddCounts {
  static constexpr std::string_view name = "rank";
  std::uint64_t before;
  std::uint64_t inside;
  /// Between the edge and the row.
  std::uint64_t passed;
  std::uint64_t rank;
  Variables variables() const {
    return {{"before", before}, {"inside", inside}, {"passed", passed}, {"rank", rank}};
  }
};

}  // namespace stringscope
