#pragma once

#include <QWidget>

#include "ui/common/session.h"

class QComboBox;
class QLineEdit;

namespace stringscope::ui {

/// The kind of index and the pattern, which all workspaces share.
class QueryBar : public QWidget {
  Q_OBJECT

 public:
  QueryBar(Session& session, QAction* indexOptions, QWidget* parent = nullptr);

  void focusPattern();

 Q_SIGNALS:
  void returnPressed();

 private:
  void showKind();
  void showPattern();

  Session& session_;
  QComboBox* kind_;
  QLineEdit* pattern_;
  QAction* hex_;
};

}  // namespace stringscope::ui
