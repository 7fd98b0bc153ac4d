#include "core/documents/decoding.h"

#include <algorithm>
#include <array>
#include <memory>
#include <string>

#include <unicode/ucnv.h>

#include "core/base/error.h"
#include "core/text/unicode.h"

namespace stringscope {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view utf8_mark = "\xEF\xBB\xBF";

struct WideEncoding {
  std::string_view mark;
  const char* name;
};

// The mark of UTF-32LE starts with that of UTF-16LE, so it comes first.
constexpr std::array<WideEncoding, 4> wide_encodings{{{"\xFF\xFE\0\0"sv, "UTF-32LE"},
                                                      {"\0\0\xFE\xFF"sv, "UTF-32BE"},
                                                      {"\xFF\xFE", "UTF-16LE"},
                                                      {"\xFE\xFF", "UTF-16BE"}}};

const WideEncoding* wide_encoding_of(std::string_view bytes) {
  const auto* found = std::ranges::find_if(wide_encodings, [&](const WideEncoding& encoding) {
    return bytes.starts_with(encoding.mark);
  });
  return found == wide_encodings.end() ? nullptr : found;
}

std::string to_utf8(std::string_view name, std::string_view bytes, const char* encoding) {
  using Converter = std::unique_ptr<UConverter, decltype(&ucnv_close)>;
  UErrorCode status = U_ZERO_ERROR;
  const Converter from(ucnv_open(encoding, &status), &ucnv_close);
  const Converter to(ucnv_open("UTF-8", &status), &ucnv_close);
  ucnv_setToUCallBack(from.get(), UCNV_TO_U_CALLBACK_STOP, nullptr, nullptr, nullptr, &status);

  std::string text;
  std::array<char, 1 << 16> block;
  std::array<UChar, 1 << 10> pivot;
  UChar* pivot_read = pivot.data();
  UChar* pivot_written = pivot.data();
  const char* source = bytes.data();
  for (bool is_more = U_SUCCESS(status) != 0; is_more;) {
    char* target = block.data();
    status = U_ZERO_ERROR;
    ucnv_convertEx(to.get(), from.get(), &target, block.data() + block.size(), &source,
                   bytes.data() + bytes.size(), pivot.data(), &pivot_read, &pivot_written,
                   pivot.data() + pivot.size(), 0, 1, &status);
    text.append(block.data(), target);
    is_more = status == U_BUFFER_OVERFLOW_ERROR;
  }
  if (U_FAILURE(status) != 0) {
    throw Error("%1: starts as %2, but is not valid near byte %3 (--raw takes it as it is)", name,
                encoding, source - bytes.data());
  }
  return text;
}

}  // namespace

bool looks_binary(std::string_view start) {
  start = start.substr(0, bytes_to_sniff);
  return wide_encoding_of(start) == nullptr &&
         start.find('\0', start.find_first_not_of('\0')) != std::string_view::npos;
}

std::optional<Message> decode_text(std::string_view name, std::string_view bytes,
                                   const std::function<void(std::string_view)>& take) {
  const bool is_binary = looks_binary(bytes);
  std::string converted;
  if (const WideEncoding* encoding = wide_encoding_of(bytes)) {
    bytes = converted = to_utf8(name, bytes, encoding->name);
  }
  if (bytes.starts_with(utf8_mark)) bytes.remove_prefix(utf8_mark.size());

  std::size_t strays = 0;
  normalise(bytes, [&](std::string_view piece) {
    strays += count_stray_bytes(piece);
    take(piece);
  });
  if (is_binary) {
    return Message(
        "%1: does not look like UTF-8 text, but was read as that (--raw keeps every byte)", name);
  }
  if (strays > 0)
    return Message("%1: bytes that are not UTF-8, kept as they are: %2", name, strays);
  return std::nullopt;
}

}  // namespace stringscope
