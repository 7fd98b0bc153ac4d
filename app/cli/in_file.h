#pragma once

#include "core/base/error.h"

namespace stringscope::cli {

/// Puts a file's name before an `Error` from `work`.
template <class Work>
auto in_file(const std::string& name, Work work) {
  try {
    return work();
  } catch (const Error& problem) {
    throw Error("%1: %2", name, problem.message());
  }
}

}  // namespace stringscope::cli
