#pragma once

#include <QAbstractListModel>
#include <QTableView>
#include <memory>

#include "ui/common/session.h"

namespace stringscope::ui {

class DocumentModel : public QAbstractListModel {
  Q_OBJECT

 public:
  using QAbstractListModel::QAbstractListModel;

  void setIndex(std::shared_ptr<const Index> index);

  int rowCount(const QModelIndex& parent) const override;
  QVariant data(const QModelIndex& item, int role) const override;
  QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

 private:
  std::shared_ptr<const Index> index_;
  std::size_t sharedFolderLength_ = 0;  // What all names start with is left out.
};

/// The collection's documents. It hides unless there are several. It is a table, because a list
/// view would visit every row.
class DocumentList : public QTableView {
  Q_OBJECT

 public:
  explicit DocumentList(Session& session, QWidget* parent = nullptr);

  /// Emits nothing.
  void select(std::size_t document);

 Q_SIGNALS:
  void chosen(std::size_t document);

 private:
  bool isSelecting_ = false;
};

}  // namespace stringscope::ui
