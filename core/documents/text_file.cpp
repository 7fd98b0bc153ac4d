#include "core/documents/text_file.h"

#include "core/documents/decoding.h"
#include "core/documents/import.h"

namespace stringscope {

TextFile read_raw_file(const std::string& path) {
  InputFile file = open_source(path);
  const std::uint64_t most_bytes = available_memory() / 4;
  const auto check_size = [&](std::uint64_t size) {
    if (size > most_bytes) throw Error("%1: has more lines than fit in memory", file.name());
  };
  check_size(file.size().value_or(0));
  return {file.name(), read_all(file, check_size)};
}

TextFile read_text_file(const std::string& path, std::vector<Message>& notices) {
  const TextFile raw = read_raw_file(path);
  GrowingText decoded(raw.text.size());
  const Decoding decoding =
      decode_text(raw.name, raw.text.bytes(), [&](Bytes piece) { decoded.append(piece); });
  if (decoding.warning) notices.push_back(*decoding.warning);
  return {raw.name, decoded};
}

}  // namespace stringscope
