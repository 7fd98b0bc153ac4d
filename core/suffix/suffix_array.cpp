#include "core/suffix/suffix_array.h"

#include <limits>
#include <new>

#include <divsufsort.h>
#include <divsufsort64.h>

#include "core/base/parallel.h"
#include "core/suffix/sortable_text.h"

namespace stringscope {
namespace {

constexpr std::uint64_t narrow_limit = std::numeric_limits<std::int32_t>::max();

template <class Entry>
void call_library(const Array<char>& text, const Buffer<Entry>& suffixes) {
  const auto size = static_cast<Entry>(text.size());
  suffixes[0] = size;
  if (size == 0) return;
  const auto* bytes = reinterpret_cast<const std::uint8_t*>(text.data());
  if constexpr (std::is_same_v<Entry, std::int32_t>) {
    if (divsufsort(bytes, &suffixes[1], size) != 0) throw std::bad_alloc();
  } else {
    if (divsufsort64(bytes, &suffixes[1], size) != 0) throw std::bad_alloc();
  }
}

/// Drops the suffixes that start inside a symbol, and renumbers the others.
template <class Entry>
void drop_second_bytes(Buffer<Entry>& suffixes, const BitVector& second_bytes,
                       const Progress& progress) {
  std::size_t kept = 0;
  for (const Entry entry : suffixes) {
    const auto start = static_cast<std::uint64_t>(entry);
    if (start < second_bytes.size() && second_bytes[start]) continue;
    suffixes[kept++] = static_cast<Entry>(second_bytes.rank0(start));
    if (kept % (1 << 20) == 0) progress.check();
  }
  suffixes.shrink_to(kept);
}

template <class Entry>
Buffer<Entry> sort_as(const SortableText& text, const Progress& progress) {
  Buffer<Entry> suffixes(text.bytes.size() + 1);
  const auto sort = [bytes = text.bytes, suffixes] { call_library(bytes, suffixes); };
  // A short text is sorted sooner than a stop would be noticed.
  if (text.bytes.size() < (1 << 20)) {
    sort();
  } else {
    run_abandonable(sort, progress);
  }
  if (text.second_bytes) drop_second_bytes(suffixes, *text.second_bytes, progress);
  return suffixes;
}

}  // namespace

SuffixArray sort_suffixes(const Collection& collection, const Progress& progress,
                          EntryWidth width) {
  progress.report(Phase::sorting);
  const SortableText text = make_sortable(collection, progress);
  if (width == EntryWidth::narrowest && text.bytes.size() < narrow_limit) {
    return sort_as<std::int32_t>(text, progress);
  }
  return sort_as<std::int64_t>(text, progress);
}

std::uint64_t memory_to_sort(std::uint64_t text_size) {
  const std::uint64_t longest = text_size + text_size / 128;  // With second bytes.
  return text_size + longest + longest * (longest < narrow_limit ? 4 : 8);
}

}  // namespace stringscope
