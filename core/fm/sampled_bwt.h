#pragma once

#include "core/suffix/bwt.h"
#include "core/suffix/suffix_samples.h"
#include "core/text/first_column.h"
#include "core/text/kind.h"

namespace stringscope {

/// The first half of building any FM-index: sort, keep what is wanted of the suffix array, and turn
/// it into the BWT. `keep` is given the suffix array and the first column.
template <class Keep>
auto sampled_bwt(const Collection& collection, const Parameters& parameters,
                 const Progress& progress, Keep keep) {
  const FirstColumn first(collection.frequencies(progress));
  SuffixArray suffixes = sort_suffixes(collection, sorter_of(parameters), progress);
  struct Result {
    FirstColumn first;
    decltype(keep(suffixes, first)) kept;
    Buffer<Symbol> last;
  };
  return Result{first, keep(suffixes, first),
                burrows_wheeler(collection, std::move(suffixes), progress)};
}

/// The same with the usual samples.
inline auto sampled_bwt(const Collection& collection, const Parameters& parameters,
                        const Progress& progress) {
  return sampled_bwt(collection, parameters, progress,
                     [&](const SuffixArray& suffixes, const FirstColumn& /*first*/) {
                       return SuffixSamples(suffixes, parameters.number("sample"), progress);
                     });
}

inline SuffixSamples stored_samples(const Index::Description& description,
                                    const Sections& sections) {
  return {sections.group("samples"), description.documents.text_size(),
          description.parameters.number("sample")};
}

inline std::uint64_t memory_for_sampled_bwt(TextSize text, const Parameters& parameters) {
  return memory_to_sort(text.bytes, sorter_of(parameters)) +
         SuffixSamples::memory_for(text.bytes, parameters.number("sample"));
}

}  // namespace stringscope
