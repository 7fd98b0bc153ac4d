#pragma once

#include <QStringList>

#include "core/base/positions.h"
#include "core/structures/conventions.h"

// Places and ranges as the user's textbook writes them. The arguments are always the program's own:
// from 0, and half-open.

namespace stringscope::ui {

/// Any thread may ask.
Conventions conventions();
void applyConventions(Conventions chosen);

std::uint64_t placeNumber(std::uint64_t place);
QString placeText(std::uint64_t place);
/// The end of a range. That of a closed, empty one may be −1.
QString endText(std::uint64_t end);
QString rangeText(Interval range);
/// `begin = …` and `end = …`.
QStringList boundLines(Interval range);
/// Such as `end − begin`.
QString sizeFormula(const QString& begin, const QString& end);
/// `name`, or such as `name + 1`.
QString shifted(const QString& name, std::int64_t by);

template <class Tag>
QString placeText(Ordinal<Tag> place) {
  return placeText(place.value);
}

template <class Tag>
Interval plain(Range<Ordinal<Tag>> range) {
  return {range.begin.value, range.end.value};
}

/// How a rank that maps a place is written. With half-open ranges a rank counts what stands before
/// a place; with closed ones, it counts that place too.
class RankNotation {
 public:
  enum class Of { begin, end, onePlace };

  explicit RankNotation(Of role);

  /// Such as `rank(c, begin − 1) + 1`.
  QString formula(const QString& symbol, const QString& variable) const;
  /// The same, with a number.
  QString call(const QString& symbol, std::uint64_t place) const;
  /// The rank's value, and the correction, from how many stand before.
  QString value(std::uint64_t before) const;
  QString result(std::uint64_t place) const;

 private:
  Of role_;
  Conventions conventions_;
  std::int64_t correction_;
};

}  // namespace stringscope::ui
