#include "core/documents/encodings.h"

#include <algorithm>
#include <array>
#include <memory>

#include <uchardet.h>
#include <unicode/uchar.h>
#include <unicode/ucnv.h>
#include <unicode/ucnv_cb.h>
#include <unicode/ucsdet.h>

#include "core/base/error.h"
#include "core/text/unicode.h"

namespace stringscope {
namespace {

using namespace std::string_view_literals;
using Converter = std::unique_ptr<UConverter, decltype(&ucnv_close)>;

/// Null if there is none. A name that ICU lacks, or whose files usually use a superset, is
/// replaced.
Converter open_converter(const std::string& name) {
  constexpr std::array<std::pair<const char*, const char*>, 8> replacements{
      {{"MAC-CYRILLIC", "x-mac-cyrillic"},
       {"MAC-CENTRALEUROPE", "x-mac-ce"},
       {"UHC", "windows-949"},
       {"EUC-KR", "windows-949"},
       {"GB2312", "GB18030"},
       {"ISO-8859-1", "windows-1252"},
       {"latin1", "windows-1252"},
       {"EUC-TW", "x-euc-tw"}}};
  const char* known = name.c_str();
  for (const auto& [given, used] : replacements)
    known = ucnv_compareNames(known, given) == 0 ? used : known;
  UErrorCode status = U_ZERO_ERROR;
  return {name.empty() ? nullptr : ucnv_open(known, &status), &ucnv_close};
}

struct WideEncoding {
  std::string_view mark;
  const char* name;
};

// The mark of UTF-32LE starts with that of UTF-16LE, so it comes first.
constexpr std::array<WideEncoding, 4> wide_encodings{{{"\xFF\xFE\0\0"sv, "UTF-32LE"},
                                                      {"\0\0\xFE\xFF"sv, "UTF-32BE"},
                                                      {"\xFF\xFE", "UTF-16LE"},
                                                      {"\xFE\xFF", "UTF-16BE"}}};

/// How many of the characters are ASCII, or 0 if they are not like a text's.
std::size_t ascii_if_plausible(std::string_view utf8) {
  std::size_t all = 0;
  std::size_t ascii = 0;
  std::size_t odd = 0;
  for (; !utf8.empty(); ++all) {
    const Character character = first_character(utf8);
    const auto code = static_cast<UChar32>(character.code_point);
    const bool is_usual = code == '\t' || code == '\n' || code == '\r' || code == '\f' ||
                          code == '\x1B' || (u_isprint(code) != 0 && code != 0xFFFD) ||
                          u_charType(code) == U_FORMAT_CHAR;
    odd += is_usual ? 0 : 1;
    ascii += is_usual && code < 0x80 ? 1 : 0;
    utf8.remove_prefix(character.length);
  }
  return odd * 500 <= all && ascii * 100 >= all ? ascii : 0;
}

/// ISO 2022 and HZ use only seven bits, so they would pass for UTF-8.
std::optional<std::string> seven_bit_encoding_of(std::string_view ascii) {
  constexpr std::array<std::pair<std::string_view, const char*>, 6> signs{
      {{"\x1B$B", "ISO-2022-JP"},
       {"\x1B$@", "ISO-2022-JP"},
       {"\x1B$)C", "ISO-2022-KR"},
       {"\x1B$)A", "ISO-2022-CN"},
       {"\x1B$)G", "ISO-2022-CN"},
       {"~{", "HZ"}}};
  for (const auto& [sign, name] : signs) {
    if (ascii.find(sign.front()) == std::string_view::npos ||
        ascii.find(sign) == std::string_view::npos)
      continue;
    const Converted converted = to_utf8(ascii, name);
    // Lisp's format strings have `~{` too, but hardly decode to much Chinese.
    const auto wide =
        std::ranges::count_if(converted.text, [](char byte) { return (byte & 0xF0) == 0xE0; });
    if (converted.invalid == 0 &&
        (sign.front() == '\x1B' || static_cast<std::size_t>(wide) * 10 > ascii.size()))
      return name;
  }
  return std::nullopt;
}

struct ByteCensus {
  std::size_t wide_characters = 0;
  std::size_t strays = 0;
  /// The strays that could be a letter or a sign in a legacy encoding: those beside other text.
  std::size_t strays_in_words = 0;
};

ByteCensus census_of(std::string_view bytes) {
  const auto is_wordlike = [&](std::size_t at) {
    return at < bytes.size() && ((bytes[at] & 0x80) != 0 || u_isalnum(bytes[at]) != 0);
  };
  ByteCensus census;
  for (std::size_t at = 0; at < bytes.size(); ++at) {
    if ((bytes[at] & 0x80) == 0) continue;
    const Character character = first_character(bytes.substr(at));
    ++(character.is_stray ? census.strays : census.wide_characters);
    census.strays_in_words += character.is_stray && character.code_point < 0xFE &&
                                      (is_wordlike(at - 1) || is_wordlike(at + 1))
                                  ? 1U
                                  : 0U;
    at += character.length - 1;
  }
  return census;
}

/// Detectors are slow, and learn only from the lines that are not ASCII.
std::string telling_lines(std::string_view bytes) {
  constexpr std::size_t enough = 64 << 10;
  std::string sample;
  while (!bytes.empty() && sample.size() < enough) {
    const std::string_view line =
        bytes.substr(0, std::min(bytes.substr(0, enough).find_first_of("\n\r"), enough) + 1);
    if (!is_ascii(line)) sample += line;
    bytes.remove_prefix(line.size());
  }
  return sample;
}

std::string uchardet_guess(std::string_view sample) {
  const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(),
                                                                       &uchardet_delete);
  uchardet_handle_data(detector.get(), sample.data(), sample.size());
  uchardet_data_end(detector.get());
  return uchardet_get_charset(detector.get());
}

std::string icu_guess(std::string_view sample) {
  UErrorCode status = U_ZERO_ERROR;
  const std::unique_ptr<UCharsetDetector, decltype(&ucsdet_close)> detector(ucsdet_open(&status),
                                                                            &ucsdet_close);
  ucsdet_setText(detector.get(), sample.data(), static_cast<std::int32_t>(sample.size()), &status);
  const UCharsetMatch* match = ucsdet_detect(detector.get(), &status);
  return match != nullptr && U_SUCCESS(status) != 0 ? ucsdet_getName(match, &status) : "";
}

/// It is sure if two detectors lead to the same text, and had something to go by.
EncodingGuess legacy_encoding_of(std::string_view bytes, const ByteCensus& census) {
  constexpr std::size_t fewest_telling = 8;
  const std::string sample = telling_lines(bytes);
  const auto is_usable = [](const std::string& name) {
    return open_converter(name) && !name.starts_with("UTF") && name != "ASCII";
  };
  const std::string first = uchardet_guess(sample);
  const std::string second = icu_guess(sample);
  if (!is_usable(first))
    return {is_usable(second) && census.strays >= fewest_telling ? second : "WINDOWS-1252", false};
  return {first, census.strays >= fewest_telling && is_usable(second) &&
                     to_utf8(sample, first).text == to_utf8(sample, second).text};
}

struct InvalidBytes {
  const char* start;
  Converted& converted;

