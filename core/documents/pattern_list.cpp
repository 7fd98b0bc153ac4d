#include "core/documents/pattern_list.h"

#include "core/documents/decoding.h"
#include "core/documents/import.h"

namespace stringscope {

PatternList::PatternList(std::string_view typed, const TextCoding& coding,
                         const MatchOptions& options) {
  add_encoded(typed, coding, options);
}

PatternList PatternList::from_file(const std::string& path, const TextCoding& coding,
                                   const MatchOptions& options, std::vector<Message>& notices) {
  InputFile file = open_source(path);
  const std::uint64_t most_bytes = available_memory() / 4;
  const auto check_size = [&](std::uint64_t size) {
    if (size > most_bytes) throw Error("%1: has more patterns than fit in memory", file.name());
  };
  check_size(file.size().value_or(0));
  std::string text = read_all(file, check_size);
  if (coding.form() != TextCoding::Form::raw || options.hex) {
    std::string decoded;
    const auto warning = decode_text(file.name(), text, [&](Bytes piece) { decoded += piece; });
    if (warning) notices.push_back(*warning);
    text = std::move(decoded);
  }

  PatternList list;
  const bool are_lines_ready = !options.hex && coding.form() != TextCoding::Form::characters;
  for (Bytes rest = list.storage_.emplace_back(std::move(text)); !rest.empty();) {
    const Bytes line = rest.substr(0, rest.find('\n'));
    rest.remove_prefix(std::min(line.size() + 1, rest.size()));
    if (are_lines_ready && !line.empty()) {
      list.searchable_.push_back(line);
      ++list.size_;
      continue;
    }
    try {
      list.add_encoded(line, coding, options);
    } catch (const Error& bad) {
      throw Error("%1: line %2: %3", file.name(), list.size_ + 1, bad.what());
    }
  }
  return list;
}

void PatternList::add_encoded(std::string_view typed, const TextCoding& coding,
                              const MatchOptions& options) {
  if (std::optional<std::string> bytes = pattern_bytes(typed, coding, options)) {
    searchable_.emplace_back(storage_.emplace_back(std::move(*bytes)));
    numbers_.push_back(size_);
  }
  ++size_;
}

}  // namespace stringscope
