#include "core/documents/formats/sniffing.h"

#include <algorithm>
#include <initializer_list>
#include <string>

#include "core/documents/decoding.h"
#include "core/documents/encodings.h"
#include "core/documents/formats/ascii.h"

namespace stringscope {
namespace {

using namespace std::string_view_literals;

bool has_extension(std::string_view name, std::initializer_list<std::string_view> extensions) {
  const std::string lower = ascii_lower(name);
  std::string_view stem = lower;
  for (const std::string_view packing : {".gz", ".bz2", ".xz", ".zst"}) {
    if (stem.ends_with(packing)) stem.remove_suffix(packing.size());
  }
  return std::ranges::any_of(extensions,
                             [&](std::string_view extension) { return stem.ends_with(extension); });
}

/// Letters alone, in few cases: a quoted mail or a Markdown page has spaces and mixed words.
bool looks_like_fasta(std::string_view start) {
  std::size_t letters = 0;
  std::size_t typical = 0;
  while (!start.empty()) {
    const std::string_view line = without_last_blanks(take_line(start));
    if (line.starts_with('>') || line.starts_with(';')) continue;
    if (!std::ranges::all_of(line, is_residue)) return false;
    letters += line.size();
    typical += static_cast<std::size_t>(std::ranges::count_if(line, [](char letter) {
      return letter < 'a' || "acgtun"sv.find(letter) != std::string_view::npos;
    }));
  }
  return letters >= 8 && typical * 10 >= letters * 9;
}

bool looks_like_fastq(std::string_view start) {
  take_line(start);
  const std::string_view letters = without_last_blanks(take_line(start));
  return !letters.empty() && std::ranges::all_of(letters, is_residue) &&
         take_line(start).starts_with('+') &&
         without_last_blanks(take_line(start)).size() == letters.size();
}

Format sort_of_text(std::string_view name, std::string_view start) {
  if (start.starts_with(utf8_mark)) start.remove_prefix(utf8_mark.size());
  start.remove_prefix(std::min(start.find_first_not_of(" \t\r\n"), start.size()));
  const std::string first = ascii_lower(start.substr(0, 14));
  if (has_extension(name, {".html", ".htm", ".xhtml"}) || first == "<!doctype html" ||
      first.starts_with("<html"))
    return Format::html;
  const bool is_named_fasta =
      has_extension(name, {".fasta", ".fa", ".fna", ".faa", ".ffn", ".frn", ".fas"});
  if (start.starts_with('>') ? is_named_fasta || looks_like_fasta(start)
                             : is_named_fasta && start.starts_with(';'))
    return Format::fasta;
  if (start.starts_with('@') && (has_extension(name, {".fastq", ".fq"}) || looks_like_fastq(start)))
    return Format::fastq;
  return Format::text;
}

}  // namespace

Format format_of(std::string_view name, std::string_view start) {
  start = start.substr(0, bytes_to_sniff);
  const auto has_at = [&](std::size_t offset, std::string_view magic) {
    return start.substr(std::min(offset, start.size())).starts_with(magic);
  };
  const bool is_bzip2 = has_at(0, "BZh") && (has_at(4, "1AY&SY") || has_at(4, "\x17rE8P\x90"));
  if (has_at(0, "\x1F\x8B\x08")) return Format::gzip;
  if (is_bzip2 ||
      has_at(0,
             "\xFD"
             "7zXZ\0"sv) ||
      has_at(0, "\x28\xB5\x2F\xFD"))
    return Format::compressed;
  if (has_at(0, "PK\x03\x04") || has_at(0, "PK\x05\x06") || has_at(0, "7z\xBC\xAF\x27\x1C") ||
      has_at(257, "ustar\0"sv) || has_at(257, "ustar  \0"sv))
    return Format::archive;
  if (has_at(0, "%PDF-") || (has_extension(name, {".pdf"}) &&
                             start.substr(0, 1024).find("%PDF-") != std::string_view::npos))
    return Format::pdf;
  if (has_at(0, "\xD0\xCF\x11\xE0") &&
      has_extension(name, {".docx", ".xlsx", ".pptx", ".doc", ".xls", ".ppt"}))
    return Format::closed_office;
  if (const std::optional<std::string> wide = wide_encoding_of(start))
    return sort_of_text(name, to_utf8(start, *wide).text);
  return looks_binary(start) ? Format::binary : sort_of_text(name, start);
}

}  // namespace stringscope
