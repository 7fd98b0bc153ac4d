#pragma once

#include <QWidget>

#include "ui/compare/comparer.h"
#include "ui/views/export/picture_export.h"

class QComboBox;
class QLabel;
class QStackedWidget;
class QTabBar;
class QTableView;

namespace stringscope::ui {

class FigureTable;
class PlotSheet;
class SetupPanel;

/// The Compare workspace: what to measure on the left; plots, a table and the verdict on the right.
class ComparePage : public QWidget {
  Q_OBJECT

 public:
  ComparePage(Session& session, Comparer& comparer, QWidget* parent = nullptr);

  SetupPanel& setup() { return *setup_; }
  /// Opening, saving and exporting the figures.
  QList<QAction*> fileActions() const { return {open_, save_, exportTable_}; }
  std::optional<Artwork> artwork() const;

  /// By its title or its number from 1. It is shown once the comparison has it.
  void choosePage(const QString& page);
  /// Throws an `Error`, which lists the pages, if it has not.
  void expectChosenPage() const;

 Q_SIGNALS:
  void saved(const QString& path);

 private:
  QWidget* layOutResults();
  void showComparison();
  void showPage();
  void showTable();
  void showVerdict();
  void askWhereToSave(Comparer::Format format);

  Session& session_;
  Comparer& comparer_;
  QAction* open_;
  QAction* save_;
  QAction* exportTable_;
  SetupPanel* setup_;
  QStackedWidget* stack_;
  QTabBar* pages_;
  PlotSheet* sheet_;
  QComboBox* tables_;
  FigureTable* figures_;
  QTableView* table_;
  QLabel* verdict_;
  QStringList shownPages_;
  QString awaitedPage_;
};

}  // namespace stringscope::ui
