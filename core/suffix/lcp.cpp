#include "core/suffix/lcp.h"

namespace stringscope {
namespace {

template <class Entry>
PackedArray lcp_of(const Collection& collection, const Buffer<Entry>& suffixes,
                   const Progress& progress) {
  const auto start_of = [&](std::uint64_t row) {
    return static_cast<std::uint64_t>(suffixes[row]);
  };
  const auto pace = [&](std::uint64_t step, std::uint64_t pass) {
    if (step % (1 << 20) == 0)
      progress.report(Phase::encoding, pass * suffixes.size() + step, 3 * suffixes.size());
  };
  // For each position: first the suffix above its own, then the length that they share.
  const Buffer<Entry> by_position(suffixes.size());
  for (std::uint64_t row = 1; row < suffixes.size(); pace(row++, 0))
    by_position[start_of(row)] = suffixes[row - 1];

  const auto symbol = [&](std::uint64_t at) {
    return at < collection.size() ? collection[Position(at)] : Symbol::sentinel;
  };
  std::uint64_t longest = 0;
  std::uint64_t length = 0;
  for (std::uint64_t start = 0; start < collection.size(); pace(start++, 1)) {
    const auto above = static_cast<std::uint64_t>(by_position[start]);
    while (is_byte(symbol(start + length)) && symbol(start + length) == symbol(above + length))
      ++length;
    by_position[start] = static_cast<Entry>(length);
    longest = std::max(longest, length);
    if (length > 0) --length;
  }

  PackedArray::Builder lcp(suffixes.size(), bits_for(longest));
  for (std::uint64_t row = 1; row < suffixes.size(); pace(row++, 2))
    lcp.set(row, static_cast<std::uint64_t>(by_position[start_of(row)]));
  return lcp.finish();
}

}  // namespace

PackedArray longest_common_prefixes(const Collection& collection, const SuffixArray& suffixes,
                                    const Progress& progress) {
  return std::visit([&](const auto& entries) { return lcp_of(collection, entries, progress); },
                    suffixes);
}

}  // namespace stringscope
