#include "core/wavelet/point_grid.h"

namespace stringscope {

PointGrid::PointGrid(PackedArray columns, Method method, const Progress& progress)
    : columns_(std::move(columns)) {
  if (method == Method::wavelet) {
    const Buffer<std::uint64_t> values(size());
    for (std::uint64_t row = 0; row < size(); ++row) values[row] = columns_[row];
    tree_.emplace(values, columns_.width(), progress);
    return;
  }
  PackedArray::Builder rows(size(), columns_.width());
  for (std::uint64_t row = 0; row < size(); ++row) {
    progress.check_every(row);
    rows.set(columns_[row], row);
  }
  rows_ = rows.finish();
}

PointGrid::PointGrid(const Sections& sections, std::uint64_t size, Method method)
    : columns_(sections.array<Word>("columns")) {
  if (method == Method::wavelet) {
    tree_.emplace(sections.group("wavelet tree"));
  } else {
    rows_ = PackedArray(sections.array<Word>("rows"));
  }
  expect_intact(
      columns_.holds(size, size) && (tree_ ? tree_->size() == size : rows_.holds(size, size)),
      "grid");
}

Sections PointGrid::sections() const {
  Sections sections = Sections().add("columns", columns_.stored());
  return tree_ ? sections.add_group("wavelet tree", tree_->sections())
               : sections.add("rows", rows_.stored());
}

std::uint64_t PointGrid::row_of(std::uint64_t column) const {
  if (!tree_) return rows_[column];
  const std::optional<std::uint64_t> row =
      wavelet::select(*tree_, column, 0, {0, size()}, untraced);
  expect_intact(row.has_value(), "grid");
  return *row;
}

std::uint64_t PointGrid::count(Interval rows, Interval columns) const {
  return on_best_cpu_path([&] {
    if (tree_) return wavelet::range_count(*tree_, rows, columns, untraced);
    std::uint64_t points = 0;
    report(rows, columns, [&](std::uint64_t /*column*/) { return ++points > 0; });
    return points;
  });
}

}  // namespace stringscope
