#pragma once

#include <functional>
#include <string>

#include "core/base/error.h"

namespace stringscope::testing {

/// The message of the `Error` that `work` throws, or "no error".
inline std::string error_of(const std::function<void()>& work) {
  try {
    work();
  } catch (const Error& error) {
    return error.what();
  }
  return "no error";
}

}  // namespace stringscope::testing
