#pragma once

#include "core/base/trace.h"

// The events that the searches of several kinds have, besides `Done`.

namespace stringscope {

struct Occurrence {
  static constexpr std::string_view name = "occurrence";
  Position position;
  /// From the LZ-index: 1 in one phrase, 2 across two, 3 across more. Otherwise 0.
  std::uint64_t type = 0;
  Variables variables() const {
    if (type == 0) return {{"offset", position}};
    return {{"offset", position}, {"type", type}};
  }
};

/// The pattern was cut after `at` symbols. What ends with the first part is in these rows of a
/// grid, and what starts with the second is in these columns.
struct Split {
  static constexpr std::string_view name = "split";
  std::uint64_t at;
  Interval rows;
  Interval columns;
  Variables variables() const {
    return {{"at", at},
            {"row_begin", rows.begin},
            {"row_end", rows.end},
            {"column_begin", columns.begin},
            {"column_end", columns.end}};
  }
};

/// What a bounded trace left out.
struct Omitted {
  static constexpr std::string_view name = "omitted";
  std::uint64_t occurrences;
  std::uint64_t steps;
  Variables variables() const { return {{"occurrences", occurrences}, {"steps", steps}}; }
};

}  // namespace stringscope
