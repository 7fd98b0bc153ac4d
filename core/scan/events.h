#pragma once

#include "core/base/trace.h"

// In these, `window` is where the pattern lies in the text.

namespace stringscope {

struct Compare {
  static constexpr std::string_view name = "compare";
  Position window;
  std::uint64_t index;
  bool is_equal;
  Variables variables() const {
    return {{"offset", window}, {"index", index}, {"equal", std::uint64_t{is_equal}}};
  }
};

struct Shift {
  static constexpr std::string_view name = "shift";
  Position window;
  std::uint64_t distance;
  /// How many of the pattern's first symbols are known to match there.
  std::uint64_t known;
  Variables variables() const { return {{"offset", window}, {"by", distance}, {"known", known}}; }
};

struct HashWindow {
  static constexpr std::string_view name = "hash";
  Position window;
  std::uint64_t hash;
  std::uint64_t wanted;
  Variables variables() const { return {{"offset", window}, {"hash", hash}, {"wanted", wanted}}; }
};

}  // namespace stringscope
