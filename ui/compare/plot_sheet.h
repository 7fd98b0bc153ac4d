#pragma once

#include <QWidget>
#include <memory>

#include "core/measure/comparison.h"
#include "ui/views/export/picture_export.h"

namespace stringscope::ui {

/// One page of a comparison's plots, with a legend. Pointing at a mark gives its numbers.
class PlotSheet : public QWidget {
  Q_OBJECT

 public:
  explicit PlotSheet(QWidget* parent = nullptr);
  ~PlotSheet() override;

  void showPage(std::shared_ptr<const Comparison> comparison, std::string page);

  /// The page at a size that suits its number of plots, whatever the window's. Nothing if it has
  /// none.
  std::optional<Artwork> artwork() const;

  /// Each mark's place in this widget, and its words.
  std::vector<std::pair<QPoint, QString>> marks() const;
  QString wordsAt(QPoint place) const;

 protected:
  void changeEvent(QEvent* event) override;

 private:
  class Board;

  void redraw();

  std::shared_ptr<const Comparison> comparison_;
  std::string page_;
  Board* board_;
};

}  // namespace stringscope::ui
