#include "core/structures/checking.h"

#include "core/structures/explanation.h"
#include "core/structures/printouts.h"
#include "core/structures/slips.h"
#include "core/text/unicode.h"

namespace stringscope {
namespace {

/// Programs mark the end with all sorts of signs. One that the text lacks can mean nothing else.
void spell_sentinel_as_dollar(Letters& letters, const Collection& text) {
  using namespace std::string_view_literals;
  const std::string typed = is_by_character(text) ? text.coding().decode(text.bytes()) : "";
  const Bytes bytes = is_by_character(text) ? typed : text.bytes();
  for (const char mark : "$\0#\1\2\3^~@%|\xFF"sv) {
    if (bytes.find(mark) != Bytes::npos || (mark == '#' && text.documents().size() > 1) ||
        std::ranges::count(letters, mark) != 1)
      continue;
    std::ranges::replace(letters, mark, '$');
    return;
  }
}

/// The reading that is right, or else the one with the nearest length, and then the longest right
/// start.
template <class Entries>
Entries likeliest(std::vector<Entries> ways, const Entries& right, bool is_a_parse) {
  return std::move(*std::ranges::min_element(ways, {}, [&](const Entries& way) {
    const auto agreeing = std::ranges::mismatch(way, right).in1 - way.begin();
    const auto excess = std::abs(std::ssize(way) - std::ssize(right));

    // A wrong parse may have any number of phrases, but it starts as the right one does.
    return is_a_parse ? std::pair(-agreeing, excess) : std::pair(excess, -agreeing);
  }));
}

Table read_like(const Table& right, std::string_view printout, Structure structure,
                const Collection& text) {
  const auto* strings = std::get_if<Strings>(&right);
  if (structure == Structure::bwt) {
    const std::size_t size = entry_count(right);
    std::vector<Letters> ways =
        ways_to_read_letters(printout, size > 0 && entry_text(right, structure, size - 1) == "\\n");
    for (Letters& way : ways) spell_sentinel_as_dollar(way, text);
    if (strings == nullptr) return likeliest(std::move(ways), std::get<Letters>(right), false);
    std::vector<Strings> by_character(ways.size());
    std::ranges::transform(ways, by_character.begin(), characters_of);
    return likeliest(std::move(by_character), *strings, false);
  }
  if (strings == nullptr) return read_numbers(printout);
  if (structure < Structure::wavelet)
    return likeliest(
        ways_to_read_phrases(printout, (is_by_character(text) ? 8 : 2) * text.size() + 2), *strings,
        true);
  return likeliest(ways_to_read_lines(printout), *strings, true);
}

}  // namespace

CheckReport check_printout(std::string_view printout, Structure structure, const Collection& given,
                           Conventions conventions, const Progress& progress,
                           const std::optional<Recipe>& recipe) {
  const Collection text = as_programs_see_it(given);
  CheckReport report{table_of(structure, text, conventions, progress, recipe), {}};
  report.yours = read_like(report.right, printout, structure, text);
  std::visit(
      [&]<class Entries>(const Entries& right) {
        const Entries& yours = std::get<Entries>(report.yours);
        for (std::size_t entry = 0; entry < std::max(right.size(), yours.size()); ++entry) {
          if (entry >= std::min(right.size(), yours.size()) || right[entry] != yours[entry])
            report.wrong_entries.push_back(entry);
        }
      },
      report.right);
  if (report.is_right()) return report;
  report.causes = slips_behind(report.yours, structure, text, conventions, progress);
  report.explanation = explain_first_fault(report, structure, text, conventions, progress);
  return report;
}

}  // namespace stringscope
