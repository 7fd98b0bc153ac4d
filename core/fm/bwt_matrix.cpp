#include "core/fm/bwt_matrix.h"

namespace stringscope {

Row BwtMatrix::row_ending_with(Symbol symbol, std::uint64_t rank) const {
  Rows candidates = first_column().all_rows();
  while (candidates.size() > 1) {
    const Row middle = candidates.begin + candidates.size() / 2;
    (this->rank(symbol, middle) <= rank ? candidates.begin : candidates.end) = middle;
  }
  return candidates.begin;
}

}  // namespace stringscope
