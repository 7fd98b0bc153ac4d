#include "core/base/error.h"

#include <cstring>

namespace stringscope {

void throw_damaged(std::string_view part) {
  throw DamagedIndex(part);
}

Message system_reason(int error_number) {
  // Unlike strerror's, these words are always English, and last.
  const char* words = strerrordesc_np(error_number);
  return words != nullptr ? Message(words) : Message("error %1", error_number);
}

}  // namespace stringscope
