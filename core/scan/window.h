#pragma once

#include <algorithm>

#include "core/scan/events.h"
#include "core/text/search_events.h"

namespace stringscope {

/// A pattern sliding under one document. Every scan is made of its three moves: compare, report and
/// shift.
template <Tracer Trace, class Report>
class Window {
 public:
  /// `report` takes each occurrence, and returns whether more are wanted.
  Window(Bytes document, Position start, Bytes pattern, Trace& trace, Report& report)
      : rest_(document), position_(start), pattern_(pattern), trace_(trace), report_(report) {}

  bool is_in_text() const { return pattern_.size() <= rest_.size(); }
  Position position() const { return position_; }
  Trace& trace() const { return trace_; }

  /// The text under the window, and after it.
  Bytes rest() const { return rest_; }

  bool matches_at(std::size_t index) const {
    const bool is_equal = rest_[index] == pattern_[index];
    trace_(Compare{position_, index, is_equal});
    return is_equal;
  }

  /// The first index from `index` on that differs, or the pattern's length.
  std::size_t match_forwards(std::size_t index) const {
    while (index < pattern_.size() && matches_at(index)) ++index;
    return index;
  }

  /// How far down from `end` everything matches, but not below `floor`.
  std::size_t match_backwards(std::size_t end, std::size_t floor) const {
    while (end > floor && matches_at(end - 1)) --end;
    return end;
  }

  void report() {
    trace_(Occurrence{position_});
    if (!report_(position_)) rest_ = {};
  }

  void shift(std::size_t distance, std::size_t known = 0) {
    rest_.remove_prefix(std::min(distance, rest_.size()));
    position_ = position_ + distance;
    if (is_in_text()) trace_(Shift{position_, distance, known});
  }

 private:
  Bytes rest_;
  Position position_;
  Bytes pattern_;
  Trace& trace_;
  Report& report_;
};

}  // namespace stringscope
