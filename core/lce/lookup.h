#pragma once

#include <optional>

#include "core/lce/direct.h"
#include "core/text/collection.h"

namespace stringscope {

/// DirectCompLookup (Kristensen, section 3.2): a table of all answers whose earlier position is a
/// multiple of `distance`, and letters up to the next such. With a distance of 1 it is
/// DirectLookup.
class Lookup {
 public:
  Lookup(const Collection& text, std::uint64_t distance, const Progress& progress);

  /// Saturates, for a text that is far too long.
  static std::uint64_t table_bytes(std::uint64_t text_size, std::uint64_t distance);

  template <Tracer Trace>
  std::uint64_t length(Extension query, Trace& trace) const {
    const auto [i, j] = std::minmax(query.i, query.j);
    const std::uint64_t to_row = distance_ == 1 ? 0 : (distance_ - i % distance_) % distance_;
    const std::uint64_t agreed = direct_.length({i, j, std::min(to_row, query.limit)}, trace);
    if (agreed < to_row || agreed == query.limit) return agreed;
    const std::uint64_t rest =
        std::min<std::uint64_t>(*stored(i + agreed, j + agreed), query.limit - agreed);
    trace(TableRead{agreed, rest});
    return agreed + rest;
  }

  /// For i < j in the text. Entries do not stop at separators.
  std::optional<std::uint32_t> stored(std::uint64_t i, std::uint64_t j) const {
    if (i % distance_ != 0) return std::nullopt;
    return table_[row_start(i / distance_) + (j - i - 1)];
  }

  std::uint64_t size_in_bytes() const { return table_.size_bytes(); }

 private:
  /// Each row is `distance` shorter than the one before.
  std::uint64_t row_start(std::uint64_t row) const {
    return row * direct_.text.size() - row * (row - 1) / 2 * distance_;
  }

  LetterByLetter direct_;
  std::uint64_t distance_;
  Buffer<std::uint32_t> table_;
};

}  // namespace stringscope
