#pragma once

#include "core/structures/checking.h"

namespace stringscope {

/// Where a wrong table first differs, and why that entry cannot be right.
std::vector<Message> explain_first_fault(const CheckReport& report, Structure structure,
                                         const Collection& text, Conventions conventions,
                                         const Progress& progress);

}  // namespace stringscope
