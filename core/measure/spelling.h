#pragma once

#include <string>
#include <string_view>

#include "core/text/parameters.h"

namespace stringscope {

/// A name and its settings in one word, as in `fm-small:block=512:coder=huffman`.
struct Spelling {
  std::string name;
  Settings settings{};

  static Spelling parse(std::string_view word);
  std::string word() const;
};

}  // namespace stringscope
