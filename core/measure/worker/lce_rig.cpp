#include "core/lce/catalogue.h"
#include "core/measure/random_stream.h"
#include "core/measure/subjects.h"
#include "core/measure/worker/build_timer.h"
#include "core/measure/worker/rigs.h"
#include "core/measure/worker/rounds.h"

namespace stringscope {
namespace {

class LceRig final : public Rig {
 public:
  LceRig(const Collection& text, const LceRecipe& recipe, const Budget& budget)
      : size_(text.size()), budget_(budget) {
    costs = time_builds(
        budget, text.size(),
        [&](const Progress& progress) { lce_ = build_lce(text, recipe, progress); },
        [&] { lce_.reset(); });
    sizes["index_bytes"] = Figure::exactly(lce_->size_in_bytes());
  }

  void measure(Task task, const Probe& probe, Findings& findings) override {
    if (task == Task::lce) time_queries(probe, findings);
    if (task == Task::accesses) count_accesses(probe, findings.figures);
    // The blend builds its tables when the queries have paid for them.
    sizes["index_bytes"] = Figure::exactly(lce_->size_in_bytes());
  }

 private:
  /// In a text of one letter, the later position alone decides the answer (Kristensen 4.7.1).
  PositionPair pair_of(const Probe& probe, std::uint64_t query) const {
    RandomStream random(query);
    if (probe.length == 0 || probe.length >= size_)
      return {Position(random.below(size_)), Position(random.below(size_))};
    return {Position(random.below(size_ - probe.length)), Position(size_ - probe.length)};
  }

  void time_queries(const Probe& probe, Findings& findings) const {
    findings.answers["lce " + std::to_string(probe.length)] =
        first_answers(budget_, [&](std::uint64_t query) {
          const auto [first, second] = pair_of(probe, query);
          return lce_->length(first, second);
        });
    const auto run = [&](Interval queries) {
      std::vector<PositionPair> pairs;
      for (std::uint64_t query = queries.begin; query < queries.end; ++query)
        pairs.push_back(pair_of(probe, query));
      std::vector<std::uint64_t> lengths(pairs.size());
      const Stopwatch watch;
      lce_->lengths(pairs, lengths);
      return Round{watch.seconds()};
    };
    findings.figures["lce_seconds"] = time_rounds(budget_, run).seconds_a_query();
  }

  void count_accesses(const Probe& probe, Figures& figures) const {
    std::vector<double> accesses;
    for (std::uint64_t query = 0; query < traced_queries; ++query) {
      const Recording trace = lce_->trace(pair_of(probe, query));
      accesses.push_back(static_cast<double>(trace.steps().size() - 1 + trace.dropped()));
    }
    figures["accesses"] = Figure::exactly(Figure::of(accesses).median);
  }

  std::uint64_t size_;
  Budget budget_;
  std::unique_ptr<Lce> lce_;
};

}  // namespace

std::unique_ptr<Rig> lce_rig(const Collection& text, const std::string& subject,
                             const Budget& budget) {
  return std::make_unique<LceRig>(
      text,
      LceRecipe{find_subject(subject).own_name(), Spelling::parse(subject).settings, budget.memory},
      budget);
}

}  // namespace stringscope
