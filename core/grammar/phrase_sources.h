#pragma once

#include <vector>

#include "core/bits/range_minimum.h"
#include "core/grammar/events.h"
#include "core/lz/lz77.h"

namespace stringscope {

/// The sources of the LZ77 phrases, by their starts. They give every secondary occurrence from an
/// earlier one (Lemma 10): among the sources that start no later, range maxima find those that end
/// no sooner.
class PhraseSources {
 public:
  static PhraseSources of(const std::vector<Lz77Phrase>& phrases, const Progress& progress);
  PhraseSources(const Sections& sections, std::uint64_t text_size);
  Sections sections() const;

  /// Calls `take` with the start of `first` and of all its copies, and theirs, until it returns
  /// false. Returns false if it did.
  template <Tracer Trace, class Take>
  bool spread(TextRange first, Trace& trace, Take& take) const {
    if (!take(first.begin)) return false;
    std::vector<Interval> candidates;
    for (std::vector<Position> pending{first.begin}; !pending.empty();) {
      const auto found = TextRange::of(pending.back(), first.size());
      pending.pop_back();
      for (candidates = {{0, count_starting_by(found.begin)}}; !candidates.empty();) {
        const Interval sources = candidates.back();
        candidates.pop_back();
        if (sources.empty()) continue;
        const std::uint64_t longest = ending_last(sources);
        if (ends_[longest] < found.end.value) continue;
        pending.push_back(found.begin + distances_[longest]);
        trace(Copy{found.begin});
        if (!take(pending.back())) return false;
        candidates.insert(candidates.end(), {{sources.begin, longest}, {longest + 1, sources.end}});
      }
    }
    return true;
  }

 private:
  std::uint64_t count_starting_by(Position position) const;
  std::uint64_t ending_last(Interval sources) const;

  PackedArray starts_;
  PackedArray ends_;
  PackedArray distances_;  // From the source to its phrase.
  CartesianMinimum latest_ends_;
};

}  // namespace stringscope
