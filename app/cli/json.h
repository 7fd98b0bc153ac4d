#pragma once

#include <nlohmann/json.hpp>

#include "app/cli/console.h"

namespace stringscope::cli {

using Json = nlohmann::ordered_json;

/// On one line, unless there is an indent. Bytes that are not UTF-8 become U+FFFD.
void print_json(Console& console, const Json& value, int indent = -1);

}  // namespace stringscope::cli
