#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "core/base/progress.h"
#include "core/text/collection.h"
#include "core/text/index.h"
#include "core/text/parameters.h"

namespace stringscope {

/// What the memory of a build depends on.
struct TextSize {
  std::uint64_t bytes = 0;
  /// How many different symbols there are. Before the text is read, the least that it could be.
  std::uint64_t alphabet = 2;
};

/// All that the rest of the program knows about one kind of index. The command line, the build
/// dialog and the contract tests are generated from it.
struct Kind {
  std::string name;
  const char* title;
  const char* summary;
  std::vector<Parameter> parameters;

  /// The peak memory of a build, the text itself included.
  std::uint64_t (*estimate_memory)(TextSize text, const Parameters& parameters);
  std::unique_ptr<Index> (*build)(Index::Description description, const Collection& collection,
                                  const Progress& progress);
  /// `sections` is what `Index::structure` gave, unless the file is damaged.
  std::unique_ptr<Index> (*load)(Index::Description description, const Sections& sections);

  /// For a kind whose text decides every part: builds `index` again, and throws `DamagedIndex` if
  /// that differs.
  void check_by_rebuilding(const Index& index, const Progress& progress) const {
    const auto again = build(index.description(), restore_collection(index, progress), progress);
    expect_intact(again->structure() == index.structure(), "the parts are not of one text");
  }
};

}  // namespace stringscope
