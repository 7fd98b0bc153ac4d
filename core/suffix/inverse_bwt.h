#pragma once

#include "core/base/progress.h"
#include "core/text/first_column.h"

namespace stringscope {

/// The text of a BWT, by the plain inverse transform: LF in an array, and one walk through it.
/// Throws `DamagedIndex` if `last` does not have the symbols of `first`, or is no BWT.
Array<char> invert_bwt(std::span<const Symbol> last, const FirstColumn& first,
                       const Progress& progress);

}  // namespace stringscope
