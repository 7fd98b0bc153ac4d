#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "core/query/first_hits.h"

namespace stringscope::ui {

/// The hits of one search, as the rows of a list: a heading for each document, then its hits.
/// Nothing is stored for a row but the hit's position.
class Results {
 public:
  struct Row {
    std::size_t document;
    std::uint64_t hitsInDocument;
    /// Nothing for a heading.
    std::optional<std::size_t> hit;
  };

  Results(std::shared_ptr<const Index> index, Hits hits);

  const Index& index() const { return *index_; }
  const Hits& hits() const { return hits_; }
  bool isComplete() const { return hits_.extent == Hits::Extent::all; }
  std::size_t size() const { return hits_.starts.size(); }
  TextRange hit(std::size_t number) const {
    return TextRange::of(hits_.starts.at(number), hits_.length);
  }
  /// The first hit at or after `position`; `size()` if there is none.
  std::size_t hitFrom(Position position) const;

  std::size_t documentCount() const { return groups_.size(); }
  std::uint64_t rowCount() const { return size() + groups_.size(); }
  Row row(std::uint64_t number) const;
  std::uint64_t rowOf(std::size_t hit) const;

 private:
  struct Group {
    std::size_t document;
    std::size_t firstHit;
    std::uint64_t headingRow;
  };

  std::shared_ptr<const Index> index_;
  Hits hits_;
  std::vector<Group> groups_;
};

}  // namespace stringscope::ui
