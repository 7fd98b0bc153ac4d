#include "core/suffix/suffix_samples.h"

#include <type_traits>

namespace stringscope {

SuffixSamples::SuffixSamples(const SuffixArray& suffixes, std::uint64_t rate,
                             const Progress& progress)
    : rate_(rate) {
  const auto sample = [&]<class Entry>(const Buffer<Entry>& starts) {
    using Unsigned = std::make_unsigned_t<Entry>;  // Narrow division is much the faster.
    const std::uint64_t text_size = starts.size() - 1;
    BitVector::Builder marks(starts.size());
    PackedArray::Builder positions(text_size / rate + 1, bits_for(text_size / rate));
    PackedArray::Builder rows(text_size / anchor_rate() + 1, bits_for(text_size));
    std::uint64_t slot = 0;
    for (std::uint64_t row = 0; row < starts.size(); ++row) {
      if (row % (1 << 20) == 0) progress.check();
      const auto start = static_cast<Unsigned>(starts[row]);
      if (start % static_cast<Unsigned>(rate) != 0) continue;
      const std::uint64_t multiple = start / static_cast<Unsigned>(rate);
      marks.set(row);
      positions.set(slot++, multiple);
      if (multiple % 2 == 0) rows.set(multiple / 2, row);
    }
    marks_ = marks.finish();
    positions_ = positions.finish();
    rows_ = rows.finish();
  };
  std::visit(sample, suffixes);
}

SuffixSamples::SuffixSamples(const Sections& sections, std::uint64_t text_size, std::uint64_t rate)
    : rate_(rate),
      marks_(sections.array<BitVector::Line>("marks")),
      positions_(sections.array<Word>("positions")),
      rows_(sections.array<Word>("rows")) {
  expect_intact(marks_.size() == text_size + 1 && marks_.ones() == text_size / rate + 1 &&
                    positions_.size() == marks_.ones() &&
                    rows_.size() == text_size / anchor_rate() + 1,
                "samples");
}

Sections SuffixSamples::sections() const {
  return Sections()
      .add("marks", marks_.stored())
      .add("positions", positions_.stored())
      .add("rows", rows_.stored());
}

std::uint64_t SuffixSamples::memory_for(std::uint64_t text_size, std::uint64_t rate) {
  return text_size / 7 + text_size / rate * bits_for(text_size) * 3 / 16;
}

}  // namespace stringscope
