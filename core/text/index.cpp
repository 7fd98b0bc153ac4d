#include "core/text/index.h"

#include <algorithm>

#include "core/base/parallel.h"
#include "core/text/search_events.h"

namespace stringscope {
namespace {

void check_patterns(std::span<const Bytes> patterns) {
  if (std::ranges::any_of(patterns, &Bytes::empty)) throw Error("the pattern is empty");
}

}  // namespace

std::vector<std::uint64_t> Index::count(std::span<const Bytes> patterns) const {
  check_patterns(patterns);
  std::vector<std::uint64_t> counts(patterns.size());
  count_into(patterns, counts);
  return counts;
}

std::uint64_t Index::count(Bytes pattern) const {
  check_patterns({&pattern, 1});
  std::uint64_t count = 0;
  count_into({&pattern, 1}, {&count, 1});
  return count;
}

void Index::locate(std::span<const Bytes> patterns, const HitSink& sink,
                   std::uint64_t limit) const {
  check_patterns(patterns);
  locate_into(patterns, limit, sink);
}

std::string Index::extract(std::span<const TextRange> ranges) const {
  std::uint64_t total = 0;
  for (const TextRange range : ranges) {
    if (range.begin > range.end || range.end > whole_text().end) {
      throw Error("the range %1:%2 is not within the text's %3 bytes", range.begin.value,
                  range.end.value, whole_text().size());
    }
    total += range.size();
  }
  std::string bytes(total, '\0');
  extract_into(ranges, bytes.data());
  return bytes;
}

Recording Index::trace_search(Bytes pattern, std::uint64_t limit) const {
  check_patterns({&pattern, 1});
  Recording trace(Recording::default_capacity + pattern.size());
  const std::uint64_t count = record_search(pattern, limit, trace);
  const auto shown =
      static_cast<std::uint64_t>(std::ranges::count(trace.steps(), Occurrence::name, &Step::name));
  if (shown < count || trace.dropped() > 0) trace.conclude(Omitted{count - shown, trace.dropped()});
  trace.conclude(Done{count});
  return trace;
}

std::vector<Symbol> read_symbols(const Index& index, TextRange range) {
  const std::string bytes = index.extract(range.within(index.whole_text()));
  std::vector<Symbol> symbols(range.size(), Symbol::sentinel);
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    const bool is_separator =
        bytes[i] == mark_byte && index.documents().is_separator(range.begin + i);
    symbols[i] = is_separator ? Symbol::separator : symbol_of(bytes[i]);
  }
  return symbols;
}

Collection restore_collection(const Index& index, const Progress& progress) {
  const Buffer<char> text(index.whole_text().size());
  const Pieces pieces{text.size()};
  for_each_piece(pieces, Phase::reading, progress, [&](std::uint64_t piece) {
    const auto [begin, end] = pieces[piece];
    std::ranges::copy(index.extract({Position(begin), Position(end)}), &text[begin]);
  });
  return {Array(text), index.documents(), index.coding()};
}

}  // namespace stringscope
