#include "app/cli/commands.h"
#include "app/cli/query.h"
#include "core/catalogue/index_file.h"
#include "core/documents/revision.h"
#include "core/documents/source_watch.h"

namespace stringscope::cli {

Exit update(CommandLine& line, Console& console) {
  Revision revision;
  std::optional<std::string> document;
  std::optional<std::string> encoding;
  bool only_checks = false;
  line.flag("--check", only_checks, "List the source files that changed, and rebuild nothing");
  line.option("--add", "PATH", revision.add, "Add a file or folder; may be repeated");
  line.option("--remove", "NAME", revision.remove, "Remove a document; may be repeated");
  line.option("--doc", "NAME", document, "The document to read again, in --encoding");
  line.option("--encoding", "NAME", encoding, "Its encoding, from now on");
  const std::string path = parse_index_operand(line);
  if (document.has_value() != encoding.has_value()) line.refuse("--doc and --encoding go together");
  if (document) revision.encodings[*document] = *encoding;
  // An edit does only what it says, so it works when the other sources are gone.
  revision.updates = revision.add.empty() && revision.remove.empty() && !document;
  if (only_checks && !revision.updates)
    line.refuse("--check changes nothing, so it takes no other option");

  if (revision.updates) {
    const std::unique_ptr<Index> index = open_index(path, console.progress(), Holding::mapped);
    const Changes changes = SourceWatch().look(*index, path, console.progress());
    for (const std::string& file : changes.added) console << "added\t" << file << '\n';
    for (const std::string& file : changes.modified) console << "changed\t" << file << '\n';
    for (const std::string& file : changes.gone) console << "gone\t" << file << '\n';
    if (only_checks) return found_if(!changes.empty());
    if (changes.empty()) {
      console << path << ": is up to date\n";
      return Exit::done;
    }
  }
  const Loaded revised = revise_file(path, revision, {}, console.progress());
  console.warn(revised.notices);
  const DocumentTable& documents = revised.index->documents();
  console << fmt::format("{}: now has {} in {} document{}\n", path,
                         readable_size(documents.content_size()), documents.size(),
                         documents.size() == 1 ? "" : "s");
  return Exit::done;
}

}  // namespace stringscope::cli
