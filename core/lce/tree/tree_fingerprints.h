#pragma once

#include "core/lce/fingerprint.h"
#include "core/lce/tree/labelled_tree.h"

namespace stringscope {

/// TreeFingerprint_k (Kristensen, section 6.3). A node's fingerprint is of the labels just above
/// it.
class TreeFingerprints {
 public:
  TreeFingerprints(const LabelledTree& tree, std::uint64_t levels, const Progress& progress);

  template <Tracer Trace>
  std::uint64_t length(const LabelledTree& tree, TreePath first, TreePath second,
                       Trace& trace) const {
    const std::uint64_t limit = std::min(tree.length(first), tree.length(second));
    const auto agrees = [&](std::size_t level, std::uint64_t offset) {
      const std::uint64_t end = offset + spans_[level];
      return end <= limit &&
             tables_[level][tree.along(first, end)] == tables_[level][tree.along(second, end)];
    };
    return compare_fingerprints(spans_, FingerprintForm::average_case, agrees, trace);
  }

  std::uint64_t size_in_bytes() const {
    return tables_.size() * tables_.front().size() * sizeof(std::uint32_t);
  }

 private:
  std::vector<std::uint64_t> spans_;
  std::vector<std::vector<std::uint32_t>> tables_;
};

}  // namespace stringscope
