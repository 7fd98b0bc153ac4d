#pragma once

#include <algorithm>
#include <array>
#include <span>
#include <utility>
#include <vector>

#include "core/base/progress.h"
#include "core/base/symbol.h"

namespace stringscope {

/// Sorting after Manzini and Ferragina (Lakatos, section 3.5): buckets by the first two symbols,
/// then multikey quicksort to a fixed depth, then a deep sort of what is still tied, which reuses
/// the order found so far.
///
/// Their deep sort is a set of heuristics that is quadratic on repetitive text. This one doubles
/// the depth each round, from the ranks of other suffixes. That costs a second array, but bounds
/// the time by O(n log^2 n), and by O(n log n) on a repeated letter.
template <class Entry>
class DeepShallowSorter {
 public:
  /// `suffixes` gets one entry for each byte.
  static void sort(Bytes text, std::span<Entry> suffixes, const Progress& progress) {
    DeepShallowSorter sorter(text, suffixes, progress);
    for (const Group bucket : sorter.fill_buckets()) sorter.sort_shallow(bucket);
    for (std::size_t depth = shallow_depth; !sorter.ties_.empty(); depth *= 2) {
      for (const Group tie : std::exchange(sorter.ties_, {})) sorter.sort_deep(tie, depth);
    }
  }

 private:
  static constexpr std::size_t shallow_depth = 32;
  static constexpr std::size_t key_count = 257;

  using Group = std::span<Entry>;

  DeepShallowSorter(Bytes text, Group suffixes, const Progress& progress)
      : text_(text), suffixes_(suffixes), ranks_(text.size() + 1), progress_(progress) {}

  static std::size_t index(Entry entry) { return static_cast<std::size_t>(entry); }
  std::size_t key(std::size_t position) const {
    return position < text_.size() ? 1U + static_cast<unsigned char>(text_[position]) : 0;
  }

  void pace(std::size_t work) {
    work_ += work;
    if (work_ < (1 << 18)) return;
    work_ = 0;
    progress_.check();
  }

  std::vector<Group> fill_buckets() {
    const auto bucket_of = [&](std::size_t start) {
      return key(start) * key_count + key(start + 1);
    };
    std::vector<std::size_t> next(key_count * key_count);
    for (std::size_t start = 0; start < text_.size(); ++start) ++next[bucket_of(start)];
    std::vector<Group> buckets;
    std::size_t filled = 0;
    for (std::size_t& slot : next) {
      if (slot > 0) buckets.push_back(suffixes_.subspan(filled, slot));
      filled += std::exchange(slot, filled);
    }
    for (std::size_t start = 0; start < text_.size(); ++start) {
      pace(1);
      suffixes_[next[bucket_of(start)]++] = static_cast<Entry>(start);
    }
    return buckets;
  }

  /// The suffixes whose key is below `pivot`, those at it, and those above.
  template <class Key, class KeyOf>
  std::array<Group, 3> split(Group group, Key pivot, KeyOf key_of) {
    pace(group.size());
    const auto equal = std::partition(group.begin(), group.end(),
                                      [&](Entry start) { return key_of(start) < pivot; });
    const auto above =
        std::partition(equal, group.end(), [&](Entry start) { return key_of(start) == pivot; });
    return {Group(group.begin(), equal), Group(equal, above), Group(above, group.end())};
  }

  /// The group's place is final, though its own order may not be. 0 is the rank of the empty
  /// suffix.
  void settle(Group group) {
    for (const Entry start : group)
      ranks_[index(start)] = static_cast<Entry>(group.data() - suffixes_.data() + 1);
    if (group.size() > 1) ties_.push_back(group);
  }

  void sort_shallow(Group bucket) {
    std::vector<std::pair<Group, std::size_t>> pending{{bucket, 2}};
    while (!pending.empty()) {
      const Group group = pending.back().first;
      const std::size_t depth = pending.back().second;
      pending.pop_back();
      if (group.size() < 2 || depth == shallow_depth) {
        settle(group);
        continue;
      }
      const auto key_of = [&](Entry start) { return key(index(start) + depth); };
      const auto [below, equal, above] = split(group, key_of(group[group.size() / 2]), key_of);
      pending.insert(pending.end(), {{below, depth}, {equal, depth + 1}, {above, depth}});
    }
  }

  /// Suffixes that share `depth` symbols are in the order of those that start `depth` places later.
  void sort_deep(Group tie, std::size_t depth) {
    const auto key_of = [&](Entry start) { return ranks_[index(start) + depth]; };
    // In a periodic stretch nearly all keys are the tie's own rank, and need no sorting.
    const auto [below, equal, above] = split(tie, ranks_[index(tie.front())], key_of);
    std::ranges::sort(below, {}, key_of);
    std::ranges::sort(above, {}, key_of);
    // The keys are all read before any rank changes.
    parts_.clear();
    for (auto first = tie.begin(); first != tie.end(); first = parts_.back().end()) {
      parts_.emplace_back(first, std::find_if(first, tie.end(), [&](Entry start) {
                            return key_of(start) != key_of(*first);
                          }));
    }
    for (const Group part : parts_) settle(part);
  }

  Bytes text_;
  Group suffixes_;
  std::vector<Entry> ranks_;
  std::vector<Group> ties_;
  std::vector<Group> parts_;
  const Progress& progress_;
  std::size_t work_ = 0;
};

}  // namespace stringscope
