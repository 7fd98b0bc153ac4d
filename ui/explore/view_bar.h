#pragma once

#include <QWidget>

class QGridLayout;
class QTabBar;

namespace stringscope::ui {

/// The views' tabs, the view's switches and the zoom buttons. The switches take a line of their own
/// when they would crowd the tabs.
class ViewBar : public QWidget {
 public:
  ViewBar(QTabBar* tabs, const QList<QAction*>& zoomActions);

  void showSwitches(const QList<QAction*>& switches);

 protected:
  bool event(QEvent* event) override;

 private:
  void placeSwitches();

  QTabBar* tabs_;
  QWidget* switches_;
  QWidget* zoom_;
  QGridLayout* grid_;
};

}  // namespace stringscope::ui
