#include "core/base/error.h"

#include <system_error>

namespace stringscope {

void throw_damaged(std::string_view part) {
  throw DamagedIndex(part);
}

std::string system_reason(int error_number) {
  return std::generic_category().message(error_number);
}

}  // namespace stringscope
