#pragma once

#include "core/structures/structure.h"

namespace stringscope {

/// The usual slips that together turn the right table into `yours`, each as a sentence. Nothing if
/// none do.
std::vector<Message> slips_behind(const Table& yours, Structure structure, const Collection& text,
                                  Conventions conventions, const Progress& progress = {});

}  // namespace stringscope
