#include "ui/search/results.h"

#include <algorithm>

namespace stringscope::ui {

Results::Results(std::shared_ptr<const Index> index, Hits hits)
    : index_(std::move(index)), hits_(std::move(hits)) {
  const DocumentTable& documents = index_->documents();
  for (std::size_t first = 0; first < size();) {
    const std::size_t document = documents.document_at(hits_.starts[first]);
    groups_.push_back({document, first, first + groups_.size()});
    first = hitFrom(documents.range(document).end + 1);
  }
}

std::size_t Results::hitFrom(Position position) const {
  return static_cast<std::size_t>(std::ranges::lower_bound(hits_.starts, position) -
                                  hits_.starts.begin());
}

Results::Row Results::row(std::uint64_t number) const {
  const auto next = std::ranges::upper_bound(groups_, number, {}, &Group::headingRow);
  const Group& group = *(next - 1);
  Row row{group.document, (next == groups_.end() ? size() : next->firstHit) - group.firstHit, {}};
  if (number > group.headingRow) row.hit = group.firstHit + (number - group.headingRow - 1);
  return row;
}

std::uint64_t Results::rowOf(std::size_t hit) const {
  const auto next = std::ranges::upper_bound(groups_, hit, {}, &Group::firstHit);
  return hit + static_cast<std::uint64_t>(next - groups_.begin());
}

}  // namespace stringscope::ui
