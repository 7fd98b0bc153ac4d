#include "ui/views/view_catalogue.h"

#include "ui/views/blocks/blocks_picture.h"
#include "ui/views/bwt/bwt_view.h"
#include "ui/views/check/check_picture.h"
#include "ui/views/grammar/dag_picture.h"
#include "ui/views/grammar/tree_picture.h"
#include "ui/views/lce/lce_picture.h"
#include "ui/views/lz/lz_grid_picture.h"
#include "ui/views/lz/lz_trie_picture.h"
#include "ui/views/scan/scan_picture.h"
#include "ui/views/space/space_picture.h"
#include "ui/views/suffixes/suffix_picture.h"
#include "ui/views/suffixes/suffix_tree_picture.h"
#include "ui/views/tree_lce/tree_lce_picture.h"
#include "ui/views/wavelet/wavelet_picture.h"

namespace stringscope::ui {

std::optional<std::size_t> View::findOperation(const QString& operationName) const {
  for (std::size_t number = 0; number < operations.size(); ++number) {
    if (operations[number].names.contains(operationName)) return number;
  }
  return std::nullopt;
}

std::vector<View> allViews() {
  return {bwtView(),    waveletView(), blocksView(),     suffixView(),      suffixTreeView(),
          lzTrieView(), lzGridView(),  grammarDagView(), grammarTreeView(), scanView(),
          lceView(),    treeLceView(), spaceView(),      checkView()};
}

QString firstViewOf(const Index& index) {
  const std::vector<View> views = allViews();
  return std::ranges::find_if(views, [&](const View& view) { return view.supports(index); })->name;
}

}  // namespace stringscope::ui
