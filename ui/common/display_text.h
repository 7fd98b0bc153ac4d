#pragma once

#include <QString>
#include <vector>

#include "core/base/positions.h"
#include "core/text/index.h"

namespace stringscope::ui {

/// Indexed bytes made fit to show on one line. Control characters and stray bytes get visible
/// forms.
class DisplayText {
 public:
  enum class Tabs { expanded, marked };

  DisplayText(Bytes bytes, const TextCoding& coding, Tabs tabs = Tabs::marked);

  const QString& text() const { return text_; }

  /// Where in `text` the characters are that have any of these bytes.
  struct Span {
    int start;
    int length;
  };
  Span spanOf(Interval bytes) const;
  /// The first byte of the character at this place in `text`, or the end.
  std::uint64_t byteAt(int place) const;

 private:
  QString text_;
  std::vector<int> starts_;  // For each byte, where its character starts; then the end.
};

/// What stands for a symbol in a cell of its own. A byte with no glyph is two hexadecimal digits.
QString glyphOf(Symbol symbol, const TextCoding& coding);

/// Text for a sentence: in quotes, and shortened in the middle if long.
QString quoted(Bytes bytes, const TextCoding& coding);
/// Likewise a range of an index's text, which may go one past it, to the sentinel.
QString quoted(const Index& index, TextRange range);

}  // namespace stringscope::ui
