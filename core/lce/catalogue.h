#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/lce/lce.h"
#include "core/text/collection.h"
#include "core/text/parameters.h"

namespace stringscope {

/// Which method to build, on a string or on a tree.
struct LceRecipe {
  /// Empty for the default.
  std::string method{};
  Settings settings{};
  /// A bound besides what is available. Without one, a quadratic method may take 2 GB.
  std::optional<std::uint64_t> max_memory{};
};

/// Throws an `Error`, with the estimate, if it is too much. Returns the most that may be taken.
std::uint64_t check_lce_memory(std::string_view method, std::uint64_t needed, bool is_quadratic,
                               const LceRecipe& recipe);

template <class Product, class Input>
struct MethodFor {
  std::string name;
  const char* title;
  std::vector<Parameter> parameters;
  /// At the peak of the build, besides the input.
  std::uint64_t (*estimate_memory)(const Input& input, const Parameters& parameters);
  std::unique_ptr<Product> (*build)(const Input& input, const Parameters& parameters,
                                    std::uint64_t max_memory, const Progress& progress);
  bool is_quadratic = false;

  Parameters parameters_of(const LceRecipe& recipe) const {
    return {name, parameters, recipe.settings};
  }

  std::unique_ptr<Product> build_checked(const Input& input, const LceRecipe& recipe,
                                         const Progress& progress) const {
    const Parameters values = parameters_of(recipe);
    return build(input, values,
                 check_lce_memory(name, estimate_memory(input, values), is_quadratic, recipe),
                 progress);
  }
};

/// Throws an `Error` that lists the choices, for an unknown method or parameter.
template <class Method>
const Method& find_method(const std::vector<Method>& methods, const LceRecipe& recipe) {
  std::vector<std::string> names;
  for (const Method& method : methods) {
    names.push_back(method.name);
    if (method.name != recipe.method && !recipe.method.empty()) continue;
    method.parameters_of(recipe);
    return method;
  }
  throw Error("there is no method '%1'; the methods are: %2", recipe.method,
              comma_separated(names));
}

using LceMethod = MethodFor<Lce, Collection>;

/// The first is the default.
const std::vector<LceMethod>& all_lce_methods();

/// `levels`, for the fingerprints on strings and on trees.
Parameter levels_parameter();

/// Throws an `Error` for an unknown method or parameter, or if it would not fit in memory.
std::unique_ptr<Lce> build_lce(const Collection& text, const LceRecipe& recipe = {},
                               const Progress& progress = {});

}  // namespace stringscope
