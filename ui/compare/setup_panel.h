#pragma once

#include <QWidget>

#include "ui/compare/comparer.h"

class QComboBox;

namespace stringscope::ui {

class GeneratorForm;
class SubjectList;

/// Chooses the text and the kinds, and starts a comparison or an experiment.
class SetupPanel : public QWidget {
  Q_OBJECT

 public:
  SetupPanel(Session& session, Comparer& comparer, QWidget* parent = nullptr);

  /// Sets the controls to a request from the command line, and runs it.
  void run(const CompareRequest& request, bool takesLoadedText);

  QAction* runAction() const { return run_; }
  const QList<QAction*>& experimentActions() const { return experiments_; }

 private:
  void start(const std::string& experiment);
  void offerLoadedText();
  void showState();

  Session& session_;
  Comparer& comparer_;
  GeneratorForm* text_;
  QComboBox* size_;
  SubjectList* subjects_;
  QAction* run_;
  QAction* cancel_;
  QList<QAction*> experiments_;
  std::optional<double> caseSeconds_;
};

}  // namespace stringscope::ui
