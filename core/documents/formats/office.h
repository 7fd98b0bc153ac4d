#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/base/progress.h"
#include "core/documents/formats/unpacking.h"

namespace stringscope {

/// What a reader sees of a docx, xlsx, pptx, OpenDocument or epub file; nothing for any other
/// archive. `on_block` is told how much each unpacked block adds, and may throw.
std::optional<std::string> text_of_office_file(const std::string& name, std::string_view zip,
                                               const OnBlock& on_block, const Progress& progress);

}  // namespace stringscope
