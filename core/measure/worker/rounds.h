#pragma once

#include <chrono>
#include <functional>
#include <vector>

#include "core/base/positions.h"
#include "core/measure/cases.h"

namespace stringscope {

class Stopwatch {
 public:
  /// Never 0, so that it can divide.
  double seconds() const {
    return std::max(
        1e-9, std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count());
  }

 private:
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

inline constexpr std::size_t wanted_runs = 5;
inline constexpr std::size_t traced_queries = 9;
inline constexpr std::uint64_t ample_supply = 7 << 18;

/// The time of some queries alone, without their preparation, and the symbols or occurrences that
/// they dealt with.
struct Round {
  double seconds = 0;
  std::uint64_t items = 0;
  std::uint64_t queries = 0;
};

struct Rounds {
  std::vector<Round> rounds;

  Figure seconds_a_query() const;
  Figure seconds_an_item() const;
  Figure items_a_second() const;
};

/// Warms up on ever more queries, until they fill a round, and then times the rounds. `run` takes
/// the numbers of the queries to ask, and none comes twice. They stay below `supply`, if that is 7
/// or more.
Rounds time_rounds(const Budget& budget, const std::function<Round(Interval queries)>& run,
                   std::uint64_t supply = ample_supply);

/// What `ask` returns for the first queries: sixteen of them, or fewer if they are slow.
std::vector<std::uint64_t> first_answers(
    const Budget& budget, const std::function<std::uint64_t(std::uint64_t query)>& ask);

}  // namespace stringscope
