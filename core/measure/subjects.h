#pragma once

#include <string>
#include <vector>

#include "core/measure/spelling.h"

namespace stringscope {

/// Something to measure: a kind of index, or an LCE method with `lce-` before its name.
struct Subject {
  std::string name;
  const char* title;
  std::vector<Parameter> parameters;
  bool is_lce = false;

  /// In its own catalogue.
  std::string own_name() const;
};

/// The kinds, then the methods.
const std::vector<Subject>& all_subjects();

/// `spelling` is such as `fm:sample=8`. Throws an `Error` that lists the choices.
const Subject& find_subject(std::string_view spelling);

/// What a comparison measures unless it is told.
std::vector<std::string> usual_subjects();

}  // namespace stringscope
