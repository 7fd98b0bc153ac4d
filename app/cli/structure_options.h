#pragma once

#include "app/cli/console.h"
#include "app/options/source_options.h"
#include "core/structures/structure.h"

namespace stringscope::cli {

/// The STRUCTURE, SOURCE and conventions that `dump` and `check` share.
class StructureOptions {
 public:
  explicit StructureOptions(CommandLine& line);

  void parse();
  Collection load(Console& console) const;

  Structure structure{};
  Conventions conventions;
  Source source;
  Recipe recipe;

 private:
  CommandLine& line_;
  std::optional<std::uint64_t> base_;
  std::optional<SourceOptions> source_options_;
};

}  // namespace stringscope::cli
