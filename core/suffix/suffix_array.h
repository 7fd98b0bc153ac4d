#pragma once

#include <cstdint>
#include <variant>

#include "core/base/array.h"
#include "core/base/progress.h"
#include "core/text/collection.h"

namespace stringscope {

/// The starts of a text's suffixes in sorted order, the sentinel's first. Entries are signed
/// because libdivsufsort's are.
using SuffixArray = std::variant<Buffer<std::int32_t>, Buffer<std::int64_t>>;

enum class EntryWidth { narrowest, wide };

/// Sorts with libdivsufsort. Separators are equal to each other, and below every byte.
SuffixArray sort_suffixes(const Collection& collection, const Progress& progress = {},
                          EntryWidth width = EntryWidth::narrowest);

/// The most that `sort_suffixes` holds at once, with the text.
std::uint64_t memory_to_sort(std::uint64_t text_size);

}  // namespace stringscope
