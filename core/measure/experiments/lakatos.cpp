#include "core/measure/experiments/planning.h"

namespace stringscope {

// Sections 5.3 to 5.5. As in his runs, each query starts with an empty cache.
Plan plan_lakatos(const Occasion& occasion) {
  using enum Task;
  using enum Plot::Scale;
  const std::string blocks = "Block size and coder";
  const std::string marks = "Mark distance and marking";
  const std::string sorters = "Sorters";
  Plan plan{.plots = {{blocks, blocks, "block", "index_share", log_x},
                      {blocks, blocks, "block", "count_symbol_seconds"},
                      {blocks, blocks, "block", "locate_occurrence_seconds"},
                      {marks, marks, "sample", "index_share", log_x},
                      {marks, marks, "sample", "locate_occurrence_seconds"},
                      {sorters, sorters, "text_bytes", "build_seconds/Sorting suffixes"},
                      {sorters, sorters, "text_bytes", "peak_bytes"}}};
  const CaseText text{"", occasion.text.size()};
  // Patterns with a few occurrences: enough for the walks to outweigh the search, and too few to
  // fill the cache.
  Probe probe{"", {count, locate}};
  for (const Probe& band :
       probes_by_occurrences("", probe.tasks, occasion.text, 16, occasion.progress))
    probe.patterns = band.patterns;
  probe.is_cold = true;
  const auto vary = [&](const std::string& table, const std::string& series, const char* name,
                        const std::vector<std::uint64_t>& values) {
    for (const std::uint64_t value : values) {
      probe.table = table;
      probe.given = given(name, value);
      plan.cases.push_back({with_setting(series, name, value), text, {probe}, series});
    }
  };
  for (const char* series : {"fm-small:coder=range", "fm-small:coder=huffman"})
    vary(blocks, series, "block", growing(128, 8192, 2));
  for (const char* series : {"fm-small:marks=position", "fm-small:marks=symbol"})
    vary(marks, series, "sample", growing(4, 128, 2));
  for (const std::uint64_t size : {text.size / 16, text.size / 4, text.size}) {
    for (const std::string sorter : {"divsufsort", "skew", "deep-shallow"}) {
      if (size > 0)
        plan.cases.push_back({"fm-small:sorter=" + sorter, {"", size}, {{sorters, {build}}}});
    }
  }
  return plan;
}

}  // namespace stringscope
