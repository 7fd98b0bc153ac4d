#include "core/text/document_table.h"

#include <algorithm>
#include <functional>

namespace stringscope {

DocumentTable::DocumentTable(const Sections& sections)
    : origin_(sections.group("origin")), names_(sections.strings("names")) {
  const auto numbers = [&](std::string_view name) {
    const auto stored =
        sections.has(name) ? sections.array<std::uint64_t>(name) : Array<std::uint64_t>();
    return std::vector(stored.begin(), stored.end());
  };
  ends_ = numbers("ends");
  page_starts_ = numbers("pages");
  encoding_starts_ = numbers("encoding starts");
  if (!encoding_starts_.empty()) encodings_ = sections.strings("encodings");
  expect_intact(ends_.size() == names_.size() &&
                    std::ranges::adjacent_find(ends_, std::greater_equal()) == ends_.end() &&
                    encodings_.size() == encoding_starts_.size() &&
                    std::ranges::is_sorted(page_starts_),
                "document table");
}

Sections DocumentTable::sections() const {
  Sections sections =
      Sections().add_strings("names", names_).add("ends", Array<std::uint64_t>::copy_of(ends_));
  if (!encodings_.empty())
    sections.add_strings("encodings", encodings_)
        .add("encoding starts", Array<std::uint64_t>::copy_of(encoding_starts_));
  if (!page_starts_.empty()) sections.add("pages", Array<std::uint64_t>::copy_of(page_starts_));
  return sections.add_group("origin", origin_);
}

void DocumentTable::add(std::string name, std::uint64_t length, const DocumentNotes& notes) {
  const std::uint64_t start = ends_.empty() ? 0 : ends_.back() + 1;
  if (notes.encoding != encoding(size())) {
    encodings_.push_back(notes.encoding);
    encoding_starts_.push_back(size());
  }
  for (const std::uint64_t offset : notes.page_starts) page_starts_.push_back(start + offset);
  ends_.push_back(start + length);
  names_.push_back(std::move(name));
}

const std::string& DocumentTable::encoding(std::size_t document) const {
  static const std::string none;
  const auto runs = std::ranges::upper_bound(encoding_starts_, document) - encoding_starts_.begin();
  return runs == 0 ? none : encodings_[static_cast<std::size_t>(runs) - 1];
}

DocumentNotes DocumentTable::notes(std::size_t document) const {
  DocumentNotes notes{encoding(document)};
  const TextRange bounds = range(document);
  for (auto page = std::ranges::lower_bound(page_starts_, bounds.begin.value);
       page != page_starts_.end() && *page <= bounds.end.value; ++page)
    notes.page_starts.push_back(*page - bounds.begin.value);
  return notes;
}

std::optional<std::uint64_t> DocumentTable::page_at(Position position) const {
  if (page_starts_.empty() || size() == 0) return std::nullopt;
  const auto first =
      std::ranges::lower_bound(page_starts_, range(document_at(position)).begin.value);
  const auto pages = std::upper_bound(first, page_starts_.end(), position.value) - first;
  return pages == 0 ? std::nullopt : std::optional(static_cast<std::uint64_t>(pages));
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
