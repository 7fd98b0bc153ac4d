#include "core/measure/experiments/planning.h"
#include "core/measure/subjects.h"

namespace stringscope {
namespace {

using enum Task;
using enum Plot::Scale;
using enum Plot::Marking;

constexpr const char* lce_table = "LCE methods";
constexpr const char* by_size = "Building, by text size";
constexpr const char* by_length = "Counting, by pattern length";
constexpr const char* by_occurrences = "Locating, by occurrences";

std::vector<Plot> plots_for(bool has_indexes, bool has_lce) {
  std::vector<Plot> plots;
  if (has_indexes) {
    plots = {{"Space and time", indexes_table, "index_share", "count_symbol_seconds", log_both,
              pareto_front},
             {"Space and time", indexes_table, "index_share", "locate_occurrence_seconds", log_both,
              pareto_front},
             {"Queries", by_length, "pattern_length", "count_seconds"},
             {"Queries", by_occurrences, "occurrences", "locate_seconds"}};
  }
  if (has_lce)
    plots.push_back({"Extensions", lce_table, "peak_bytes", "lce_seconds", log_both, pareto_front});
  plots.push_back({"Building", by_size, "text_bytes", "build_seconds"});
  plots.push_back({"Building", by_size, "text_bytes", "peak_bytes"});
  if (has_indexes) {
    plots.push_back({"Parts", indexes_table, "", "index_bytes/", linear});
    plots.push_back({"Extract and accesses", indexes_table, "", "extract_speed", log_y});
    plots.push_back({"Extract and accesses", by_occurrences, "occurrences", "accesses"});
  }
  return plots;
}

}  // namespace

Plan plan_kinds(const Occasion& occasion, const std::vector<std::string>& subjects) {
  const std::uint64_t size = occasion.text.size();
  const auto is_lce = [](const std::string& subject) { return find_subject(subject).is_lce; };
  const bool has_indexes = !std::ranges::all_of(subjects, is_lce);
  Plan plan{.plots = plots_for(has_indexes, std::ranges::any_of(subjects, is_lce))};

  std::vector<Probe> bands;
  if (has_indexes)
    bands = probes_by_occurrences(by_occurrences, {locate, accesses}, occasion.text, 4096,
                                  occasion.progress);
  // Patterns at random would have from one to millions of occurrences, and a slow kind tries few.
  Probe summary{indexes_table, {build, count, locate, extract, accesses}};
  summary.length = 20;
  for (const Probe& band : bands) {
    if (band.given.at("occurrences").median < 1024) summary.patterns = band.patterns;
  }
  std::vector<Probe> of_index{summary, {by_size, {build}}};
  append(of_index, probes_by_length(by_length, {count}, growing(4, 1024, 4), size));
  append(of_index, bands);
  const std::vector<Probe> of_lce{{lce_table, {build, lce, accesses}}, {by_size, {build}}};

  plan.cases.push_back({"", {"", size}, {{profile_table, {profile}}}});
  for (const std::string& subject : subjects)
    plan.cases.push_back({subject, {"", size}, is_lce(subject) ? of_lce : of_index});
  for (const std::uint64_t part : {size / 6, size / 36, size / 216}) {
    for (const std::string& subject : subjects) {
      if (part >= 10'000) plan.cases.push_back({subject, {"", part}, {{by_size, {build}}}});
    }
  }
  return plan;
}

}  // namespace stringscope
