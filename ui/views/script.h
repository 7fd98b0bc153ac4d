#pragma once

#include <QStringList>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/text/index.h"

namespace stringscope::ui {

/// What an operation runs on.
struct Subject {
  std::shared_ptr<const Index> index;
  /// The index's coding, which also knows the pattern's characters.
  TextCoding coding = TextCoding::utf8();
  /// Empty if there is none.
  std::string pattern{};
  /// Of the text, or of whichever sequence the operation is on.
  TextRange range{};
  std::uint64_t rank = 0;
  /// The numbers that the user has picked for the operation. It chooses those that are missing.
  std::vector<std::uint64_t> picks{};
};

/// The same moment in another view.
struct Link {
  QString title;
  QString view;
  QString operation;
  int step;
};

/// How a step shows in the text strip.
struct TextMarks {
  /// Every occurrence of these bytes is marked as current.
  std::string matched{};
  TextRange current{};
  TextRange source{};
  std::vector<TextRange> hits{};
  /// A place to bring into sight.
  std::optional<Position> focus{};

  /// An occurrence of one of several sorts, which has the sort's colour and a short tag.
  struct Sorted {
    TextRange range;
    std::size_t sort;
    QString tag;
  };
  std::vector<Sorted> sortedHits{};

  struct Piece {
    std::uint64_t number;
    TextRange range;
  };
  /// If the text is cut into pieces, such as phrases: the one at a position.
  std::function<std::optional<Piece>(Position)> pieceAt{};
  /// What the user has selected, among the given cells.
  std::function<std::vector<TextRange>(TextRange)> selectedIn{};
};

/// One step, told to a person.
struct Narration {
  /// The lit lines of the pseudo-code.
  Interval lines{};
  /// The arithmetic, with the real numbers.
  QStringList arithmetic{};
  QString sentence{};
  TextMarks marks{};
  std::optional<Link> link{};
};

/// The recorded run of an operation. Step 0 is the state before the first step.
class Script {
 public:
  virtual ~Script() = default;

  virtual QStringList pseudoCode() const = 0;
  virtual int lastStep() const = 0;
  virtual Narration narrate(int step) const = 0;
  /// The picks that it ran on.
  virtual std::vector<std::uint64_t> picks() const { return {}; }
};

/// Something that a view can step through.
struct Operation {
  enum class Input { nothing, pattern, range, places, placesAndRank, picks, patternAndPicks };

  /// For `--operation`. The first is the usual one.
  QStringList names;
  QString title;
  Input input;
  /// Runs on a job's thread.
  std::function<std::shared_ptr<const Script>(const Subject&)> record;
  QStringList pickNames{};

  bool needsPattern() const { return input == Input::pattern || input == Input::patternAndPicks; }
  bool needsRange() const {
    return input == Input::range || input == Input::places || input == Input::placesAndRank;
  }
};

}  // namespace stringscope::ui
