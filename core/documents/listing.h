#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "core/base/message.h"
#include "core/base/progress.h"
#include "core/documents/import_options.h"

namespace stringscope {

inline constexpr std::string_view standard_input_path = "-";

struct SourceFile {
  std::string path;
  /// 0 for a pipe.
  std::uint64_t size = 0;
  /// Named outright, not found in a folder. Failing to read such a file is an error.
  bool is_named = false;
};

struct Listing {
  std::vector<SourceFile> files;
  /// What was passed over, and why.
  std::vector<Message> notices;

  std::uint64_t total_size() const;
};

/// The files that `paths` stand for: each folder's in the order of their names, and none twice.
/// Links to folders are not followed inside a folder, so there can be no loop.
Listing list_files(const std::vector<std::string>& paths, const ImportOptions& options,
                   const Progress& progress = {});

}  // namespace stringscope
