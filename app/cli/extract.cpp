#include "app/cli/commands.h"
#include "app/cli/query.h"
#include "app/cli/scope.h"
#include "core/base/parallel.h"
#include "core/catalogue/index_file.h"

namespace stringscope::cli {

Exit extract(CommandLine& line, Console& console) {
  ScopeOptions scope_options(line);
  const std::string path = parse_index_operand(line);
  const std::unique_ptr<Index> index = open_index(path, console.progress());
  const TextRange scope = scope_options.resolve(*index, path, ScopeOptions::PastTheEnd::refuse);

  // Documents follow each other as they would from `cat`, with nothing for the separators.
  const DocumentTable& documents = index->documents();
  const Pieces pieces{scope.size()};
  for (std::uint64_t number = 0; number < pieces.count(); ++number) {
    const TextRange piece{scope.begin + pieces[number].begin, scope.begin + pieces[number].end};
    std::vector<TextRange> parts;
    const std::size_t last = documents.document_at(piece.end);
    for (std::size_t document = documents.document_at(piece.begin); document <= last; ++document) {
      parts.push_back(documents.range(document).within(piece));
    }
    console << index->coding().decode(index->extract(parts));
  }
  return Exit::done;
}

}  // namespace stringscope::cli
