#include "app/cli/commands.h"
#include "app/cli/query.h"
#include "app/cli/scope.h"
#include "core/query/hits.h"

namespace stringscope::cli {
namespace {

/// Which of a pattern's occurrences to print.
struct Selection {
  bool first = false;
  bool last = false;
  bool any = false;
  std::optional<std::uint64_t> limit;

  std::uint64_t most() const { return limit.value_or(first || last || any ? 1 : no_limit); }

  std::span<const Position> of(std::span<const Position> starts) const {
    const std::size_t kept = std::min<std::uint64_t>(starts.size(), most());
    return last ? starts.last(kept) : starts.first(kept);
  }
};

}  // namespace

Exit locate(CommandLine& line, Console& console) {
  Selection selection;
  line.flag("--first", selection.first, "Only the first occurrence");
  line.flag("--last", selection.last, "Only the last occurrence");
  line.flag("--any", selection.any, "Only the occurrence that is quickest to find");
  line.option("--limit", "N", selection.limit,
              "Only the first N; with --last or --any, the last or any N");
  ScopeOptions scope_options(line);
  QueryOptions options(line);
  options.parse();
  if (selection.first ? selection.last || selection.any : selection.last && selection.any) {
    line.refuse("--first, --last and --any exclude each other");
  }
  const Query query = options.load(console);
  query.expect_positions();
  const DocumentTable& documents = query.index->documents();
  const std::span<const Bytes> patterns = query.patterns.searchable();
  const TextRange scope =
      scope_options.resolve(*query.index, query.source_name, ScopeOptions::PastTheEnd::clamp);

  bool is_any_found = false;
  const auto print = [&](std::size_t pattern, std::span<const Position> all) {
    const std::string number =
        query.is_from_file ? std::to_string(query.patterns.number_of(pattern) + 1) + '\t' : "";
    std::string prefix;
    TextRange document{};
    for (const Position start : selection.of(hits_inside(all, patterns[pattern].size(), scope))) {
      if (!document.contains(start)) {
        const std::size_t next = documents.document_at(start);
        document = documents.range(next);
        prefix.assign(number).append(documents.name(next)).push_back('\t');
      }
      console << prefix << (start - document.begin) << '\n';
      is_any_found = true;
    }
  };
  if ((selection.first || selection.last) && !selection.limit && !scope_options.is_given()) {
    for (std::size_t pattern = 0; pattern < patterns.size(); ++pattern) {
      const auto start = selection.first ? query.index->first(patterns[pattern])
                                         : query.index->last(patterns[pattern]);
      if (start) print(pattern, {&*start, 1});
    }
    return found_if(is_any_found);
  }
  const bool will_any_do = selection.any && !scope_options.is_given();
  locate_each_in_order(*query.index, patterns, print, will_any_do ? selection.most() : no_limit);
  return found_if(is_any_found);
}

}  // namespace stringscope::cli
