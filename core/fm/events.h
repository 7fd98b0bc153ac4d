#pragma once

#include "core/base/trace.h"

namespace stringscope {

/// Backward search put one more symbol in front of what it has matched.
struct Extend {
  static constexpr std::string_view name = "extend";
  Symbol symbol;
  Rows rows;
  Variables variables() const {
    return {{"symbol", symbol}, {"begin", rows.begin}, {"end", rows.end}};
  }
};

/// Locate sets out from a row.
struct StartWalk {
  static constexpr std::string_view name = "walk";
  Row row;
  Variables variables() const { return {{"row", row}}; }
};

/// Locate went one symbol back in the text, and is now at `row`.
struct StepBack {
  static constexpr std::string_view name = "lf";
  Symbol symbol;
  Row row;
  std::uint64_t steps;
  Variables variables() const { return {{"symbol", symbol}, {"row", row}, {"steps", steps}}; }
};

/// Locate went one symbol on in the text, by Ψ, and is now at `row`.
struct StepForward {
  static constexpr std::string_view name = "psi";
  Row row;
  std::uint64_t steps;
  Variables variables() const { return {{"row", row}, {"steps", steps}}; }
};

/// Extract sets out from a position whose row is known.
struct StartReading {
  static constexpr std::string_view name = "anchor";
  Position position;
  Row row;
  Variables variables() const { return {{"offset", position}, {"row", row}}; }
};

/// Extract read the symbol at `position`, and is now at that position's row.
struct ReadSymbol {
  static constexpr std::string_view name = "read";
  Symbol symbol;
  Position position;
  Row row;
  Variables variables() const { return {{"symbol", symbol}, {"offset", position}, {"row", row}}; }
};

}  // namespace stringscope
