#include "app/options/match_options.h"

namespace stringscope {

void add_match_options(CommandLine& line, MatchOptions& options) {
  line.group("Match options");
  using enum MatchOptions::Case;
  line.flag(
      "-i,--ignore-case", [&options] { options.letter_case = ignored; },
      "Upper and lower case are equal");
  line.flag(
      "-S,--smart-case", [&options] { options.letter_case = smart; },
      "As -i, unless the pattern has a capital");
  line.flag(
      "-s,--case-sensitive", [&options] { options.letter_case = exact; }, "Case counts");
  line.flag("--ignore-accents", options.ignore_accents,
            "Letters are equal if their base letters are");
  line.flag("-w,--whole-words", options.whole_words, "Not next to a letter, digit or underscore");
  line.flag("--any-space", options.any_space, "White space matches any run of it, line ends too");
  line.flag("--wildcard", options.wildcard, "? matches any character but a line end");
  line.option("--mismatches", "K", options.mismatches, "Up to K characters may differ");
  line.option("--edits", "K", options.edits,
              "Up to K characters may be replaced, added or missing");
  line.flag("-E,--regex", options.regex, "The pattern is an RE2 expression, matched within lines");
  line.flag("--both-strands", options.both_strands, "A sequence's reverse complement matches too");
  line.flag("--hex", options.hex, "The pattern spells its bytes in hexadecimal");
}

}  // namespace stringscope
