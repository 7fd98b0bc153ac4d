#include "app/cli/commands.h"
#include "app/cli/query.h"
#include "app/cli/scope.h"

namespace stringscope::cli {
namespace {

std::vector<std::uint64_t> count_inside(const Index& index, std::span<const Bytes> patterns,
                                        TextRange scope) {
  if (scope == index.whole_text()) return index.count(patterns);
  std::vector<std::uint64_t> counts(patterns.size());
  index.locate(patterns, [&](std::size_t pattern, std::span<const Position> starts) {
    for (const Position start : starts) {
      if (scope.contains(TextRange::of(start, patterns[pattern].size()))) ++counts[pattern];
    }
  });
  return counts;
}

}  // namespace

Exit count(CommandLine& line, Console& console) {
  ScopeOptions scope(line);
  QueryOptions options(line);
  options.parse();
  const Query query = options.load(console);

  const std::vector<std::uint64_t> counts =
      count_inside(*query.index, query.patterns.searchable(),
                   scope.resolve(*query.index, query.source_name, ScopeOptions::PastTheEnd::clamp));
  bool is_any_found = false;
  std::size_t next = 0;
  for (std::size_t number = 0; number < query.patterns.size(); ++number) {
    const bool was_searched = next < counts.size() && query.patterns.number_of(next) == number;
    const std::uint64_t count = was_searched ? counts[next++] : 0;
    console << count << '\n';
    is_any_found |= count > 0;
  }
  return found_if(is_any_found);
}

}  // namespace stringscope::cli