  static void replace(const void* self, UConverterToUnicodeArgs* place, const char* /*bytes*/,
                      std::int32_t /*length*/, UConverterCallbackReason reason,
                      UErrorCode* status) {
    if (reason > UCNV_IRREGULAR) return;
    const auto& [start, converted] = *static_cast<const InvalidBytes*>(self);
    if (converted.invalid++ == 0)
      converted.first_invalid_byte = static_cast<std::size_t>(place->source - start);
    *status = U_ZERO_ERROR;
    ucnv_cbToUWriteUChars(place, u"\uFFFD", 1, 0, status);
  }
};

}  // namespace

std::optional<std::string> wide_encoding_of(std::string_view start) {
  for (const auto& [mark, name] : wide_encodings) {
    if (start.starts_with(mark)) return name;
  }
  start = start.substr(0, bytes_to_sniff);
  if (start.find('\0') == std::string_view::npos) return std::nullopt;
  std::optional<std::string> best;
  std::size_t most_ascii = 0;
  for (const auto& [mark, name] : wide_encodings) {
    const std::size_t ascii =
        start.size() % mark.size() == 0 ? ascii_if_plausible(to_utf8(start, name).text) : 0;
    if (ascii > most_ascii) std::tie(best, most_ascii) = std::pair(name, ascii);
  }
  return best;
}

EncodingGuess guess_encoding(std::string_view bytes, std::string_view declared) {
  if (const std::optional<std::string> wide = wide_encoding_of(bytes)) return {*wide};
  if (is_ascii(bytes)) return {seven_bit_encoding_of(bytes).value_or(std::string(utf8_name))};
  const ByteCensus census = census_of(bytes);
  if (bytes.starts_with(utf8_mark) || census.strays <= census.wide_characters)
    return {std::string(utf8_name)};
  if (const std::string name(declared); open_converter(name) && !is_utf8(name) &&
                                        ucnv_getMinCharSize(open_converter(name).get()) == 1)
    return {name};
  if (census.strays_in_words == 0 && census.strays <= 2) return {std::string(utf8_name)};
  return legacy_encoding_of(bytes, census);
}

void check_encoding(const std::string& name) {
  if (!open_converter(name))
    throw Error(
        "there is no encoding '%1'; some are: UTF-8, UTF-16LE, windows-1252, ISO-8859-2, KOI8-R, "
        "Shift_JIS, GB18030",
        name);
}

bool is_utf8(const std::string& encoding) {
  return ucnv_compareNames(encoding.c_str(), utf8_name.data()) == 0;
}

Converted to_utf8(std::string_view bytes, const std::string& encoding) {
  check_encoding(encoding);
  const Converter from = open_converter(encoding);
  const Converter to = open_converter(std::string(utf8_name));
  UErrorCode status = U_ZERO_ERROR;
  Converted converted;
  InvalidBytes invalid{bytes.data(), converted};
  ucnv_setToUCallBack(from.get(), &InvalidBytes::replace, &invalid, nullptr, nullptr, &status);

  std::array<char, 1 << 14> block;
  std::array<UChar, 1 << 10> pivot;
  UChar* pivot_read = pivot.data();
  UChar* pivot_written = pivot.data();
  const char* source = bytes.data();
  const char* end = bytes.data() + bytes.size();
  for (bool is_more = !bytes.empty(); is_more;) {
    // ICU takes under 2 GB at a time.
    const char* limit = source + std::min<std::ptrdiff_t>(end - source, 1 << 20);
    char* target = block.data();
    status = U_ZERO_ERROR;
    ucnv_convertEx(to.get(), from.get(), &target, block.data() + block.size(), &source, limit,
                   pivot.data(), &pivot_read, &pivot_written, pivot.data() + pivot.size(), 0,
                   static_cast<UBool>(limit == end), &status);
    converted.text.append(block.data(), target);
    if (U_FAILURE(status) != 0 && status != U_BUFFER_OVERFLOW_ERROR)
      throw std::runtime_error(u_errorName(status));
    is_more = status == U_BUFFER_OVERFLOW_ERROR || limit != end;
  }
  return converted;
}

}  // namespace stringscope
