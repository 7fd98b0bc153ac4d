#pragma once

#include <QWidget>
#include <vector>

#include "ui/common/session.h"

class QActionGroup;
class QMenu;
class QToolButton;

namespace stringscope::ui {

/// A few words for each option that is on, such as "whole words".
QStringList describe(const MatchOptions& options);

/// The match options, as small buttons for the search box and as actions for a menu. Turning one on
/// turns off those that it has no meaning with.
class MatchSwitches : public QWidget {
  Q_OBJECT

 public:
  explicit MatchSwitches(Session& session, QWidget* parent = nullptr);

  void addTo(QMenu& menu) const;

 private:
  struct Switch {
    QAction* action;
    std::function<bool(const MatchOptions&)> isOn;
  };
  using Change = std::function<void(MatchOptions&, bool isOn)>;

  QAction* add(const QString& text, const QKeySequence& key,
               std::function<bool(const MatchOptions&)> isOn, const Change& change);
  QAction* addFlag(const QString& text, const QKeySequence& key, bool MatchOptions::*flag);
  QToolButton* addButton(QAction* action, const QString& sign);
  void addErrorChoices();
  void follow();

  Session& session_;
  std::vector<Switch> switches_;
  QMenu* errors_;
  QToolButton* errorsButton_ = nullptr;
  QToolButton* strandsButton_ = nullptr;
};

}  // namespace stringscope::ui
