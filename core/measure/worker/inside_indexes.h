#pragma once

#include "core/measure/worker/patterns.h"
#include "core/text/index.h"

// What the papers measure inside their own structures. Each gives nothing for another kind.

namespace stringscope {

/// A query's occurrences of each type, and the time of each stage (Navarro 6.8).
Figures lz_search_by_type(const Index& index, const ProbePatterns& patterns, const Budget& budget);

/// How many splits of a pattern are looked up in the grid.
Figures splits_tried(const Index& index, const ProbePatterns& patterns);

/// The grammar's edges beside z lg(n/z), for the z phrases of the LZ77 parse.
Figures grammar_against_bound(const Index& index, const Collection& text);

}  // namespace stringscope
