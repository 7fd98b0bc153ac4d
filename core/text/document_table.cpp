#include "core/text/document_table.h"

#include <algorithm>
#include <functional>

namespace stringscope {

DocumentTable::DocumentTable(const Sections& sections) : names_(sections.strings("names")) {
  const auto ends = sections.array<std::uint64_t>("ends");
  ends_.assign(ends.begin(), ends.end());
  expect_intact(ends_.size() == names_.size() &&
                    std::ranges::adjacent_find(ends_, std::greater_equal()) == ends_.end(),
                "document table");
}

Sections DocumentTable::sections() const {
  return Sections().add_strings("names", names_).add("ends", Array<std::uint64_t>::copy_of(ends_));
}

void DocumentTable::add(std::string name, std::uint64_t length) {
  ends_.push_back((ends_.empty() ? 0 : ends_.back() + 1) + length);
  names_.push_back(std::move(name));
}

TextRange DocumentTable::range(std::size_t document) const {
  return {Position(document == 0 ? 0 : ends_.at(document - 1) + 1), Position(ends_.at(document))};
}

std::optional<std::size_t> DocumentTable::find(std::string_view name) const {
  const auto found = std::ranges::find(names_, name);
  if (found == names_.end()) return std::nullopt;
  return static_cast<std::size_t>(found - names_.begin());
}

std::size_t DocumentTable::document_at(Position position) const {
  const auto end = std::lower_bound(ends_.begin(), ends_.end() - 1, position.value);
  return static_cast<std::size_t>(end - ends_.begin());
}

bool DocumentTable::is_separator(Position position) const {
  return position.value < text_size() && std::ranges::binary_search(ends_, position.value);
}

}  // namespace stringscope
