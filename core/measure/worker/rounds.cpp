#include "core/measure/worker/rounds.h"

namespace stringscope {
namespace {

template <class Rate>
Figure figure_of(const std::vector<Round>& rounds, Rate rate) {
  std::vector<double> rates(rounds.size());
  std::ranges::transform(rounds, rates.begin(), rate);
  return Figure::of(std::move(rates));
}

double items_in(const Round& round) {
  return static_cast<double>(std::max<std::uint64_t>(round.items, 1));
}

}  // namespace

Figure Rounds::seconds_a_query() const {
  return figure_of(rounds, [](const Round& round) {
    return round.seconds / static_cast<double>(round.queries);
  });
}

Figure Rounds::seconds_an_item() const {
  return figure_of(rounds, [](const Round& round) { return round.seconds / items_in(round); });
}

Figure Rounds::items_a_second() const {
  return figure_of(rounds, [](const Round& round) { return items_in(round) / round.seconds; });
}

Rounds time_rounds(const Budget& budget, const std::function<Round(Interval queries)>& run,
                   std::uint64_t supply) {
  constexpr std::uint64_t rounds_of_warming = 2;
  const std::uint64_t largest_round =
      std::max<std::uint64_t>(1, supply / (rounds_of_warming + wanted_runs));
  constexpr std::uint64_t enough_to_average = 16;
  constexpr std::size_t fewest_rounds = 3;
  Interval queries = Interval::of(0, 1);
  for (;; queries = Interval::of(queries.end, 2 * queries.size())) {
    const Stopwatch with_preparation;
    const bool is_full =
        run(queries).seconds >= budget.round_seconds / 2 && queries.size() >= enough_to_average;
    if (is_full || 2 * queries.size() > largest_round ||
        with_preparation.seconds() >= 4 * budget.round_seconds)
      break;
  }
  Rounds timed;
  const Stopwatch in_all;
  while (timed.rounds.size() <
         (in_all.seconds() < budget.repeat_seconds ? wanted_runs : fewest_rounds)) {
    // A round starts with the same queries for every subject.
    timed.rounds.push_back(run(
        Interval::of((timed.rounds.size() + rounds_of_warming) * largest_round, queries.size())));
    timed.rounds.back().queries = queries.size();
  }
  return timed;
}

std::vector<std::uint64_t> first_answers(
    const Budget& budget, const std::function<std::uint64_t(std::uint64_t query)>& ask) {
  const Stopwatch watch;
  std::vector<std::uint64_t> answers{ask(0)};
  while (answers.size() < 16 && watch.seconds() < 2 * budget.round_seconds)
    answers.push_back(ask(answers.size()));
  return answers;
}

}  // namespace stringscope
