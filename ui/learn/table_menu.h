#pragma once

#include <QMenu>

#include "core/structures/table_formats.h"
#include "ui/common/preferences.h"
#include "ui/common/session.h"

namespace stringscope::ui {

/// Puts a structure of the loaded text on the clipboard, as `stringscope-cli dump` prints it.
class TableMenu : public QMenu {
  Q_OBJECT

 public:
  TableMenu(Session& session, Preferences& preferences, QWidget* parent);

  JobSlot& copying() { return copying_; }

 Q_SIGNALS:
  void told(const QString& news);

 private:
  void copy(Structure structure);

  Session& session_;
  JobSlot copying_;
  TableFormat format_ = TableFormat::plain;
};

}  // namespace stringscope::ui
