#include "core/structures/explanation.h"

#include <fmt/format.h>

#include "core/structures/escapes.h"
#include "core/structures/sorted_text.h"
#include "core/text/unicode.h"

namespace stringscope {
namespace {

constexpr std::size_t longest_quote = 24;

std::string quoted(std::string_view bytes) {
  std::size_t cut = 0;
  for (std::size_t kept = 0; kept < longest_quote && cut < bytes.size(); ++kept)
    cut += first_character(bytes.substr(cut)).length;
  return '`' + escaped(bytes.substr(0, cut)) + (cut < bytes.size() ? "…`" : "`");
}

std::string quoted_entry(const Table& table, std::size_t entry) {
  const std::string text =
      std::visit([&](const auto& entries) { return fmt::to_string(entries[entry]); }, table);
  return std::holds_alternative<Numbers>(table) ? text : quoted(text);
}

/// Gives reasons in terms of the sorted suffixes. Its arguments count from 0, and its sentences
/// from the base.
class Reasoner {
 public:
  Reasoner(const Collection& text, Conventions conventions, const Progress& progress)
      : sorted_(text, SortedText::Order::usual, progress),
        base_(conventions.base),
        starts_(std::get<Numbers>(sorted_.table(Structure::sa, {0, conventions.has_sentinel}))) {}

  std::optional<Message> about_suffix_array(const Numbers& yours) const {
    Numbers seen_in(starts_.size(), -1);
    for (std::int64_t row = 0; const std::int64_t value : yours) {
      if (value < base_ || value - base_ >= std::ssize(starts_))
        return Message("Row %1 has %2, which is no position of the text.", row + base_, value);
      if (const std::int64_t earlier = std::exchange(seen_in[place(value - base_)], row);
          earlier >= 0)
        return Message("Rows %1 and %2 both have %3, but each position occurs once.",
                       earlier + base_, row + base_, value);
      ++row;
    }
    const Numbers rows = inverse_of(starts_);
    const auto above = std::ranges::adjacent_find(
        yours, std::greater(), [&](std::int64_t value) { return rows[place(value - base_)]; });
    if (above == yours.end()) return std::nullopt;
    const std::int64_t row = above - yours.begin() + base_;
    const std::int64_t first = above[0] - base_;
    const std::int64_t second = above[1] - base_;
    std::int64_t shared = 0;
    while (sorted_.symbol_at(first + shared) == sorted_.symbol_at(second + shared)) ++shared;
    if (place(shared) < longest_quote)
      return Message("Rows %1 and %2 are out of order: %3 sorts after %4.", row, row + 1,
                     suffix(first), suffix(second));
    return Message("Rows %1 and %2 are out of order: after %3 equal symbols, %4 sorts after %5.",
                   row, row + 1, shared, suffix(first + shared), suffix(second + shared));
  }

  std::optional<Message> about(Structure structure, std::size_t entry, const Table& right) const {
    const std::string value = quoted_entry(right, entry);
    if (structure == Structure::isa)
      return Message("The suffix there, %1, is in row %2.",
                     suffix(static_cast<std::int64_t>(entry)), value);
    if (structure == Structure::mtf)
      return Message(
          "Its symbol of the BWT is then at place %1 of the list, which starts as the text's "
          "symbols in order.",
          value);
    if (structure == Structure::bwt)
      return Message("That symbol stands before the row's suffix, %1.",
                     suffix(start_of_bwt_entry(entry)));
    if (structure == Structure::lcp) {
      if (entry == 0) return Message("The first row has none above it.");
      return Message("That is the length of the start that %1 shares with %2 above it.",
                     suffix(starts_[entry]), suffix(starts_[entry - 1]));
    }
    const std::int64_t target = starts_[place(std::get<Numbers>(right)[entry] - base_)];
    return Message(structure == Structure::lf
                       ? "One step back in the text from %1 is %2, in row %3."
                       : "One step on in the text from %1 is %2, in row %3.",
                   suffix(starts_[entry]), suffix(target), value);
  }

 private:
  static std::size_t place(std::int64_t number) { return static_cast<std::size_t>(number); }

  /// Without the sentinel, the BWT lacks the row that ends with it, not the one that starts with
  /// it.
  std::int64_t start_of_bwt_entry(std::size_t entry) const {
    const Numbers& all = sorted_.starts();
    const bool is_shifted =
        starts_.size() < all.size() && entry >= place(std::ranges::find(all, 0) - all.begin());
    return all[entry + (is_shifted ? 1 : 0)];
  }

  std::string suffix(std::int64_t start) const {
    std::string letters;
    for (; letters.size() <= 4 * longest_quote && sorted_.symbol_at(start) != Symbol::sentinel;
         ++start)
      letters += spelling_of(sorted_.symbol_at(start), sorted_.text());
    return quoted(letters.empty() ? "$" : letters);
  }

  SortedText sorted_;
  std::int64_t base_;
  Numbers starts_;
};

}  // namespace

std::vector<Message> explain_first_fault(const CheckReport& report, Structure structure,
                                         const Collection& text, Conventions conventions,
                                         const Progress& progress) {
  std::vector<Message> sentences;
  const std::size_t given = entry_count(report.yours);
  const std::size_t wanted = entry_count(report.right);
  if (given != wanted)
    sentences.emplace_back("The number of entries is %1, but should be %2.", given, wanted);
  const std::size_t entry = report.wrong_entries.front();
  if (entry >= std::min(given, wanted)) return sentences;
  sentences.emplace_back("The first difference is at %1 %2: it has %3, but should have %4.",
                         Message(entry_word(structure)),
                         static_cast<std::int64_t>(entry) + conventions.base,
                         quoted_entry(report.yours, entry), quoted_entry(report.right, entry));
  // After a slip that moves everything, one entry's reason would only mislead.
  if (!report.causes.empty() && given != wanted) return sentences;
  if (structure == Structure::lz78)
    sentences.emplace_back(
        "A phrase is the longest earlier phrase that comes next, and one more symbol.");
  if (structure == Structure::lz77)
    sentences.emplace_back(
        "A phrase is the longest copy that starts earlier, even if it overlaps the phrase, and one "
        "more symbol.");
  if (!is_from_suffixes(structure)) return sentences;
  const Reasoner reasoner(text, conventions, progress);
  const std::optional<Message> reason =
      structure == Structure::sa ? reasoner.about_suffix_array(std::get<Numbers>(report.yours))
                                 : reasoner.about(structure, entry, report.right);
  if (reason) sentences.push_back(*reason);
  return sentences;
}

}  // namespace stringscope
