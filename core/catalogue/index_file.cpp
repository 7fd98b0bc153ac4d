#include "core/catalogue/index_file.h"

#include <algorithm>

#include "core/catalogue/catalogue.h"

namespace stringscope {
namespace {

Sections all_sections(const Index& index) {
  const Index::Description& description = index.description();
  return index.structure()
      .add_group("lines", description.lines.sections())
      .add_group("documents", description.documents.sections())
      .add_strings("header/kind", {description.kind})
      .add_strings("header/parameters", spell_settings(description.parameters.values()))
      .add_group("header/coding", description.coding.sections());
}

}  // namespace

bool is_index_file(const std::string& path) {
  return path.ends_with(".ssx") || has_index_signature(path);
}

void save_index(const Index& index, const std::string& path, const Progress& progress) {
  write_sections(all_sections(index), path, progress);
}

std::unique_ptr<Index> load_index(const Sections& sections) {
  const std::vector<std::string> name = sections.strings("header/kind");
  expect_intact(name.size() == 1, "kind");
  const Kind& kind = find_kind(name.front());
  DocumentTable documents(sections.group("documents"));
  LineTable lines(sections.group("lines"), documents.text_size());
  return kind.load(
      {kind.name,
       {kind.name, kind.parameters, parse_settings(sections.strings("header/parameters"))},
       TextCoding(sections.group("header/coding")),
       std::move(documents),
       std::move(lines)},
      sections);
}

std::unique_ptr<Index> open_index(const std::string& path, const Progress& progress,
                                  Holding holding) {
  const Sections sections = read_sections(path, progress, holding);
  try {
    return load_index(sections);
  } catch (const DamagedIndex& damage) {
    throw damage.in_file(path);
  } catch (const Error& unknown) {
    throw Error("%1: needs a newer Stringscope: %2", path, unknown.message());
  }
}

std::unique_ptr<Index> verify_index(const std::string& path, const Progress& progress) {
  std::unique_ptr<Index> index = open_index(path, progress, Holding::mapped);
  try {
    index->check_invariants(progress);
    const LineTable lines(restore_collection(*index, progress));
    expect_intact(lines.sections() == index->lines().sections(), "line table");
  } catch (const DamagedIndex& damage) {
    throw damage.in_file(path);
  }
  return index;
}

SizeTree size_tree(const Index& index) {
  const Sections sections = all_sections(index);
  SizeTree tree = sections.size_tree(index.description().kind);
  const std::uint64_t overhead = file_size_of(sections) - tree.bytes;
  SizeTree& header = *std::ranges::find(tree.parts, "header", &SizeTree::name);
  header = {header.name, header.bytes + overhead, {}};
  tree.bytes += overhead;
  return tree;
}

}  // namespace stringscope
