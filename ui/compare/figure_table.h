#pragma once

#include <QAbstractTableModel>
#include <memory>

#include "core/measure/comparison.h"

namespace stringscope::ui {

/// One table of a comparison. Its first column is the series, and its last says why a row has no
/// result.
class FigureTable : public QAbstractTableModel {
  Q_OBJECT

 public:
  /// A cell's value, to sort by.
  static constexpr int valueRole = Qt::UserRole;

  using QAbstractTableModel::QAbstractTableModel;

  void showTable(std::shared_ptr<const Comparison> comparison, const std::string& table);

  int rowCount(const QModelIndex& parent) const override;
  int columnCount(const QModelIndex& parent) const override;
  QVariant data(const QModelIndex& index, int role) const override;
  QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

 private:
  /// Null for a column of words.
  const std::string* figureIn(int column) const;

  std::shared_ptr<const Comparison> comparison_;
  std::vector<const Measurement*> rows_;
  std::vector<std::string> columns_;
  bool hasGaps_ = false;
};

}  // namespace stringscope::ui
