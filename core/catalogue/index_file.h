#pragma once

#include <memory>
#include <string>

#include "core/text/index.h"

namespace stringscope {

/// Whether `path` is meant as an index: by its name ending in `.ssx`, or by its first bytes.
bool is_index_file(const std::string& path);

/// Replaces `path` in one step, or throws an `Error` and leaves it as it was.
void save_index(const Index& index, const std::string& path, const Progress& progress = {});

/// Maps the file, after checking its checksums. An `Error` names the file and what is wrong with
/// it.
std::unique_ptr<Index> open_index(const std::string& path, const Progress& progress = {});

/// Opens the file and also checks that all its parts describe one and the same text.
std::unique_ptr<Index> verify_index(const std::string& path, const Progress& progress = {});

/// Where the bytes of an index go. The total is the size of its file.
SizeTree size_tree(const Index& index);

}  // namespace stringscope
