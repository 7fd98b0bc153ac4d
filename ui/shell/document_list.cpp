#include "ui/shell/document_list.h"

#include <QHeaderView>
#include <QScopedValueRollback>

#include "ui/common/display_text.h"
#include "ui/common/wording.h"

namespace stringscope::ui {

namespace {

std::size_t sharedFolderLength(const DocumentTable& documents) {
  std::string_view shared = documents.size() > 0 ? documents.name(0) : std::string_view();
  for (std::size_t document = 0; document < documents.size(); ++document) {
    const auto end = std::ranges::mismatch(shared, documents.name(document)).in1;
    shared = shared.substr(0, static_cast<std::size_t>(end - shared.begin()));
  }
  return shared.rfind('/') + 1;
}

}  // namespace

void DocumentModel::setIndex(std::shared_ptr<const Index> index) {
  beginResetModel();
  index_ = std::move(index);
  sharedFolderLength_ = index_ ? sharedFolderLength(index_->documents()) : 0;
  endResetModel();
}

int DocumentModel::rowCount(const QModelIndex& parent) const {
  return index_ && !parent.isValid() ? static_cast<int>(index_->documents().size()) : 0;
}

QVariant DocumentModel::data(const QModelIndex& item, int role) const {
  if (!item.isValid() || (role != Qt::DisplayRole && role != Qt::ToolTipRole)) return {};
  const auto document = static_cast<std::size_t>(item.row());
  const auto nameFrom = [&](std::size_t start) {
    return DisplayText(Bytes(index_->documents().name(document)).substr(start), TextCoding::utf8())
        .text();
  };
  if (role == Qt::DisplayRole) return nameFrom(sharedFolderLength_);
  QStringList lines{nameFrom(0), sizeText(index_->documents().range(document).size()),
                    qt(index_->documents().encoding(document))};
  lines.removeAll(QString());
  return plainToolTip(lines.join(u'\n'));
}

QVariant DocumentModel::headerData(int /*section*/, Qt::Orientation orientation, int role) const {
  return orientation == Qt::Horizontal && role == Qt::DisplayRole ? tr("Documents") : QVariant();
}

DocumentList::DocumentList(Session& session, QWidget* parent) : QTableView(parent) {
  auto* documents = new DocumentModel(this);
  QTableView::setModel(documents);
  setAccessibleName(tr("Documents"));
  setSelectionMode(SingleSelection);
  setSelectionBehavior(SelectRows);
  setTabKeyNavigation(false);
  setShowGrid(false);
  setWordWrap(false);
  setTextElideMode(Qt::ElideLeft);
  horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
  horizontalHeader()->setSectionsClickable(false);
  horizontalHeader()->setHighlightSections(false);
  verticalHeader()->hide();
  verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
  hide();

  connect(&session, &Session::indexChanged, this, [this, documents, &session] {
    documents->setIndex(session.index());
    setVisible(documents->rowCount({}) > 1);
  });
  connect(selectionModel(), &QItemSelectionModel::selectionChanged, this,
          [this](const QItemSelection& selected) {
            if (!selected.isEmpty() && !isSelecting_)
              Q_EMIT chosen(static_cast<std::size_t>(selected.front().top()));
          });
}

void DocumentList::select(std::size_t document) {
  const QScopedValueRollback guard(isSelecting_, true);
  setCurrentIndex(model()->index(static_cast<int>(document), 0));
}

}  // namespace stringscope::ui
