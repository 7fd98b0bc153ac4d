#pragma once

#include "ui/views/lce/approximate_script.h"
#include "ui/views/lce/tables.h"

namespace stringscope::ui {

/// The pattern against the text, with how far each diagonal has been followed.
class Diagonals final : public MethodTable {
  Q_DECLARE_TR_FUNCTIONS(Diagonals)

 public:
  Diagonals(const ApproximateScript& script, int step) : script_(script), step_(step) {}

  QSizeF size() const override;
  void paint(QPainter& painter, const SymbolPainter& symbols) const override;

 private:
  void paintSlide(QPainter& painter, const Slide& slide, bool isCurrent) const;

  const ApproximateScript& script_;
  int step_;
};

}  // namespace stringscope::ui
