// Regular expressions, by RE2. Its prefilter names the literals that a match needs.

#include <algorithm>
#include <array>

#include <re2/filtered_re2.h>
#include <re2/re2.h>

#include "core/query/letters.h"
#include "core/query/matcher.h"
#include "core/text/unicode.h"

namespace stringscope {
namespace {

/// A line in the form that the expression is written for.
struct Respelt {
  std::string text;
  /// For each of its bytes and its end, the offset in the line. Empty if they are the same.
  std::vector<std::uint64_t> offsets{};
};

/// In UTF-8, with U+FFFD for a stray byte.
Respelt respell(Bytes line, const Folding& folding) {
  const FoldedText folded = folding.fold(line);
  Respelt respelt;
  for (std::size_t i = 0; i < folded.keys.size(); ++i) {
    respelt.text += utf8_of(folded.keys[i] < Folding::stray_byte ? folded.keys[i] : U'\uFFFD');
    respelt.offsets.resize(respelt.text.size(), folded.offsets[i]);
  }
  respelt.offsets.push_back(line.size());
  return respelt;
}

[[noreturn]] void explain(const RE2& malformed) {
  if (malformed.error_code() == RE2::ErrorBadPerlOp)
    throw Error("the expression is malformed: RE2 has no %1, nor any other look-around",
                malformed.error_arg());
  throw Error("the expression is malformed: %1", malformed.error());
}

class ExpressionMatcher final : public Matcher {
 public:
  ExpressionMatcher(std::string_view typed, const TextCoding& coding, const MatchOptions& options)
      : options_(options),
        form_(coding.form()),
        line_feed_(coding.line_feed()),
        folding_(coding, {.accents = options.ignore_accents}),
        source_(is_raw() ? std::string(typed) : normalised(typed)) {
    if (options.ignore_accents && !is_raw())
      source_ = respell(source_, Folding(TextCoding::utf8(), folding_.rules())).text;
    syntax_.set_log_errors(false);
    syntax_.set_encoding(is_raw() ? RE2::Options::EncodingLatin1 : RE2::Options::EncodingUTF8);
    syntax_.set_case_sensitive(!ignores_case(typed, options) &&
                               form_ != TextCoding::Form::sequences);
    expression_ = std::make_unique<RE2>(source_, syntax_);
    if (!expression_->ok()) explain(*expression_);
    if (options.whole_words) require_word_end();
  }

  std::optional<Spellings> ask(const Index& index, const Progress& progress) const override {
    if (index.scans() || form_ == TextCoding::Form::characters) return std::nullopt;
    re2::FilteredRE2 filter(shortest_literal);
    int id = 0;
    filter.Add(source_, syntax_, &id);
    std::vector<std::string> literals;
    filter.Compile(&literals);
    const auto may_match = [&](const std::vector<int>& present) {
      std::vector<int> expressions;
      filter.AllPotentials(present, &expressions);
      return !expressions.empty();
    };
    if (may_match({})) return std::nullopt;

    // RE2 gives its literals in lower case.
    const Folding folding(index.coding(),
                          {.letter_case = true, .accents = options_.ignore_accents});
    Speller speller(index, folding, progress);
    std::vector<std::pair<Spellings, int>> spelt;
    for (const std::string& literal : literals) {
      if (!is_spellable(literal)) return std::nullopt;
      spelt.emplace_back(speller.spell(folding.fold(literal).keys), static_cast<int>(spelt.size()));
    }
    // From the most frequent down, a literal is left out if those left out cannot make a match.
    std::ranges::sort(spelt, std::greater(),
                      [](const auto& one) { return one.first.occurrences(); });
    Spellings needed{.are_whole = false};
    std::vector<int> left_out;
    for (const auto& [spellings, number] : spelt) {
      left_out.push_back(number);
      if (!may_match(left_out)) continue;
      left_out.pop_back();
      needed.add(spellings);
    }
    return needed;
  }

