#pragma once

#include <functional>

#include "core/grammar/cut.h"
#include "core/grammar/fingerprints.h"
#include "core/grammar/zfast_trie.h"
#include "core/text/search_events.h"
#include "core/wavelet/point_grid.h"

namespace stringscope {

/// A pattern with all that a search needs to hold it against the text.
struct GrammarQuery {
  const Grammar& grammar;
  Bytes pattern;
  PatternPrints prints;
};

/// Finds the cuts that a split pattern fits on (Christiansen and Ettienne, section 4.1). Each cut
/// has a number, and is a point of a grid: its row is by its left string read backwards, and its
/// column by its right string.
///
/// The z-fast tries hold every `sample`-th string. Their answers only say where to look: the ends
/// of a range are found and checked by comparing with the grammar, so fingerprints that collide
/// cost time and nothing else.
class CutIndex {
 public:
  /// What building takes besides the cuts.
  struct Workshop {
    const SubstringOrder& order;
    const GrammarPrints& prints;
    std::uint64_t sample;
    const Progress& progress;
  };
  /// An occurrence of the left or right string of the cut with this number.
  using StringOf = std::function<TextRange(std::uint64_t number, Direction direction)>;

  static CutIndex of(const std::vector<std::uint64_t>& numbers, const StringOf& string_of,
                     const Workshop& workshop);
  /// The cuts' numbers must be below `bound`.
  CutIndex(const Sections& sections, std::uint64_t bound, std::uint64_t sample);
  Sections sections() const;

  const PointGrid& grid() const { return grid_; }
  std::uint64_t number_in(std::uint64_t column) const { return numbers_[column]; }
  /// The cut whose left string (backwards) or right string (forwards) has this rank.
  std::uint64_t number_of_rank(Direction direction, std::uint64_t rank) const {
    return number_in(direction == Direction::backwards ? grid_.column_of(rank) : rank);
  }

  /// Calls `take` with the column of each cut that the pattern fits on when it is split at `at`,
  /// until it returns false. `cut_of` takes a number and a direction, and gives a cut with that
  /// string.
  template <class CutOf, Tracer Trace, class Take>
  void search(const GrammarQuery& query, std::uint64_t at, CutOf cut_of, Trace& trace,
              Take take) const {
    const Interval rows = ranks_going_on<Direction::backwards>(query, at, cut_of, trace);
    const Interval columns =
        rows.empty() ? Interval{} : ranks_going_on<Direction::forwards>(query, at, cut_of, trace);
    trace(Split{at, rows, columns});
    grid_.report(rows, columns, take);
  }

 private:
  CutIndex(PackedArray numbers, PointGrid grid, ZFastTrie left, ZFastTrie right,
           std::uint64_t sample);

  /// The first rank that is not `is_before`. It is sought from `likely.begin` to `likely.end`
  /// inclusive, unless the ranks around those say otherwise.
  template <class IsBefore>
  std::uint64_t first_rank_not(IsBefore is_before, Interval likely) const {
    if (likely.begin > 0 && !is_before(likely.begin - 1)) {
      likely = {0, likely.begin - 1};
    } else if (likely.end < grid_.size() && is_before(likely.end)) {
      likely = {likely.end + 1, grid_.size()};
    }
    return first_place_not(likely, is_before);
  }

  /// The ranks after the sample before this one, up to this one.
  Interval up_to_sample(std::uint64_t sample) const {
    return Interval{sample == 0 ? 0 : (sample - 1) * sample_ + 1, sample * sample_}.within(
        {0, grid_.size()});
  }

  template <Direction Way, class CutOf, Tracer Trace>
  Interval ranks_going_on(const GrammarQuery& query, std::uint64_t at, CutOf cut_of,
                          Trace& trace) const {
    constexpr bool is_forwards = Way == Direction::forwards;
    const Bytes part = is_forwards ? query.pattern.substr(at) : query.pattern.substr(0, at);
    const auto fingerprint = [&](std::uint64_t length) {
      return query.prints.of(Interval::of(is_forwards ? at : at - length, length));
    };
    const auto order_of = [&](std::uint64_t rank) {
      return cut_of(number_of_rank(Way, rank), Way).template compare<Way>(query.grammar, part);
    };

    const auto [samples, is_match] =
        (is_forwards ? right_ : left_).search(part.size(), fingerprint, trace);
    const Interval guess{up_to_sample(samples.begin).begin, up_to_sample(samples.end).end};
    const std::uint64_t first =
        first_rank_not([&](std::uint64_t rank) { return std::is_lt(order_of(rank)); },
                       is_match ? up_to_sample(samples.begin) : guess);
    Interval ranks{first, first};
    if (first < grid_.size() && std::is_eq(order_of(first))) {
      const std::uint64_t end =
          first_rank_not([&](std::uint64_t rank) { return std::is_lteq(order_of(rank)); },
                         up_to_sample(is_match ? samples.end : first / sample_ + 1));
      ranks.end = std::max(first, end);
    }
    trace(PrefixRange{at, Way, guess, ranks});
    return ranks;
  }

  PackedArray numbers_;  // By column.
  PointGrid grid_;
  ZFastTrie left_;
  ZFastTrie right_;
  std::uint64_t sample_;
};

}  // namespace stringscope
