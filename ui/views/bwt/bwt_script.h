#pragma once

#include <optional>
#include <span>
#include <vector>

#include "core/fm/bwt_matrix.h"
#include "ui/views/script.h"

namespace stringscope::ui {

/// What one step lights in the matrix.
struct BwtScene {
  /// The rows arrived at, and how many of their first symbols matter.
  std::optional<Rows> current{};
  std::uint64_t matchedLength = 0;
  /// Whether `current` is the range from `begin` to `end` of a search, not just some rows.
  bool isRange = false;
  bool isHit = false;

  /// The rows come from. Those that end with `symbol` lead to `current`.
  std::optional<Rows> source{};
  std::optional<Symbol> symbol{};

  bool needsSamples = false;
  /// The algorithm sees only F and L, so the rest of each rotation is greyed.
  bool isTextUnknown = false;

  /// Rotations that are still being sorted, which stand in for the index's. `text` has the
  /// sentinel.
  std::span<const Symbol> text{};
  std::vector<Position> order{};
};

/// A run of one of an FM-index's own algorithms.
class BwtScript : public Script {
 public:
  virtual BwtScene scene(int step) const = 0;
  int lastStep() const override { return static_cast<int>(steps_.size()); }

 protected:
  explicit BwtScript(Subject subject);

  const Subject& subject() const { return subject_; }
  const BwtMatrix& matrix() const { return matrix_; }

  void setSteps(std::vector<Step> steps) { steps_ = std::move(steps); }

  /// The event of a step; null if it is of another type, or there is no such step.
  template <Event E>
  const E* event(int step) const {
    return step < 1 || step > lastStep() ? nullptr
                                         : steps_[static_cast<std::size_t>(step) - 1].as<E>();
  }

  QString glyph(Symbol symbol) const;
  /// In quotes, so that the symbol c is not taken for the variable.
  QString literal(Symbol symbol) const;
  /// `name = C[c] + rank(c, row)`, and the same in numbers.
  QStringList lastToFirst(const QString& name, Symbol symbol, Row from, Row to) const;
  /// One step of LF, after which `matchedLength` symbols have been passed.
  static BwtScene sceneOfStep(Row from, Symbol symbol, Row to, std::uint64_t matchedLength);

 private:
  Subject subject_;
  const BwtMatrix& matrix_;
  std::vector<Step> steps_;
};

std::shared_ptr<const Script> recordSort(const Subject& subject);
std::shared_ptr<const Script> recordInversion(const Subject& subject);
std::shared_ptr<const Script> recordCount(const Subject& subject);
std::shared_ptr<const Script> recordLocate(const Subject& subject);
std::shared_ptr<const Script> recordExtract(const Subject& subject);

}  // namespace stringscope::ui
