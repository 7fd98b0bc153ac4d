#pragma once

#include <algorithm>
#include <span>
#include <tuple>
#include <vector>

#include "core/base/progress.h"
#include "core/base/trace.h"

namespace stringscope {

/// Some of the suffixes, after a stage of the top level of the skew algorithm.
struct SkewStage {
  static constexpr std::string_view name = "skew";
  enum Stage { triples, recursion, others, merge } stage;
  std::vector<Position> order;
  Variables variables() const { return {{"stage", static_cast<std::uint64_t>(stage)}}; }
};

/// Kärkkäinen and Sanders's skew algorithm (Lakatos, section 3.5), linear on any text. It sorts the
/// suffixes whose position is not a multiple of 3 by recursion on their triples, derives the order
/// of the others from those, and merges the two.
template <class Entry>
class SkewSorter {
 public:
  /// `text` has numbers from 1 to `largest`. `suffixes` gets one entry for each.
  template <Tracer Trace>
  static void sort(std::span<const Entry> text, std::size_t largest, std::span<Entry> suffixes,
                   const Progress& progress, Trace& trace) {
    SkewSorter sorter(text, largest, progress);
    const std::vector<Entry> sample = sorter.sort_sample(trace);
    const std::vector<Entry> others = sorter.sort_others(sample);
    tell(trace, SkewStage::others, others);
    sorter.merge(sample, others, suffixes);
    tell(trace, SkewStage::merge, suffixes);
  }

 private:
  SkewSorter(std::span<const Entry> text, std::size_t largest, const Progress& progress)
      : text_(text), largest_(largest), thirds_((text.size() + 2) / 3), progress_(progress) {}

  // The order is copied for the event, so this must not happen for nobody.
  static void tell(const NullTracer& /*trace*/, SkewStage::Stage /*stage*/,
                   std::span<const Entry> /*order*/) {}
  static void tell(Recording& trace, SkewStage::Stage stage, std::span<const Entry> order) {
    SkewStage event{stage, {}};
    for (const Entry start : order) event.order.emplace_back(index(start));
    trace(std::move(event));
  }

  static std::size_t index(Entry entry) { return static_cast<std::size_t>(entry); }
  Entry at(std::size_t position) const { return position < text_.size() ? text_[position] : 0; }

  // The reduced text has the positions 1, 4, 7, ... and then 2, 5, 8, .... The first half always
  // ends with a triple that runs past the text, so no comparison goes on into the second.
  std::size_t slot_of(std::size_t position) const {
    return position / 3 + (position % 3 == 2 ? thirds_ : 0);
  }
  Entry position_of(std::size_t slot) const {
    return static_cast<Entry>(slot < thirds_ ? 3 * slot + 1 : 3 * (slot - thirds_) + 2);
  }
  Entry rank_at(std::size_t position) const {
    return position < text_.size() ? ranks_[slot_of(position)] : 0;
  }

  void pace(std::size_t step) const { progress_.check_every(step); }

  /// A stable counting sort by the symbol `offset` places on.
  void sort_by_symbol(std::vector<Entry>& positions, std::size_t offset) const {
    std::vector<Entry> next(largest_ + 2);
    for (std::size_t i = 0; i < positions.size(); pace(i++))
      ++next[index(at(index(positions[i]) + offset)) + 1];
    for (std::size_t symbol = 1; symbol < next.size(); ++symbol) next[symbol] += next[symbol - 1];
    std::vector<Entry> sorted(positions.size());
    for (std::size_t i = 0; i < positions.size(); pace(i++)) {
      sorted[index(next[index(at(index(positions[i]) + offset))]++)] = positions[i];
    }
    positions = std::move(sorted);
  }

  std::vector<Entry> sort_sample(Tracer auto& trace) {
    std::vector<Entry> sample(thirds_ + text_.size() / 3);
    for (std::size_t slot = 0; slot < sample.size(); ++slot) sample[slot] = position_of(slot);
    for (const std::size_t offset : {2U, 1U, 0U}) sort_by_symbol(sample, offset);

    tell(trace, SkewStage::triples, sample);

    const auto triple = [&](Entry start) {
      return std::tuple(at(index(start)), at(index(start) + 1), at(index(start) + 2));
    };
    ranks_.resize(sample.size());
    std::size_t names = 0;
    for (std::size_t i = 0; i < sample.size(); pace(i++)) {
      if (i == 0 || triple(sample[i]) != triple(sample[i - 1])) ++names;
      ranks_[slot_of(index(sample[i]))] = static_cast<Entry>(names);
    }
    if (names == sample.size()) return sample;

    sort(ranks_, names, sample, progress_, untraced);
    for (std::size_t i = 0; i < sample.size(); pace(i++)) {
      ranks_[index(sample[i])] = static_cast<Entry>(i + 1);
      sample[i] = position_of(index(sample[i]));
    }
    tell(trace, SkewStage::recursion, sample);
    return sample;
  }

  /// Each is a symbol followed by a suffix of the sample.
  std::vector<Entry> sort_others(const std::vector<Entry>& sample) const {
    std::vector<Entry> others;
    others.reserve(thirds_);
    for (const Entry position : sample) {
      if (position % 3 == 1) others.push_back(position - 1);
    }
    sort_by_symbol(others, 0);
    return others;
  }

  /// After one symbol or two, both suffixes are in the sample.
  void merge(std::span<const Entry> sample, std::span<const Entry> others,
             std::span<Entry> suffixes) const {
    if (text_.size() % 3 == 1)
      sample = sample.subspan(1);  // The triple that is wholly past the end.
    std::size_t comparisons = 0;
    std::merge(sample.begin(), sample.end(), others.begin(), others.end(), suffixes.begin(),
               [&](Entry one, Entry other) {
                 pace(comparisons++);
                 const std::size_t a = index(one);
                 const std::size_t b = index(other);
                 if (a % 3 != 2 && b % 3 != 2)
                   return std::tuple(at(a), rank_at(a + 1)) < std::tuple(at(b), rank_at(b + 1));
                 return std::tuple(at(a), at(a + 1), rank_at(a + 2)) <
                        std::tuple(at(b), at(b + 1), rank_at(b + 2));
               });
  }

  std::span<const Entry> text_;
  std::size_t largest_;
  std::size_t thirds_;
  const Progress& progress_;
  std::vector<Entry> ranks_;  // Of the sample's suffixes, from 1.
};

}  // namespace stringscope
