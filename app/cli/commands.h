#pragma once

#include "app/cli/console.h"
#include "app/options/command_line.h"

namespace stringscope::cli {

/// As grep's. An error is thrown, and becomes 2.
enum class Exit { done = 0, nothing_found = 1, error = 2 };

constexpr Exit found_if(bool is_found) {
  return is_found ? Exit::done : Exit::nothing_found;
}

// Each declares its options on `line`, parses it, and does its work.
Exit build(CommandLine& line, Console& console);
Exit count(CommandLine& line, Console& console);
Exit locate(CommandLine& line, Console& console);
Exit search(CommandLine& line, Console& console);
Exit extract(CommandLine& line, Console& console);
Exit info(CommandLine& line, Console& console);
Exit verify(CommandLine& line, Console& console);
Exit update(CommandLine& line, Console& console);
Exit kinds(CommandLine& line, Console& console);
Exit trace(CommandLine& line, Console& console);
Exit lce(CommandLine& line, Console& console);
Exit tree_lce(CommandLine& line, Console& console);
Exit dump(CommandLine& line, Console& console);
Exit check(CommandLine& line, Console& console);
Exit compare(CommandLine& line, Console& console);

}  // namespace stringscope::cli
