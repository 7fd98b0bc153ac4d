#pragma once

#include <array>

#include "ui/views/script.h"

namespace stringscope::ui {

/// Two positions of an index's text, with the text that a method is built on for them. That is the
/// whole, unless it is long: then it is a stretch at each position, as two documents unless they
/// meet.
class TwoPlaces {
 public:
  using Pair = std::array<Position, 2>;

  TwoPlaces(const Index& index, Pair positions, std::uint64_t longestWhole);

  /// The pattern's first two occurrences, or else two places that agree for long.
  static Pair worthLookingAt(const Subject& subject);

  const Collection& text() const { return text_; }
  bool isWhole() const { return isWhole_; }
  const Pair& positions() const { return positions_; }

  /// A position of the index's text in `text`, if this side's stretch has it.
  std::optional<Position> local(std::size_t side, Position position) const;
  Position local(std::size_t side) const { return local(side, positions_.at(side)).value(); }
  Position global(Position local) const;

  /// Whether an extension of this length was ended by a stretch, and not by the text.
  bool isCutShort(std::uint64_t length) const { return length >= cutAt_; }

 private:
  Pair positions_;
  bool isWhole_;
  std::array<TextRange, 2> stretches_;
  Collection text_;
  std::uint64_t cutAt_ = no_limit;
};

}  // namespace stringscope::ui
