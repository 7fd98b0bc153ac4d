#include "core/query/first_hits.h"

#include "core/query/hits.h"

namespace stringscope {
namespace {

constexpr std::uint64_t most_to_locate_at_once = 10'000;
constexpr std::uint64_t reading_step = std::uint64_t{32} << 10;
constexpr std::uint64_t most_to_read = 8 * reading_step;

std::vector<Position> read_from_start(const Index& index, Bytes pattern, std::size_t wanted,
                                      const Progress& progress) {
  const DocumentTable& documents = index.documents();
  std::vector<Position> starts;
  for (Position from(0); from.value < most_to_read && starts.size() < wanted;
       from = from + reading_step) {
    progress.check();
    const std::string text = index.extract(
        TextRange::of(from, reading_step + pattern.size() - 1).within(index.whole_text()));
    for (std::size_t at = text.find(pattern); at != Bytes::npos && starts.size() < wanted;
         at = text.find(pattern, at + 1)) {
      const auto hit = TextRange::of(from + at, pattern.size());
      if (documents.range(documents.document_at(hit.begin)).contains(hit))
        starts.push_back(hit.begin);
    }
  }
  return starts;
}

}  // namespace

Hits first_hits(const Index& index, Bytes pattern, std::size_t screenful,
                const Progress& progress) {
  Hits hits{index.count(pattern, progress), pattern.size()};
  if (index.counts_only()) {
    hits.extent = Hits::Extent::none;
    return hits;
  }
  if (hits.count <= most_to_locate_at_once) {
    hits.starts = locate_in_order(index, pattern, progress.silent());
    return hits;
  }
  hits.starts = read_from_start(index, pattern, screenful, progress);
  hits.extent = hits.starts.size() == screenful ? Hits::Extent::first : Hits::Extent::some;
  if (hits.extent == Hits::Extent::some) {
    const auto keep = [&](std::size_t /*pattern*/, std::span<const Position> starts) {
      hits.starts.assign(starts.begin(), starts.end());
    };
    locate_each_in_order(index, {&pattern, 1}, keep, screenful);
  }
  return hits;
}

}  // namespace stringscope