  bool takes_lines() const override { return true; }
  std::uint64_t margin() const override { return 0; }

  bool find(const Passage& passage, Matches& matches, const Progress& progress) const override {
    for (std::size_t begin = 0; begin < passage.bytes.size();) {
      const std::size_t end = std::min(
          line_feed_ ? passage.bytes.find(*line_feed_, begin) : Bytes::npos, passage.bytes.size());
      find_in_line(passage.bytes.substr(begin, end - begin), passage.range.begin + begin, matches,
                   progress);
      begin = end + 1;
    }
    return true;
  }

 private:
  static constexpr int shortest_literal = 1;

  bool is_raw() const { return form_ == TextCoding::Form::raw; }

  /// A literal may stand for a stray byte, or start inside a character.
  bool is_spellable(Bytes literal) const {
    if (literal.empty()) return false;
    return is_raw() || (literal.find("\uFFFD") == Bytes::npos &&
                        !is_accent(first_character(literal).code_point));
  }

  /// RE2 cannot look ahead, so the character after the match is taken too, outside group 1.
  void require_word_end() {
    const std::string end = is_raw() ? R"()(?:$|(?-i:\W)))" : R"()(?:$|(?-i:[^\pL\pM\p{Nd}_])))";
    expression_ = std::make_unique<RE2>('(' + source_ + end, syntax_);
    if (!expression_->ok())
      expression_ = std::make_unique<RE2>('(' + source_ + "\\E" + end, syntax_);
    if (!expression_->ok()) explain(*expression_);
  }

  bool needs_respelling(Bytes line) const {
    if (form_ == TextCoding::Form::characters) return true;
    if (form_ != TextCoding::Form::utf8 || is_ascii(line)) return false;
    return options_.ignore_accents || (options_.whole_words && count_stray_bytes(line) > 0);
  }

  Character character_at(Bytes text, std::size_t at) const {
    return first_character(text.substr(at, is_raw() ? 1 : Bytes::npos));
  }

  bool follows_word(Bytes text, std::size_t at) const {
    if (!options_.whole_words || at == 0) return false;
    for (--at; at > 0 && !is_raw() && is_continuation_byte(text[at]);) --at;
    const Character before = character_at(text, at);
    return !before.is_stray && is_word_character(before.code_point);
  }

  void find_in_line(Bytes line, Position start, Matches& matches, const Progress& progress) const {
    const Respelt respelt = needs_respelling(line) ? respell(line, folding_) : Respelt();
    const Bytes text = respelt.offsets.empty() ? line : respelt.text;
    const auto place = [&](std::size_t at) {
      return start + (respelt.offsets.empty() ? at : respelt.offsets[at]);
    };
    std::array<re2::StringPiece, 2> groups;
    const re2::StringPiece& found = groups[options_.whole_words ? 1 : 0];
    for (std::size_t at = 0;
         at < text.size() &&
         expression_->Match({text.data(), text.size()}, at, text.size(), RE2::UNANCHORED,
                            groups.data(), options_.whole_words ? 2 : 1);) {
      progress.check();
      at = static_cast<std::size_t>(found.data() - text.data());
      if (!found.empty() && !follows_word(text, at)) {
        matches.push_back(Match::of({place(at), place(at + found.size())}));
        at += found.size();
        continue;
      }
      do {
        at += at < text.size() ? character_at(text, at).length : 1;
      } while (at < text.size() && follows_word(text, at));
    }
  }

  MatchOptions options_;
  TextCoding::Form form_;
  std::optional<char> line_feed_;
  Folding folding_;
  std::string source_;
  RE2::Options syntax_;
  std::unique_ptr<RE2> expression_;
};

}  // namespace

std::unique_ptr<Matcher> expression_matcher(std::string_view typed, const TextCoding& coding,
                                            const MatchOptions& options) {
  return std::make_unique<ExpressionMatcher>(typed, coding, options);
}

}  // namespace stringscope
