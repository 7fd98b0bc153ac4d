#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/measure/metrics.h"

namespace stringscope {

/// The median of some runs, with the least and the greatest.
struct Figure {
  double median = 0;
  double low = 0;
  double high = 0;
  std::uint64_t runs = 1;

  static Figure exactly(double value) { return {value, value, value}; }
  static Figure exactly(std::uint64_t value) { return exactly(static_cast<double>(value)); }
  /// There must be one.
  static Figure of(std::vector<double> runs);

  bool operator==(const Figure&) const = default;
};

/// By the name of the metric, in its base unit.
using Figures = std::map<std::string, Figure, std::less<>>;

/// One row of a table, and one mark in each plot of that table.
struct Measurement {
  std::string table;
  /// The curve that it is on.
  std::string series{};
  /// A kind or method with its settings. Empty for figures of the text alone.
  std::string subject{};
  /// A generator with its settings. Empty for the user's text.
  std::string generator{};
  Figures figures{};
  /// Why there are no results, if there are none. The figures then only say what was to be tried.
  std::string gap{};

  std::optional<double> value(std::string_view figure) const;
  bool operator==(const Measurement&) const = default;
};

/// One metric of a table against another, with a curve for each series.
struct Plot {
  enum class Scale { linear, log_x, log_y, log_both };
  enum class Marking { none, pareto_front, crossovers };

  std::string page;
  std::string table;
  /// Empty for a bar for each series.
  std::string x;
  /// If it ends in a slash, there is a curve, or a piece of each bar, for each part of the metric.
  std::string y;
  Scale scale = Scale::log_both;
  Marking marking = Marking::none;

  bool has_log_x() const { return scale == Scale::log_x || scale == Scale::log_both; }
  bool has_log_y() const { return scale == Scale::log_y || scale == Scale::log_both; }
  bool is_by_part() const { return y.ends_with('/'); }
  bool operator==(const Plot&) const = default;
};

/// The tables that the advice is drawn from.
inline constexpr const char* profile_table = "The text";
inline constexpr const char* indexes_table = "Indexes";

/// All that a run found, and how to draw it.
struct Comparison {
  /// Empty for a comparison of chosen kinds.
  std::string experiment{};
  bool is_full_size = false;
  /// Empty if the experiment has its own texts.
  std::string text_name{};
  /// How much of the text was measured, and how much there is.
  std::uint64_t measured_bytes = 0;
  std::uint64_t text_bytes = 0;
  std::vector<Plot> plots{};
  std::vector<Measurement> measurements{};
  /// How many answers were compared with another subject's, and the pairs that differed.
  std::uint64_t answers_compared = 0;
  std::vector<std::string> disagreements{};
  bool is_complete = false;

  /// Each in the order of its first appearance.
  std::vector<std::string> pages() const;
  std::vector<std::string> tables() const;
  std::vector<const Measurement*> rows_of(std::string_view table) const;

  bool operator==(const Comparison&) const = default;
};

/// The figures that any of these rows has, in the order of `all_metrics`.
std::vector<std::string> columns_of(const std::vector<const Measurement*>& rows);

/// Those that a reader of this table needs. Unless a plot draws them, that leaves out the parts of
/// a metric, and sizes that every row merely repeats.
std::vector<std::string> shown_columns(const Comparison& comparison, std::string_view table);

/// The median, and half the spread if there were several runs: "4.20 µs ±3%".
std::string readable_figure(const Figure& figure, Unit unit);

}  // namespace stringscope
