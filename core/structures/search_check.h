#pragma once

#include <span>

#include "core/structures/checking.h"

namespace stringscope {

/// Holds the ranges that somebody's backward search printed against `right`: all rows, and then
/// the range after each symbol. Entry k of the report is the range after k + 1 symbols. A range is
/// the last two numbers of a line, or else the numbers pair up. Throws an `Error` if they cannot.
CheckReport check_search(std::string_view printout, std::span<const Rows> right,
                         Conventions conventions);

}  // namespace stringscope
