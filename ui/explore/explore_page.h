#pragma once

#include <QWidget>
#include <memory>
#include <vector>

#include "ui/explore/exploration.h"

class QTabBar;

namespace stringscope::ui {

class Canvas;
class StepPanel;
class StepPlayer;
class TextEditor;
class TextStrip;

/// The Explore workspace. It only wires the strip, the canvas, the panel and the player together.
class ExplorePage : public QWidget {
  Q_OBJECT

 public:
  explicit ExplorePage(Session& session, QWidget* parent = nullptr);

  Exploration& exploration() { return exploration_; }
  /// Null while there is nothing to show.
  const Picture* picture() const;

  void showDocument(std::size_t document);
  void editText();
  void focusPlayer();

  QList<QAction*> stepActions() const;
  QList<QAction*> zoomActions() const { return zoomActions_; }

 private:
  void addZoomActions();
  void layOut();
  void linkHighlights();
  void showFrame(const Frame& frame);
  void showOptionsOf(const Picture& picture);
  void showStep(int step);
  void showMarks();

  Session& session_;
  Exploration exploration_;
  std::vector<std::unique_ptr<Picture>> pictures_;
  Frame frame_;
  TextMarks marks_;
  Picture* shown_ = nullptr;

  TextEditor* editor_;
  TextStrip* strip_;
  QTabBar* tabs_;
  QWidget* optionBar_;
  Canvas* canvas_;
  StepPanel* panel_;
  StepPlayer* player_;
  QList<QAction*> zoomActions_;
};

}  // namespace stringscope::ui
