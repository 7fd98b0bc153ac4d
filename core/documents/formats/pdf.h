#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/base/progress.h"

namespace stringscope {

/// The text of each page, with a line for each paragraph; one may run on into the next page. Throws
/// an `Error` that names the file if it is damaged, has a password, or has no text.
std::vector<std::string> pages_of_pdf(std::string_view name, std::string_view bytes,
                                      const Progress& progress);

}  // namespace stringscope
