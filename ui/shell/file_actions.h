#pragma once

#include <QAction>
#include <functional>

#include "ui/common/session.h"
#include "ui/views/picture_export.h"

namespace stringscope::ui {

/// The commands that open, build and save, with their dialogs.
class FileActions : public QObject {
  Q_OBJECT

 public:
  /// `currentArtwork` gives nothing when there is none to export.
  FileActions(Session& session, std::function<std::optional<Artwork>()> currentArtwork,
              QWidget* window);

  QAction* const openFiles;
  QAction* const openFolder;
  QAction* const typeText;
  QAction* const generateText;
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

  void askForFiles();
  void askForFolder();
  void askForFilesToAdd();
  void askForFolderToAdd();
  void startTypedText();
  void askWhatToGenerate();
  void openText(std::string text);
  void askWhereToSave();
  void askWhereToExport();
  void closeIndex();
  void askForOptions();

  Session& session_;
  std::function<std::optional<Artwork>()> currentArtwork_;
  QWidget* window_;
};

}  // namespace stringscope::ui
