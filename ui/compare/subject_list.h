#pragma once

#include <QTreeWidget>

namespace stringscope::ui {

/// The kinds and LCE methods to tick, and the variants that the user has added.
class SubjectList : public QTreeWidget {
  Q_OBJECT

 public:
  explicit SubjectList(QWidget* parent = nullptr);

  std::vector<std::string> ticked() const;
  /// Adds those that are not listed.
  void setTicked(const std::vector<std::string>& subjects);

  /// Asks for parameters of the current subject, and ticks that variant.
  QAction* const addVariant;

 private:
  QTreeWidgetItem* itemFor(const std::string& spelling);
  void askForVariant();
};

}  // namespace stringscope::ui
