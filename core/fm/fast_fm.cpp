#include "core/fm/fm_index.h"
#include "core/fm/kinds.h"
#include "core/fm/sampled_bwt.h"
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
  if (arity == QuaternaryTree::arity) return index_on(QuaternaryTree(tree_arguments...));
  return index_on(OctalTree(tree_arguments...));
}

std::unique_ptr<Index> build(Index::Description description, const Collection& collection,
                             const Progress& progress) {
  auto [first, samples, last] = sampled_bwt(collection, description.parameters, progress);
  return assemble(best_arity(first), std::move(description), std::move(samples), last, first,
                  Balance::huffman, progress);
}

std::unique_ptr<Index> load(Index::Description description, const Sections& sections) {
  SuffixSamples samples = stored_samples(description, sections);
  const Sections bwt = sections.group("bwt");
  return assemble(stored_arity(bwt), std::move(description), std::move(samples), bwt,
                  Balance::huffman);
}

}  // namespace

Kind fast_fm_kind() {
  return {.name = "fm",
          .title = "FM-index",
          .summary = "The fast FM-index; the default",
          .parameters = {sample_parameter(), sorter_parameter()},
          .estimate_memory = memory_for_sampled_bwt,
          .build = build,
          .load = load};
}

}  // namespace stringscope
