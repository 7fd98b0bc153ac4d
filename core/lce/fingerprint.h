#pragma once

#include <vector>

#include "core/bits/word.h"
#include "core/lce/lce.h"
#include "core/text/collection.h"

namespace stringscope {

/// Where a query sets out (Kristensen, section 3.3.4). From the letters, it takes constant time on
/// average. From the top level, it saves the way up when the extension is long.
enum class FingerprintForm { average_case, worst_case };

/// The length that each level's fingerprints stand for, as powers of two near n^(level / k). There
/// are at most log n of them. A `top` above 0 is the length for the top level instead.
std::vector<std::uint64_t> fingerprint_spans(std::uint64_t size, std::uint64_t levels,
                                             std::uint64_t top = 0);

/// The query of section 3.3.3, for strings and trees. `agrees` takes a level and an offset.
template <class Agrees, Tracer Trace>
std::uint64_t compare_fingerprints(std::span<const std::uint64_t> spans, FingerprintForm form,
                                   Agrees agrees, Trace& trace) {
  std::uint64_t offset = 0;
  const auto leaps = [&](std::size_t level) {
    const std::uint64_t agreed = agrees(level, offset) ? spans[level] : 0;
    trace(Leap{offset, spans[level], agreed, level});
    offset += agreed;
    return agreed > 0;
  };
  std::size_t untried = spans.size();
  for (std::size_t level = 0; form == FingerprintForm::average_case && level + 1 < untried;
       ++level) {
    if (!leaps(level)) untried = level;
  }
  while (untried > 0) {
    if (!leaps(untried - 1)) --untried;
  }
  return offset;
}

/// Fingerprint_k (section 3.3). Equal substrings are neighbours in the suffix array, which numbers
/// them exactly: these fingerprints never collide.
class Fingerprints {
 public:
  /// The two besides the plain one are those of section 3.3.6.
  enum class Layout {
    plain,
    /// A level's entries that one query reads lie together.
    strided,
    /// A position's entries for all levels lie together.
    interleaved
  };

  Fingerprints(const Collection& text, std::vector<std::uint64_t> spans, FingerprintForm form,
               Layout layout, const Progress& progress);

  template <Tracer Trace>
  std::uint64_t length(Extension query, Trace& trace) const {
    const auto agrees = [&](std::size_t level, std::uint64_t offset) {
      if (level == 0)
        return offset < query.limit && text_[query.i + offset] == text_[query.j + offset];
      return at(level, query.i + offset) == at(level, query.j + offset);
    };
    return compare_fingerprints(spans_, form_, agrees, trace);
  }

  std::span<const std::uint64_t> spans() const { return spans_; }
  /// For a level above 0, which is the text, and a position up to the text's end.
  std::uint32_t at(std::size_t level, std::uint64_t position) const {
    return table_[levels_[level].slot_of(position)];
  }

  std::uint64_t size_in_bytes() const { return table_.size_bytes(); }

 private:
  /// One formula serves all three layouts.
  struct Level {
    std::uint64_t start = 0;
    unsigned shift = 0;
    std::uint64_t low_stride = 0;
    std::uint64_t high_stride = 1;

    std::uint64_t slot_of(std::uint64_t position) const {
      return start + (position & low_bits(shift)) * low_stride + (position >> shift) * high_stride;
    }
  };

  Array<char> text_;
  FingerprintForm form_;
  std::vector<std::uint64_t> spans_;
  std::vector<Level> levels_;
  Buffer<std::uint32_t> table_;
};

}  // namespace stringscope
