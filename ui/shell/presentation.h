#pragma once

#include <QAction>
#include <QMainWindow>

namespace stringscope::ui {

class ExplorePage;
class LessonPane;

/// Explore on the whole screen, in large type, driven by the arrow keys.
class Presentation : public QObject {
  Q_OBJECT

 public:
  /// `stage` gets the large type, and `clutter` is hidden.
  Presentation(QMainWindow& window, QWidget& stage, QList<QWidget*> clutter, ExplorePage& page,
               LessonPane& lesson);

  QAction* toggleAction() const { return toggle_; }

 protected:
  bool eventFilter(QObject* watched, QEvent* event) override;

 private:
  void start();
  void end();
  void fitType();
  bool press(int key);

  QMainWindow& window_;
  QWidget& stage_;
  QList<QWidget*> clutter_;
  QList<QWidget*> hidden_;
  ExplorePage& page_;
  LessonPane& lesson_;
  QAction* toggle_;
  Qt::WindowStates stateBefore_;
};

}  // namespace stringscope::ui
