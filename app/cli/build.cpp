#include <chrono>

#include "app/cli/commands.h"
#include "app/options/source_options.h"
#include "core/catalogue/index_file.h"

namespace stringscope::cli {

Exit build(CommandLine& line, Console& console) {
  std::optional<std::string> output;
  line.option("-o,--output", "INDEX", output, "The index file to write");
  SourceOptions options(line);
  const Source source = options.source(line.parse());
  if (source.paths.empty() && !source.text) line.refuse("PATH is missing");
  if (!output) line.refuse("-o INDEX is missing");

  const auto start = std::chrono::steady_clock::now();
  const Loaded built = build_file(source, options.recipe(), *output, console.progress());
  const std::chrono::duration<double> seconds = std::chrono::steady_clock::now() - start;

  console.warn(built.notices);
  const DocumentTable& documents = built.index->documents();
  console << fmt::format("{}: {} in {} document{}, as a {} {} index, in {:.1f} s\n", *output,
                         readable_size(documents.content_size()), documents.size(),
                         documents.size() == 1 ? "" : "s",
                         readable_size(size_tree(*built.index).bytes),
                         built.index->description().kind, seconds.count());
  return Exit::done;
}

}  // namespace stringscope::cli
