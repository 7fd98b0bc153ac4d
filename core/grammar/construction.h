#pragma once

#include "core/grammar/grammar.h"
#include "core/text/collection.h"

namespace stringscope {

/// An order is tried again if blocks have more children than this on average (Lemma 7).
inline constexpr std::uint64_t most_average_degree = 4;

Grammar build_grammar(const Collection& text, std::uint64_t seed, const Progress& progress = {});

/// In one attempt, with exactly the order of this seed: that of `Grammar::seed`.
Grammar build_grammar_in_order(const Collection& text, std::uint64_t seed);

}  // namespace stringscope
