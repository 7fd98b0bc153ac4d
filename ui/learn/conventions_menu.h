#pragma once

#include <QMenu>
#include <optional>

#include "ui/common/preferences.h"

namespace stringscope::ui {

/// Lets the user match their textbook, and remembers their choice.
class ConventionsMenu : public QMenu {
  Q_OBJECT

 public:
  ConventionsMenu(Preferences& preferences, QWidget* parent);

  /// For now only, as a lesson wants them.
  void borrow(Conventions wanted);
  /// Goes back to the user's own.
  void giveBack();

 Q_SIGNALS:
  void changed();

 private:
  QAction* addChoice(const QString& usual, const QString& other);
  void choose();
  void adopt(Conventions chosen);

  Preferences& preferences_;
  /// Set while others are borrowed.
  std::optional<Conventions> own_;
  /// Each is the unusual one of a pair.
  QAction* fromOne_;
  QAction* hidesSentinel_;
  QAction* closed_;
};

}  // namespace stringscope::ui
