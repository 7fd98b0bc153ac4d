#pragma once

#include <QWidget>

#include "ui/views/script.h"

class QComboBox;
class QDoubleSpinBox;
class QLabel;
class QListWidget;
class QPlainTextEdit;
class QPushButton;

namespace stringscope::ui {

/// The side of Explore: which operation to step through, its pseudo-code, and its variables.
class StepPanel : public QWidget {
  Q_OBJECT

 public:
  explicit StepPanel(QWidget* parent = nullptr);

  /// These two emit nothing.
  void showOperations(const std::vector<Operation>& operations, std::size_t current);
  void showInputs(const Subject& subject);

  void showStep(const QStringList& pseudoCode, const Narration& narration);

 Q_SIGNALS:
  void operationChosen(std::size_t operation);
  void inputsChosen(stringscope::TextRange range, std::uint64_t rank);
  void picksChosen(const std::vector<std::uint64_t>& picks);
  void linkFollowed(const stringscope::ui::Link& link);

 private:
  QWidget* makePickRows();

  QComboBox* operation_;
  QWidget* rangeRow_;
  QDoubleSpinBox* from_;  // A plain spin box stops at 2^31.
  QDoubleSpinBox* length_;
  QWidget* rankRow_;
  QDoubleSpinBox* rank_;
  std::array<std::pair<QLabel*, QDoubleSpinBox*>, 4> picks_{};
  QListWidget* code_;
  QPlainTextEdit* variables_;
  QPushButton* linkButton_;
  std::optional<Link> link_;
};

}  // namespace stringscope::ui
