#pragma once

#include "core/bits/range_minimum.h"
#include "core/lce/direct.h"
#include "core/lce/sorted_suffixes.h"

namespace stringscope {

/// LcpRmq (Kristensen, sections 3.1.3 and 3.1.4): the least LCP value between the rows of the two
/// suffixes. Up to `cutoff` letters are compared first.
template <class Minima>
class LcpRmq {
 public:
  LcpRmq(const Collection& text, std::uint64_t cutoff, const Progress& progress)
      : LcpRmq(text, SortedSuffixes(text, progress), cutoff, progress) {}

  template <Tracer Trace>
  std::uint64_t length(Extension query, Trace& trace) const {
    const std::uint64_t agreed =
        direct_.length({query.i, query.j, std::min(query.limit, cutoff_)}, trace);
    if (agreed < cutoff_) return agreed;
    const Row first(rows_[query.i]);
    const Row second(rows_[query.j]);
    trace(SuffixRows{first, second});
    const Row least(minima_.find(
        {std::min(first, second).value + 1, std::max(first, second).value + 1}, lcp_at()));
    trace(LcpMinimum{least, lcp_[least.value]});
    return lcp_[least.value];
  }

  std::span<const std::uint32_t> lcp() const { return lcp_; }
  std::span<const std::uint32_t> rows() const { return rows_; }

  std::uint64_t size_in_bytes() const {
    return rows_.size_bytes() + lcp_.size_bytes() + minima_.sections().size_tree({}).bytes;
  }

 private:
  LcpRmq(const Collection& text, const SortedSuffixes& suffixes, std::uint64_t cutoff,
         const Progress& progress)
      : direct_{text.shared_bytes()},
        cutoff_(cutoff),
        rows_(suffixes.rows_by_position(progress)),
        lcp_(suffixes.lcp),
        minima_(lcp_.size(), lcp_at(), progress) {}

  auto lcp_at() const {
    return [this](std::uint64_t row) { return lcp_[row]; };
  }

  LetterByLetter direct_;
  std::uint64_t cutoff_;
  Array<std::uint32_t> rows_;
  Array<std::uint32_t> lcp_;
  Minima minima_;
};

}  // namespace stringscope
