#pragma once

#include <QWidget>
#include <memory>
#include <vector>

#include "ui/explore/exploration.h"

class QTabBar;

namespace stringscope::ui {

class Canvas;
class Debugger;
class Predictor;
class StepPanel;
class StepPlayer;
class TextEditor;
class TextStrip;
class ViewBar;

/// The Explore workspace. It only wires the strip, the canvas, the panel and the player together.
class ExplorePage : public QWidget {
  Q_OBJECT

 public:
  explicit ExplorePage(Session& session, QWidget* parent = nullptr);

  Exploration& exploration() { return exploration_; }
  /// Null while there is nothing to show.
  const Picture* picture() const;

  const Frame& frame() const { return frame_; }
  StepPlayer& player() { return *player_; }
  Debugger& debugger() { return *debugger_; }
  Predictor& predictor() { return *predictor_; }

  /// It must name a view.
  void goTo(const Destination& destination);
  /// What would bring back this very picture.
  Destination destination() const;

  QAction* panelToggle() const { return panelToggle_; }
  void addToContextMenu(const QList<QAction*>& actions);
  void focusPrintout();
  void showDocument(std::size_t document);
  void editText();
  void focusPlayer();

  QList<QAction*> stepActions() const;
  QList<QAction*> zoomActions() const { return zoomActions_; }

 private:
  void addZoomActions();
  void layOut();
  void linkHighlights();
  void follow(const Link& link);
  void showFrame(const Frame& frame);

  void showStep(int step);
  void showMarks();

  Session& session_;
  Exploration exploration_;
  std::vector<std::unique_ptr<Picture>> pictures_;
  Frame frame_;
  TextMarks marks_;
  Picture* shown_ = nullptr;
  Destination awaited_{};
  /// The link that led to this step, whose remark is told with it.
  std::optional<Link> followed_;
  /// Whether to go on to where the check under way finds its first fault.
  bool landsOnFault_ = false;

  TextEditor* editor_;
  TextStrip* strip_;
  QTabBar* tabs_;
  ViewBar* viewBar_ = nullptr;
  Canvas* canvas_;
  StepPlayer* player_;
  Debugger* debugger_;
  Predictor* predictor_;
  StepPanel* panel_;
  QAction* panelToggle_;
  QList<QAction*> zoomActions_;
};

}  // namespace stringscope::ui
