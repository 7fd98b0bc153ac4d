#pragma once

#include <QAction>
#include <QFileDialog>
#include <functional>

#include "ui/common/session.h"

namespace stringscope::ui {

class Picture;

/// The commands that open, build and save, with their dialogs.
class FileActions : public QObject {
  Q_OBJECT

 public:
  /// `currentPicture` gives null when there is none to export.
  FileActions(Session& session, std::function<const Picture*()> currentPicture, QWidget* window);

  QAction* const openFiles;
  QAction* const openFolder;
  QAction* const typeText;
  QAction* const saveIndex;
  QAction* const exportPicture;
  QAction* const close;
  QAction* const indexOptions;
  QAction* const addFiles;
  QAction* const addFolder;

 Q_SIGNALS:
  void exported(const QString& path);

 private:
  QAction* add(const QString& text, const QKeySequence& shortcut, void (FileActions::*act)());
  QFileDialog* dialog(const QString& title, QFileDialog::FileMode mode, const QStringList& filters,
                      const std::function<void(const std::vector<std::string>&)>& take);

  void askForFiles();
  void askForFolder();
  void askForFilesToAdd();
  void askForFolderToAdd();
  void startTypedText();
  void askWhereToSave();
  void askWhereToExport();
  void closeIndex();
  void askForOptions();

  Session& session_;
  std::function<const Picture*()> currentPicture_;
  QWidget* window_;
};

}  // namespace stringscope::ui
