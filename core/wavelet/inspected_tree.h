#pragma once

#include <functional>

#include "core/wavelet/symbol_tree.h"

namespace stringscope {

/// The wavelet tree of an index, whatever its arity, for a view. The index must outlive it.
class InspectedTree {
 public:
  struct AnyDigits {
    struct Reading {
      unsigned digit;
    };
    std::function<std::uint64_t(unsigned, std::uint64_t)> rank;
    std::function<std::uint64_t(unsigned, std::uint64_t)> select;
    std::function<Reading(std::uint64_t)> read;
  };
  using Tree = SymbolTree<AnyDigits>;

  template <class Digits>
  InspectedTree(const TreeShape& shape, const Digits& digits, Row sentinel_row)
      : shape_(&shape),
        digits_{
            [&digits](unsigned digit, std::uint64_t place) { return digits.rank(digit, place); },
            [&digits](unsigned digit, std::uint64_t rank) { return digits.select(digit, rank); },
            [&digits](std::uint64_t place) {
              return AnyDigits::Reading{digits.read(place).digit};
            }},
        sentinel_row_(sentinel_row) {}

  /// For `queries.h`. It lasts as long as this object.
  Tree tree() const { return {*shape_, digits_}; }
  const TreeShape& shape() const { return *shape_; }
  std::uint64_t size() const { return shape_->nodes().front().digits.size(); }

  /// The tree holds the last column without its sentinel.
  Row sentinel_row() const { return sentinel_row_; }
  std::uint64_t place_of(Row row) const { return row.value - (row > sentinel_row_ ? 1 : 0); }
  Row row_of(std::uint64_t place) const {
    return Row(place + (place >= sentinel_row_.value ? 1 : 0));
  }

 private:
  const TreeShape* shape_;
  AnyDigits digits_;
  Row sentinel_row_;
};

}  // namespace stringscope
