#pragma once

#include <functional>
#include <string_view>

#include "core/base/growing_text.h"

namespace stringscope {

/// Unpacks every member of a gzip file. Unlike libarchive, it checks their checksums. `on_block` is
/// told how much each block adds, and may throw.
GrowingText gunzip(std::string_view name, Bytes bytes,
                   const std::function<void(std::uint64_t)>& on_block);

}  // namespace stringscope
