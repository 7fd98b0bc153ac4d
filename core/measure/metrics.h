#pragma once

#include <span>
#include <string>
#include <string_view>

namespace stringscope {

enum class Unit { number, bytes, seconds, bytes_a_second, share_of_text, bits };

/// What a figure is of. A part of it is named as in `index_bytes/bwt`.
struct Metric {
  std::string_view name;
  const char* title;
  /// For the head of a column.
  const char* short_title;
  Unit unit;
};

/// In the order of a table's columns.
std::span<const Metric> all_metrics();

/// Of a figure or of its part. Null for one that only a later version knows.
const Metric* find_metric(std::string_view figure);
Unit unit_of(std::string_view figure);

/// What follows the slash, or nothing.
std::string_view part_in(std::string_view figure);

/// The name of its part, or else its metric's short title.
std::string column_heading(std::string_view figure);

/// With three digits and its unit, such as "4.20 µs".
std::string readable_amount(double value, Unit unit);

}  // namespace stringscope
