#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "core/lce/tree/labelled_tree.h"

namespace stringscope {

struct TreeFile {
  std::shared_ptr<const LabelledTree> tree;
  /// What each label was spelt as.
  std::vector<std::string> labels;
};

/// Line k is `PARENT LABEL` for node k, and the root is node 0. A label is a word, or one blank.
/// An `Error` names the file and the line.
TreeFile parse_tree(std::string_view name, std::string_view text);

}  // namespace stringscope
