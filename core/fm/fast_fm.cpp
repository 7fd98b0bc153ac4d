#include "core/fm/fast_fm.h"

#include "core/fm/fm_index.h"
#include "core/suffix/bwt.h"
#include "core/wavelet/multiary_tree.h"

namespace stringscope {
namespace {

/// Makes an index on the tree of the right arity, which is constructed from `tree_arguments`.
template <class... Arguments>
std::unique_ptr<Index> assemble(unsigned arity, Index::Description description,
                                SuffixSamples samples, const Arguments&... tree_arguments) {
  const auto index_on = [&]<class Tree>(Tree tree) -> std::unique_ptr<Index> {
    return std::make_unique<FmIndex<Tree>>(std::move(description), std::move(tree),
                                           std::move(samples));
  };
  if (arity == QuaternaryLine::arity)
    return index_on(MultiaryTree<QuaternaryLine>(tree_arguments...));
  return index_on(MultiaryTree<OctalLine>(tree_arguments...));
}

std::uint64_t estimate_memory(std::uint64_t text_size, const Parameters& parameters) {
  return memory_to_sort(text_size) +
         SuffixSamples::memory_for(text_size, parameters.number("sample"));
}

std::unique_ptr<Index> build(Index::Description description, const Collection& collection,
                             const Progress& progress) {
  const PerSymbol<std::uint64_t> frequencies = collection.frequencies(progress);
  SuffixArray suffixes = sort_suffixes(collection, progress);
  SuffixSamples samples(suffixes, description.parameters.number("sample"), progress);
  const Buffer<Symbol> last = burrows_wheeler(collection, std::move(suffixes), progress);
  return assemble(best_arity(frequencies), std::move(description), std::move(samples), last,
                  frequencies, progress);
}

std::unique_ptr<Index> load(Index::Description description, const Sections& sections) {
  SuffixSamples samples(sections.group("samples"), description.documents.text_size(),
                        description.parameters.number("sample"));
  const Sections bwt = sections.group("bwt");
  return assemble(stored_arity(bwt), std::move(description), std::move(samples), bwt);
}

}  // namespace

Kind fast_fm_kind() {
  return {.name = "fm",
          .title = "FM-index",
          .summary = "The fast FM-index; the default",
          .parameters = {{.name = "sample",
                          .default_value = "32",
                          .help = "Distance between stored positions. A shorter one locates faster "
                                  "and takes more space",
                          .minimum = 1,
                          .maximum = 4096}},
          .estimate_memory = estimate_memory,
          .build = build,
          .load = load};
}

}  // namespace stringscope
