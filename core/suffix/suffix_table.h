#pragma once

#include <optional>

#include "core/base/positions.h"

namespace stringscope {

/// An index seen as a suffix array, for a view. The suffixes themselves come from `Index::extract`.
class SuffixTable {
 public:
  virtual ~SuffixTable() = default;

  virtual Position start_of(Row row) const = 0;
  /// Ψ, if that is what the index stores.
  virtual std::optional<Row> stored_psi(Row /*row*/) const { return std::nullopt; }
};

}  // namespace stringscope
