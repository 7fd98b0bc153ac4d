#pragma once

#include <QAction>
#include <QToolButton>

#include "ui/common/preferences.h"
#include "ui/common/session.h"

namespace stringscope::ui {

class DocumentViewer;

/// The commands for the document in the viewer, and for how it is shown.
class DocumentActions : public QObject {
  Q_OBJECT

 public:
  DocumentActions(Session& session, Preferences& preferences, DocumentViewer& viewer);

  QAction* const goToLine;
  QAction* const openOriginal;
  QAction* const wrap;
  QAction* const smaller;
  QAction* const larger;
  QAction* const usualSize;
  /// Names the document's encoding, and has a menu of others.
  QToolButton* const encoding;

  QFont font() const;

 Q_SIGNALS:
  void fontChanged();

 private:
  QAction* add(const QString& text, const QList<QKeySequence>& keys);
  void followDocument();
  void fillEncodingMenu();
  void askForLine();
  void showOriginal();
  void zoomBy(int steps);

  Session& session_;
  Preferences& preferences_;
  DocumentViewer& viewer_;
};

}  // namespace stringscope::ui
