#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

namespace stringscope {

/// What a reader sees of a docx, xlsx, pptx, OpenDocument or epub file; nothing for any other
/// archive. `on_block` is told how much each unpacked block adds, and may throw.
std::optional<std::string> text_of_office_file(const std::string& name, std::string_view zip,
                                               const std::function<void(std::uint64_t)>& on_block);

}  // namespace stringscope
