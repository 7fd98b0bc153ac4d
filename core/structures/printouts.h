#pragma once

#include "core/structures/structure.h"

// Reading a structure as somebody's program printed it.

namespace stringscope {

/// Whole numbers between any spaces, commas and brackets, after a label if there is one. If each
/// line also has its own number, that is dropped. An `Error` names the line.
Numbers read_numbers(std::string_view printout);

/// Every way in which it could be a list of strings: quoted, one a line, or between bars, commas or
/// spaces. Any byte may be in a text, so only the right answer can tell which is meant.
std::vector<Strings> ways_to_read_strings(std::string_view printout);

/// The lines that describe nodes or rules, which keep their escapes.
std::vector<Strings> ways_to_read_lines(std::string_view printout);

/// Also as one string, or as the bytes' codes. Programs end their output with a line end, so that
/// is a letter only if the caller expects one there.
std::vector<Letters> ways_to_read_letters(std::string_view printout, bool may_end_in_line_end);

/// Also as pairs of LZ78 or triples of LZ77, which are decoded up to `longest` symbols in all.
std::vector<Strings> ways_to_read_phrases(std::string_view printout, std::uint64_t longest);

}  // namespace stringscope
