#include "core/documents/text_file.h"

#include "core/documents/decoding.h"
#include "core/documents/import.h"

namespace stringscope {

namespace {

TextFile decoded(const TextFile& raw, std::vector<Message>& notices) {
  GrowingText text(raw.text.size());
  const Decoding decoding =
      decode_text(raw.name, raw.text.bytes(), [&](Bytes piece) { text.append(piece); });
  if (decoding.warning) notices.push_back(*decoding.warning);
  return {raw.name, text};
}

}  // namespace

TextFile read_raw_file(const std::string& path) {
  InputFile file = open_source(path);
  const std::uint64_t most_bytes = available_memory() / 4;
  const auto check_size = [&](std::uint64_t size) {
    if (size > most_bytes) throw Error("%1: has more lines than fit in memory", file.name());
  };
  check_size(file.size().value_or(0));
  return {file.name(), read_all(file, check_size)};
}

TextFile read_printout_file(const std::string& path) {
  TextFile raw = read_raw_file(path);
  std::vector<Message> notices;
  for (const std::string_view mark : {"\xEF\xBB\xBF", "\xFF\xFE", "\xFE\xFF"}) {
    if (raw.text.bytes().starts_with(mark)) return decoded(raw, notices);
  }
  return raw;
}

TextFile read_text_file(const std::string& path, std::vector<Message>& notices) {
  return decoded(read_raw_file(path), notices);
}

}  // namespace stringscope
