#include "core/measure/spelling.h"

#include <algorithm>

namespace stringscope {

Spelling Spelling::parse(std::string_view word) {
  std::vector<std::string> parts(1);
  for (const char letter : word) {
    if (letter == ':') {
      parts.emplace_back();
    } else {
      parts.back() += letter;
    }
  }
  return {parts.front(), parse_settings({parts.begin() + 1, parts.end()})};
}

std::string Spelling::word() const {
  std::string word = name;
  for (const std::string& setting : spell_settings(settings)) word.append(":").append(setting);
  return word;
}

}  // namespace stringscope
