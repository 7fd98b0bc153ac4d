#include "core/measure/experiments/planning.h"

namespace stringscope {

// The paper has no measurements. These test its two bounds: O(z lg(n/z)) edges, and O(lg m) splits.
Plan plan_christiansen(const Occasion& occasion) {
  const std::string sizes = "Grammar size";
  const std::string splits = "Splits";
  Plan plan{.plots = {{sizes, sizes, "copies", "grammar_size/"},
                      {sizes, sizes, "copies", "edges_to_bound", Plot::Scale::log_x},
                      {sizes, sizes, "copies", "index_share"},
                      {splits, splits, "pattern_length", "splits", Plot::Scale::log_x},
                      {splits, splits, "pattern_length", "count_seconds"}}};
  const std::uint64_t size = occasion.is_full_size ? 1 << 24 : 1 << 20;
  for (const std::uint64_t copies : growing(1, 4096, 4)) {
    std::vector<Probe> probes{{sizes, {Task::grammar_size}, 0, {}, given("copies", copies)}};
    if (copies == 64)
      append(probes,
             probes_by_length(splits, {Task::splits, Task::count}, growing(4, 1 << 14, 2), size));
    plan.cases.push_back(
        {"grammar", {with_setting("copies:distance=10000", "copies", copies), size}, probes});
  }
  return plan;
}

}  // namespace stringscope
