#include <algorithm>

#include "app/cli/commands.h"
#include "app/cli/hit_printer.h"
#include "app/cli/json.h"
#include "app/cli/query.h"
#include "core/query/hits.h"

namespace stringscope::cli {
namespace {

std::vector<TextRange> hits_of_all(const Index& index, std::span<const Bytes> patterns) {
  std::vector<TextRange> hits;
  locate_each_in_order(index, patterns, [&](std::size_t pattern, std::span<const Position> starts) {
    for (const Position start : starts)
      hits.push_back(TextRange::of(start, patterns[pattern].size()));
  });
  if (patterns.size() > 1) {
    std::ranges::sort(hits, {}, [](TextRange hit) { return std::pair(hit.begin, hit.end); });
    hits.erase(std::unique(hits.begin(), hits.end()), hits.end());
  }
  return hits;
}

void list_documents(const DocumentTable& documents, std::span<const TextRange> hits, bool as_json,
                    Console& console) {
  TextRange listed{};
  for (const TextRange hit : hits) {
    if (listed.contains(hit.begin)) continue;
    const std::size_t document = documents.document_at(hit.begin);
    listed = documents.range(document);
    if (as_json) {
      print_json(console, {{"document", documents.name(document)}});
    } else {
      console << documents.name(document) << '\n';
    }
  }
}

}  // namespace

Exit search(CommandLine& line, Console& console) {
  bool only_documents = false;
  bool as_json = false;
  std::optional<std::uint64_t> after;
  std::optional<std::uint64_t> before;
  std::optional<std::uint64_t> around;
  line.flag("-l,--files-with-matches", only_documents, "List only the documents that have a hit");
  line.option("-A,--after-context", "N", after, "Add N lines after each hit");
  line.option("-B,--before-context", "N", before, "Add N lines before each hit");
  line.option("-C,--context", "N", around, "Add N lines before and after each hit");
  line.flag("--json", as_json, "Print one JSON object for each hit, and no context");
  QueryOptions options(line);
  options.parse();
  const Query query = options.load(console);

  query.expect_positions();
  const std::vector<TextRange> hits = hits_of_all(*query.index, query.patterns.searchable());
  if (only_documents) {
    list_documents(query.index->documents(), hits, as_json, console);
  } else {
    const HitPrinter::Context context{before.value_or(around.value_or(0)),
                                      after.value_or(around.value_or(0))};
    HitPrinter printer(*query.index, console, context, as_json);
    for (const TextRange hit : hits) printer.add(hit);
    printer.finish();
  }
  return found_if(!hits.empty());
}

}  // namespace stringscope::cli
