#pragma once

#include <span>

#include "core/base/lanes.h"
#include "core/fm/events.h"
#include "core/fm/last_column.h"
#include "core/suffix/suffix_samples.h"
#include "core/text/search_events.h"

namespace stringscope {

/// The text positions of up to `max_lanes` rows (Lakatos, section 3.3). Each walks back through the
/// text until it is at a sampled row; the sample plus the steps taken is where it started. All walk
/// in lock step, and `rows` is used up.
template <LastColumn Bwt, Tracer Trace>
void locate_rows(const Bwt& bwt, const SuffixSamples& samples, std::span<Row> rows,
                 std::span<Position> positions, Trace& trace) {
  struct Arrival {
    Row row;
    std::uint32_t walk;
    std::uint32_t steps;
  };
  PerLane<Arrival> arrivals;
  PerLane<std::uint32_t> walk_in;
  PerLane<Symbol> symbols;
  for (std::uint32_t lane = 0; lane < rows.size(); ++lane) {
    walk_in[lane] = lane;
    trace(StartWalk{rows[lane]});
  }

  std::size_t arrived = 0;
  for (std::uint32_t steps = 0; !rows.empty(); ++steps) {
    expect_intact(steps < samples.rate(), "a walk meets no sample");
    // Each lane is written to both lists and counted in one, since a branch here cannot be
    // predicted.
    std::size_t going_on = 0;
    for (std::size_t lane = 0; lane < rows.size(); ++lane) {
      const std::size_t is_there = samples.is_sampled(rows[lane]) ? 1 : 0;
      arrivals[arrived] = {rows[lane], walk_in[lane], steps};
      arrived += is_there;
      rows[going_on] = rows[lane];
      walk_in[going_on] = walk_in[lane];
      going_on += 1 - is_there;
    }
    rows = rows.first(going_on);
    bwt.step_back(rows, symbols);
    for (std::size_t lane = 0; lane < rows.size(); ++lane) {
      samples.prefetch_mark(rows[lane]);
      trace(StepBack{symbols[lane], rows[lane], steps + 1});
    }
  }

  for (const auto [row, walk, steps] : std::span(arrivals.data(), arrived)) {
    positions[walk] = samples.position_in(samples.slot_of(row)) + steps;
    expect_intact(positions[walk].value < bwt.first_column().all_rows().size(), "position samples");
    trace(Occurrence{positions[walk]});
  }
}

}  // namespace stringscope
