#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/text/kind.h"

namespace stringscope {

/// Every kind of index. The first is the default.
const std::vector<Kind>& all_kinds();

/// Throws an `Error` that lists the kinds if there is none of that name.
const Kind& find_kind(std::string_view name);

/// Which index to build.
struct Recipe {
  std::string kind = all_kinds().front().name;
  Settings settings{};
  /// A bound on the build's memory, besides what is available.
  std::optional<std::uint64_t> max_memory{};
};

/// Throws an `Error` for an unknown kind or parameter, or a value out of range.
Parameters parameters_of(const Recipe& recipe);

TextSize size_of(const Collection& collection, const Progress& progress = {});

std::uint64_t estimate_memory(const Recipe& recipe, TextSize text);

/// Throws an `Error`, with the estimate, if a text of this size cannot be indexed in the memory
/// allowed. `held` is how much of the text is in memory already; `name` says which text it is.
void check_memory(const Recipe& recipe, std::string_view name, TextSize text,
                  std::uint64_t held = 0);
/// Likewise for an amount that a build has announced.
void check_memory(const Recipe& recipe, std::string_view name, TextSize text, std::uint64_t needed,
                  std::uint64_t held);

std::unique_ptr<Index> build_index(const Collection& collection, const Recipe& recipe = {},
                                   const Progress& progress = {});
/// The same, with `check_memory` before and on the way.
std::unique_ptr<Index> build_checked(const Collection& collection, std::string_view name,
                                     const Recipe& recipe, const Progress& progress = {});

}  // namespace stringscope
