#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/catalogue/catalogue.h"
#include "core/documents/import.h"

// From what a user names to an index: the one road that both programs take.

namespace stringscope {

/// Files and folders, one index file, or a typed text.
struct Source {
  std::vector<std::string> paths{};
  std::optional<std::string> text{};
  /// Whether each character of `text` is one symbol.
  bool by_character = false;
  ImportOptions options{};

  bool is_index() const;
  /// For messages: the first path, and how many more there are.
  std::string name() const;
};

struct Loaded {
  std::shared_ptr<const Index> index;
  std::vector<Message> notices{};
};

/// Opens an index file as it is, or indexes anything else. The recipe and the memory that it needs
/// are checked before any text is read.
Loaded load(const Source& source, const Recipe& recipe, const Progress& progress = {});

/// The text alone: restored from an index file, or imported from anything else.
Import load_text(const Source& source, const Progress& progress = {});

/// Another index of the same text, which needs no source files. `name` is for messages.
Loaded rebuild(const Index& index, std::string_view name, const Recipe& recipe,
               const Progress& progress = {});

/// Indexes `source` anew, even if it is an index, and saves the result. Refuses at the start an
/// output that cannot be written or is one of the inputs.
Loaded build_file(const Source& source, const Recipe& recipe, const std::string& output,
                  const Progress& progress = {});

/// Throws an `Error` if writing `output` would destroy a file that `index` was made from.
void check_not_a_source(const Index& index, const std::string& output);

}  // namespace stringscope
