#pragma once

#include "core/structures/structure.h"

namespace stringscope {

struct CheckReport {
  Table right;
  Table yours;
  /// From 0. An entry that only one of the two has is wrong too.
  std::vector<std::uint64_t> wrong_entries{};
  /// What is wrong with the first, in sentences.
  std::vector<Message> explanation{};
  /// The slips that account for all of them, if any do.
  std::vector<Message> causes{};

  bool is_right() const { return wrong_entries.empty(); }
};

/// Holds what somebody's program printed against the text's structure. Throws an `Error` if it
/// cannot be read as such a table at all.
CheckReport check_printout(std::string_view printout, Structure structure, const Collection& given,
                           Conventions conventions = {}, const Progress& progress = {},
                           const std::optional<Recipe>& recipe = {});

}  // namespace stringscope
