#pragma once

#include <cstdint>
#include <vector>

#include "core/base/positions.h"
#include "core/base/symbol.h"

namespace stringscope {

enum class Balance {
  even,     ///< Each node cuts its part of the alphabet into equal ranges.
  huffman,  ///< Frequent symbols get short paths.
};

/// The shape of a wavelet tree over symbols, of any arity. Index files store only the frequencies,
/// so the way that ties are broken is part of their format.
class TreeShape {
 public:
  struct Child {
    std::uint64_t weight = 0;
    /// The smallest symbol below; the only one, for a leaf. Children are in this order.
    Symbol symbol{};
    Symbol largest{};
    /// 0, which is the root's number, for a leaf.
    std::size_t node = 0;

    bool is_leaf() const { return node == 0; }
  };

  struct Node {
    /// Where its digits lie when all nodes' are put end to end.
    Interval digits;
    std::vector<Child> children;
  };

  struct Turn {
    std::size_t node;
    unsigned digit;
  };

  /// Symbols that do not occur get no leaf. There is always a root.
  TreeShape(const PerSymbol<std::uint64_t>& frequencies, unsigned arity, Balance balance);

  Balance balance() const { return balance_; }

  /// Level by level, from the root.
  const std::vector<Node>& nodes() const { return nodes_; }
  const std::vector<Turn>& path_to(Symbol symbol) const { return paths_[ordinal(symbol)]; }
  std::uint64_t digit_count() const { return nodes_.back().digits.end; }

 private:
  Balance balance_;
  std::vector<Node> nodes_;
  PerSymbol<std::vector<Turn>> paths_;
};

}  // namespace stringscope
