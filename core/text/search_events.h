#pragma once

#include "core/base/trace.h"

// The events that the search of every kind has, besides `Done`.

namespace stringscope {

struct Occurrence {
  static constexpr std::string_view name = "occurrence";
  Position position;
  Variables variables() const { return {{"offset", position}}; }
};

/// What a bounded trace left out.
struct Omitted {
  static constexpr std::string_view name = "omitted";
  std::uint64_t occurrences;
  std::uint64_t steps;
  Variables variables() const { return {{"occurrences", occurrences}, {"steps", steps}}; }
};

}  // namespace stringscope
