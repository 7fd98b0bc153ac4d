#pragma once

#include <algorithm>
#include <span>

#include "core/base/lanes.h"
#include "core/fm/events.h"
#include "core/fm/last_column.h"
#include "core/suffix/suffix_samples.h"

namespace stringscope {

/// Reads text backwards out of a BWT (Lakatos, section 3.3). A range is cut at the positions whose
/// rows are known, and the stretches between them are read in lock step.
template <LastColumn Bwt, Tracer Trace>
class TextReader {
 public:
  /// With one lane, the steps come in the order in which a person would take them.
  TextReader(const Bwt& bwt, Trace& trace, std::size_t lanes = max_lanes)
      : bwt_(bwt), trace_(trace), capacity_(lanes) {}

  /// `out` has the bytes of `range` once `finish` has been called.
  void read(const SuffixSamples& samples, TextRange range, char* out) {
    for (Position begin = range.begin; begin < range.end;) {
      const SuffixSamples::Anchor anchor = samples.anchor_after(begin);
      read_from(anchor, {begin, std::min(anchor.position, range.end)}, out + (begin - range.begin));
      begin = anchor.position;
    }
  }

  /// Reads a range that is not empty in one walk, from an anchor at or after its end.
  void read_from(SuffixSamples::Anchor anchor, TextRange range, char* out) {
    trace_(StartReading{anchor.position, anchor.row});
    rows_[lanes_] = anchor.row;
    stretches_[lanes_] = {range.begin, anchor.position - range.begin, range.size() - 1, out};
    if (++lanes_ == capacity_) finish();
  }

  void finish() {
    for (std::uint64_t steps = 1; lanes_ > 0; ++steps) {
      const std::size_t lanes = lanes_;
      bwt_.step_back({rows_.data(), lanes}, symbols_);
      bool is_any_done = false;
      for (std::size_t lane = 0; lane < lanes; ++lane) {
        const Stretch stretch = stretches_[lane];
        const std::uint64_t offset = stretch.length - steps;
        // Symbols beyond the range land on its last byte, which is written rightly after them.
        stretch.out[std::min(offset, stretch.last_offset)] = byte_of(symbols_[lane]);
        trace_(ReadSymbol{symbols_[lane], stretch.begin + offset, rows_[lane]});
        is_any_done |= offset == 0;
      }
      if (is_any_done) drop_stretches_of_length(steps);
    }
  }

 private:
  struct Stretch {
    Position begin;
    std::uint64_t length;  // Up to the anchor.
    std::uint64_t last_offset;
    char* out;
  };

  void drop_stretches_of_length(std::uint64_t length) {
    for (std::size_t lane = 0; lane < lanes_;) {
      if (stretches_[lane].length == length) {
        stretches_[lane] = stretches_[--lanes_];
        rows_[lane] = rows_[lanes_];
      } else {
        ++lane;
      }
    }
  }

  const Bwt& bwt_;
  Trace& trace_;
  std::size_t capacity_;
  std::size_t lanes_ = 0;
  PerLane<Row> rows_;
  PerLane<Symbol> symbols_;
  PerLane<Stretch> stretches_;
};

}  // namespace stringscope
