#pragma once

#include <optional>

#include "core/bits/elias_fano.h"
#include "core/suffix/suffix_samples.h"
#include "core/text/first_column.h"

namespace stringscope {

/// Samples for an index that is to be small, by either strategy of Lakatos's section 4.5.3. Marked
/// rows are in Elias-Fano code, at a fifth of a bit a row.
class CompactSamples {
 public:
  enum class Marking {
    /// Every position that is a multiple of the rate.
    position,
    /// Every occurrence of the symbol whose share of the text is nearest to one in the rate. Its
    /// rows lie together, so they need no marks. The symbol may be missing from long stretches, so
    /// every 16th multiple of the rate is marked too, which the paper does not do.
    symbol,
  };

  /// With a `rate` of 0, there are no samples.
  CompactSamples(const SuffixArray& suffixes, const FirstColumn& first, std::uint64_t rate,
                 Marking marking, const Progress& progress);
  CompactSamples(const Sections& sections, std::uint64_t text_size, std::uint64_t rate,
                 Marking marking);
  Sections sections() const;

  std::uint64_t rate() const { return rate_; }
  bool is_sampled(Row row) const {
    return symbol_rows_.contains(row) || marks_->slot_of(row.value);
  }
  void prefetch_mark(Row /*row*/) const {}
  Position position_of(Row row) const;
  const Anchors& anchors() const { return anchors_; }

 private:
  std::uint64_t rate_;
  Rows symbol_rows_{};
  PackedArray symbol_positions_;
  std::optional<EliasFano> marks_;
  PackedArray positions_;  // Divided by the rate.
  Anchors anchors_;
};

}  // namespace stringscope
