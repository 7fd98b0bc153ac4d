#include "ui/shell/file_actions.h"

#include "ui/common/wording.h"
#include "ui/shell/build_dialog.h"
#include "ui/views/picture_export.h"

namespace stringscope::ui {

FileActions::FileActions(Session& session, std::function<const Picture*()> currentPicture,
                         QWidget* window)
    : QObject(window),
      openFiles(add(tr("&Open Files…"), QKeySequence::Open, &FileActions::askForFiles)),
      openFolder(
          add(tr("Open &Folder…"), Qt::CTRL | Qt::SHIFT | Qt::Key_O, &FileActions::askForFolder)),
      typeText(add(tr("&Type a Text"), QKeySequence::New, &FileActions::startTypedText)),
      saveIndex(add(tr("&Save Index…"), QKeySequence::Save, &FileActions::askWhereToSave)),
      exportPicture(add(tr("&Export Picture…"), Qt::CTRL | Qt::SHIFT | Qt::Key_E,
                        &FileActions::askWhereToExport)),
      close(add(tr("&Close"), Qt::CTRL | Qt::Key_W, &FileActions::closeIndex)),
      indexOptions(add(tr("&Options…"), Qt::CTRL | Qt::Key_B, &FileActions::askForOptions)),
      addFiles(
          add(tr("&Add Files…"), Qt::CTRL | Qt::SHIFT | Qt::Key_D, &FileActions::askForFilesToAdd)),
      addFolder(add(tr("Add &Folder…"), {}, &FileActions::askForFolderToAdd)),
      session_(session),
      currentPicture_(std::move(currentPicture)),
      window_(window) {
  openFiles->setStatusTip(tr("Index text files, or open a saved index"));
  openFolder->setStatusTip(tr("Index every text file in a folder"));
  typeText->setStatusTip(tr("Watch its index change with each key"));
  const auto enable = [this] {
    for (QAction* action : {saveIndex, close}) action->setEnabled(session_.index() != nullptr);
    for (QAction* action : {addFiles, addFolder}) action->setEnabled(session_.hasSourceFiles());
  };
  connect(&session, &Session::indexChanged, this, enable);
  enable();
}

QAction* FileActions::add(const QString& text, const QKeySequence& shortcut,
                          void (FileActions::*act)()) {
  auto* action = new QAction(text, this);
  action->setShortcut(shortcut);
  connect(action, &QAction::triggered, this, act);
  return action;
}

QFileDialog* FileActions::dialog(const QString& title, QFileDialog::FileMode mode,
                                 const QStringList& filters,
                                 const std::function<void(const std::vector<std::string>&)>& take) {
  auto* chooser = new QFileDialog(window_, title);
  chooser->setAttribute(Qt::WA_DeleteOnClose);
  chooser->setFileMode(mode);
  chooser->setNameFilters(filters);
  chooser->setOption(QFileDialog::ShowDirsOnly, mode == QFileDialog::Directory);
  if (mode == QFileDialog::AnyFile) chooser->setAcceptMode(QFileDialog::AcceptSave);
  connect(chooser, &QDialog::accepted, this, [chooser, take] {
    std::vector<std::string> paths;
    for (const QString& path : chooser->selectedFiles()) paths.push_back(nativePath(path));
    if (!paths.empty()) take(paths);
  });
  return chooser;
}

void FileActions::askForFiles() {
  dialog(tr("Open Files"), QFileDialog::ExistingFiles,
         {tr("All files (*)"), tr("Stringscope indexes (*.ssx)")},
         [this](const auto& paths) { session_.openPaths(paths); })
      ->open();
}

void FileActions::askForFolder() {
  dialog(tr("Open Folder"), QFileDialog::Directory, {tr("Folders (*)")}, [this](const auto& paths) {
    session_.openPaths(paths);
  })->open();
}

void FileActions::askForFilesToAdd() {
  dialog(tr("Add Files"), QFileDialog::ExistingFiles, {tr("All files (*)")},
         [this](const auto& paths) { session_.revise({.add = paths}); })
      ->open();
}

void FileActions::askForFolderToAdd() {
  dialog(tr("Add Folder"), QFileDialog::Directory, {tr("Folders (*)")}, [this](const auto& paths) {
    session_.revise({.add = paths});
  })->open();
}

void FileActions::startTypedText() {
  session_.setNarrowing({});
  session_.setPattern({}, usualOptions);
  session_.openText({});
}

void FileActions::askWhereToSave() {
  QFileDialog* chooser =
      dialog(tr("Save Index"), QFileDialog::AnyFile, {tr("Stringscope indexes (*.ssx)")},
             [this](const auto& paths) { session_.save(paths.front()); });
  const std::vector<std::string>& sources = session_.source().paths;
  const QString name = sources.empty()
                           ? QString()
                           : QFileInfo(QDir::cleanPath(qt(sources.front()))).completeBaseName();
  chooser->setDefaultSuffix(u"ssx"_s);
  chooser->selectFile((name.isEmpty() ? tr("text") : name) + u".ssx"_s);
  chooser->open();
}

void FileActions::askWhereToExport() {
  const QStringList filters{tr("PNG image (*.png)"), tr("SVG drawing (*.svg)"),
                            tr("PDF document (*.pdf)")};
  QFileDialog* chooser =
      dialog(tr("Export Picture"), QFileDialog::AnyFile, filters, [this](const auto& paths) {
        const Picture* picture = currentPicture_();
        if (picture == nullptr) return;
        try {
          check_not_a_source(*session_.index(), paths.front());
          ui::exportPicture(*picture, paths.front());
          Q_EMIT exported(qt(paths.front()));
        } catch (const Error& error) {
          Q_EMIT session_.failed(translated(error.message()));
        }
      });
  chooser->setDefaultSuffix(u"png"_s);
  connect(chooser, &QFileDialog::filterSelected, chooser, [chooser](const QString& filter) {
    chooser->setDefaultSuffix(filter.section(u"*."_s, -1).left(3));
  });
  chooser->open();
}

void FileActions::closeIndex() {
  session_.close();
}

void FileActions::askForOptions() {
  const auto& index = session_.index();
  auto* options =
      new BuildDialog(session_.recipe(), session_.importOptions(),
                      index ? std::optional(index->whole_text().size()) : std::nullopt, window_);
  options->setAttribute(Qt::WA_DeleteOnClose);
  options->allowImportOptions(session_.canReadAgain());
  connect(options, &QDialog::accepted, this,
          [this, options] { session_.rebuild(options->recipe(), options->importOptions()); });
  options->open();
}

}  // namespace stringscope::ui
