#include "core/lce/lookup.h"

#include <vector>

namespace stringscope {

std::uint64_t Lookup::table_bytes(std::uint64_t text_size, std::uint64_t distance) {
  const std::uint64_t rows = text_size / distance;
  const double entries = static_cast<double>(text_size) * (static_cast<double>(rows) / 2 + 2);
  return static_cast<std::uint64_t>(std::min(entries * sizeof(std::uint32_t), 1e19));
}

// LCE(i, j) is one more than LCE(i + 1, j + 1), or 0: one counter a diagonal, from the end.
Lookup::Lookup(const Collection& text, std::uint64_t distance, const Progress& progress)
    : direct_{text.shared_bytes()},
      distance_(distance),
      table_(row_start(divide_up(text.size(), distance))) {
  std::vector<std::uint32_t> diagonals(text.size());
  for (std::uint64_t i = text.size(); i-- > 0;) {
    if (i % 256 == 0) progress.report(Phase::encoding, text.size() - i, text.size());
    const Bytes later = text.bytes().substr(i + 1);
    const char letter = text.bytes()[i];
    on_best_cpu_path([later, letter, lengths = diagonals.data()] {
      for (std::size_t gap = 0; gap < later.size(); ++gap)
        lengths[gap] = (lengths[gap] + 1) * (later[gap] == letter ? 1 : 0);
    });
    if (i % distance == 0)
      std::copy_n(diagonals.begin(), later.size(), table_.subspan(row_start(i / distance)).begin());
  }
}

}  // namespace stringscope
