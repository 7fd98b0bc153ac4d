#pragma once

#include <QMenu>

#include "ui/common/preferences.h"

namespace stringscope::ui {

/// Lets the user match their textbook, and remembers their choice.
class ConventionsMenu : public QMenu {
  Q_OBJECT

 public:
  ConventionsMenu(Preferences& preferences, QWidget* parent);

  /// For now only, as a lesson or the command line wants them.
  void adopt(Conventions chosen);

 Q_SIGNALS:
  void changed();

 private:
  QAction* addChoice(const QString& usual, const QString& other);
  void choose();

  Preferences& preferences_;
  /// Each is the unusual one of a pair.
  QAction* fromOne_;
  QAction* hidesSentinel_;
  QAction* closed_;
};

}  // namespace stringscope::ui
