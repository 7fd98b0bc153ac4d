#pragma once

#include <string>
#include <string_view>

#include "core/base/progress.h"

namespace stringscope {

/// The encoding that a page's first bytes declare; empty if they do not.
std::string declared_encoding(std::string_view html);

/// What a reader sees of a page in UTF-8: a line for each block, and a tab between cells. Throws an
/// `Error` that names the file if its elements nest too deeply.
std::string text_of_html(std::string_view name, std::string_view html, const Progress& progress);

}  // namespace stringscope
