#include "core/catalogue/catalogue.h"

#include "core/fm/fast_fm.h"

namespace stringscope {

const std::vector<Kind>& all_kinds() {
  static const std::vector<Kind> kinds{
      fast_fm_kind(),
  };
  return kinds;
}

const Kind& find_kind(std::string_view name) {
  std::vector<std::string> names;
  for (const Kind& kind : all_kinds()) {
    if (kind.name == name) return kind;
    names.push_back(kind.name);
  }
  throw Error("there is no index kind '%1'; the kinds are: %2", name, comma_separated(names));
}

Parameters parameters_of(const Recipe& recipe) {
  return {recipe.kind, find_kind(recipe.kind).parameters, recipe.settings};
}

std::uint64_t estimate_memory(const Recipe& recipe, std::uint64_t text_size) {
  return find_kind(recipe.kind).estimate_memory(text_size, parameters_of(recipe));
}

void check_memory(const Recipe& recipe, std::string_view name, std::uint64_t text_size,
                  std::uint64_t held) {
  const std::uint64_t needed = estimate_memory(recipe, text_size);
  if (recipe.max_memory && needed > *recipe.max_memory) {
    throw Error("%1: indexing %2 needs an estimated %3 of memory, but --max-memory is %4", name,
                readable_size(text_size), readable_size(needed), readable_size(*recipe.max_memory));
  }
  const std::uint64_t available = available_memory();
  if (needed - std::min(needed, held) > available) {
    throw Error("%1: indexing %2 needs an estimated %3 of memory, but only %4 is available", name,
                readable_size(text_size), readable_size(needed), readable_size(available + held));
  }
}

std::unique_ptr<Index> build_index(const Collection& collection, const Recipe& recipe,
                                   const Progress& progress) {
  return find_kind(recipe.kind)
      .build({recipe.kind, parameters_of(recipe), collection.coding(), collection.documents(),
              LineTable(collection)},
             collection, progress);
}

}  // namespace stringscope
