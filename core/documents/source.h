#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/documents/import_options.h"

namespace stringscope {

inline constexpr std::string_view standard_input_path = "-";
inline constexpr std::string_view typed_text_name = "(text)";

/// Whether a path names whatever the process was given, such as `-` or `/dev/stdin`.
bool is_stream_path(std::string_view path);

/// Files and folders, one index file, or a typed text.
struct Source {
  std::vector<std::string> paths{};
  std::optional<std::string> text{};
  /// Whether each character of `text` is one symbol.
  bool by_character = false;
  ImportOptions options{};
  /// Where relative paths start from. Empty for the current folder.
  std::string folder{};

  bool is_index() const;
  /// For messages: the first path, and how many more there are.
  std::string name() const;
  /// The path to open, for one as given.
  std::string resolve(const std::string& path) const;
  /// Whether it is a file or folder that is there, and not a pipe.
  bool can_read_again(const std::string& path) const;
  /// The same source, with `folder` filled in if a path needs it.
  Source anchored() const;

  /// As `KEY=VALUE` strings, to be stored. Reading passes over keys that it does not know.
  std::vector<std::string> spell() const;
  static Source parse(const std::vector<std::string>& spelt);

  bool operator==(const Source&) const = default;
};

}  // namespace stringscope
