#pragma once

#include "core/fm/events.h"
#include "core/suffix/suffix_samples.h"
#include "core/text/document_table.h"

namespace stringscope {

/// A tracer that holds each step of an extraction against the samples and the document table. If
/// the whole text passes, the stretches join up into one cycle through all rows, so L is a BWT.
class ConsistencyCheck {
 public:
  ConsistencyCheck(const SuffixSamples& samples, const DocumentTable& documents)
      : samples_(samples), documents_(documents) {}

  void operator()(const Event auto& /*event*/) const {}

  void operator()(const ReadSymbol& read) const {
    const bool is_multiple = read.position.value % samples_.rate() == 0;
    expect_intact(samples_.is_sampled(read.row) == is_multiple, "marks");
    if (is_multiple) {
      expect_intact(samples_.position_in(samples_.slot_of(read.row)) == read.position,
                    "position samples");
    }
    if (read.position.value > 0 && read.position.value % samples_.anchor_rate() == 0) {
      expect_intact(samples_.anchor_after(read.position - 1).row == read.row, "row samples");
    }
    if (!is_byte(read.symbol)) {
      expect_intact(read.symbol == Symbol::separator && documents_.is_separator(read.position),
                    "separators");
    }
  }

 private:
  const SuffixSamples& samples_;
  const DocumentTable& documents_;
};

}  // namespace stringscope
