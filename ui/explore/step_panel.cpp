#include "ui/explore/step_panel.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QStyledItemDelegate>

#include "ui/common/controls.h"
#include "ui/common/theme.h"
#include "ui/common/wording.h"

namespace stringscope::ui {
namespace {

constexpr int isLitRole = Qt::UserRole;
constexpr int columns = 34;

/// Takes its colours as it paints, so that they follow the theme.
class CodeLineDelegate : public QStyledItemDelegate {
 public:
  using QStyledItemDelegate::QStyledItemDelegate;

  void paint(QPainter* painter, const QStyleOptionViewItem& option,
             const QModelIndex& index) const override {
    if (index.data(isLitRole).toBool()) {
      painter->fillRect(option.rect, colors().current.fill);
      painter->fillRect(QRect(option.rect.topLeft(), QSize(4, option.rect.height())),
                        colors().current.line);
    }
    painter->setFont(option.font);
    painter->setPen(colors().ink);
    painter->drawText(option.rect.adjusted(10, 0, 0, 0), Qt::AlignVCenter, index.data().toString());
  }

  QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
    return {option.fontMetrics.horizontalAdvance(index.data().toString()) + 12,
            option.fontMetrics.height() + 6};
  }
};

QDoubleSpinBox* wholeNumberBox(const QString& name) {
  auto* box = new QDoubleSpinBox;
  box->setDecimals(0);
  box->setAccessibleName(name);
  return box;
}

}  // namespace

StepPanel::StepPanel(QWidget* parent)
    : QWidget(parent),
      operation_(new QComboBox),
      rangeRow_(new QWidget),
      from_(wholeNumberBox(tr("First place"))),
      length_(wholeNumberBox(tr("Number of places"))),
      rankRow_(new QWidget),
      rank_(wholeNumberBox(tr("Which one, from 0"))),
      code_(new QListWidget),
      variables_(new QPlainTextEdit),
      linkButton_(new QPushButton) {
  operation_->setAccessibleName(tr("Operation"));
  length_->setMinimum(1);
  linkButton_->setAccessibleName(tr("The same step in another view"));
  rankRow_->setLayout(row({new QLabel(u"k"_s), rank_, nullptr}));
  rankRow_->layout()->setContentsMargins({});
  rangeRow_->setLayout(
      row({new QLabel(tr("From")), from_, new QLabel(tr("length")), length_, nullptr}));
  rangeRow_->layout()->setContentsMargins({});
  code_->setAccessibleName(tr("Pseudo-code"));
  QFont larger = codeFont();
  larger.setPointSizeF(larger.pointSizeF() * 1.15);
  code_->setFont(larger);
  code_->setItemDelegate(new CodeLineDelegate(code_));
  code_->setSelectionMode(QAbstractItemView::NoSelection);
  variables_->setAccessibleName(tr("Variables"));
  variables_->setFont(larger);
  variables_->setReadOnly(true);
  setMinimumWidth(QFontMetrics(larger).horizontalAdvance(QString(columns, u'0')) + 24);

  QVBoxLayout* layout = column({new QLabel(tr("Operation")), operation_, rangeRow_, rankRow_,
                                makePickRows(), new QLabel(tr("Pseudo-code")), code_,
                                new QLabel(tr("Variables")), variables_, linkButton_});
  layout->setContentsMargins(4, 8, 8, 0);
  layout->setSpacing(6);
  setLayout(layout);

  connect(operation_, &QComboBox::activated, this,
          [this](int chosen) { Q_EMIT operationChosen(static_cast<std::size_t>(chosen)); });
  connect(linkButton_, &QPushButton::clicked, this,
          [this] { Q_EMIT linkFollowed(Link(link_.value())); });
  for (QDoubleSpinBox* box : {from_, length_, rank_}) {
    connect(box, &QDoubleSpinBox::valueChanged, this, [this] {
      Q_EMIT inputsChosen(TextRange::of(Position(static_cast<std::uint64_t>(from_->value())),
                                        static_cast<std::uint64_t>(length_->value())),
                          static_cast<std::uint64_t>(rank_->value()));
    });
  }
}

QWidget* StepPanel::makePickRows() {
  auto* rows = new QWidget;
  auto* grid = new QGridLayout(rows);
  grid->setContentsMargins({});
  for (auto& [label, box] : picks_) {
    const int cell = grid->count();
    grid->addWidget(label = new QLabel, cell / 4, cell % 4);
    grid->addWidget(box = wholeNumberBox(tr("Number")), cell / 4, cell % 4 + 1);
    grid->setColumnStretch(cell % 4 + 1, 1);
    box->setKeyboardTracking(false);
    connect(box, &QDoubleSpinBox::valueChanged, this, [this] {
      std::vector<std::uint64_t> values;
      for (const auto& pick : picks_)
        values.push_back(static_cast<std::uint64_t>(pick.second->value()));
      Q_EMIT picksChosen(values);
    });
  }
  return rows;
}

void StepPanel::showOperations(const std::vector<Operation>& operations, std::size_t current) {
  operation_->clear();
  for (const Operation& operation : operations) operation_->addItem(operation.title);
  operation_->setCurrentIndex(static_cast<int>(current));
  const Operation& operation = operations.at(current);
  rangeRow_->setVisible(operation.needsRange());
  rankRow_->setVisible(operation.input == Operation::Input::placesAndRank);
  qsizetype pick = 0;
  for (const auto& [label, box] : picks_) {
    const QString name = operation.pickNames.value(pick++);
    label->setText(name);
    label->setVisible(!name.isEmpty());
    box->setVisible(!name.isEmpty());
    if (!name.isEmpty()) box->setAccessibleName(name);
  }
}

void StepPanel::showInputs(const Subject& subject) {
  // Setting the same value would move the cursor of someone who is typing it.
  const auto show = [](QDoubleSpinBox* box, std::uint64_t value, std::uint64_t most) {
    if (static_cast<std::uint64_t>(box->maximum()) != most)
      box->setMaximum(static_cast<double>(most));
    if (static_cast<std::uint64_t>(box->value()) != value)
      box->setValue(static_cast<double>(value));
  };
  const QSignalBlocker quiet(this);
  const std::uint64_t size = std::max<std::uint64_t>(subject.index->whole_text().size(), 1);
  show(from_, subject.range.begin.value, size - 1);
  show(length_, subject.range.size(), size);
  show(rank_, subject.rank, size - 1);
  for (std::size_t pick = 0; pick < subject.picks.size(); ++pick)
    show(picks_.at(pick).second, subject.picks[pick], std::max<std::uint64_t>(size + 1, 99));
}

void StepPanel::showStep(const QStringList& pseudoCode, const Narration& narration) {
  link_ = narration.link;
  linkButton_->setVisible(link_.has_value());
  if (link_) linkButton_->setText(link_->title);
  code_->clear();
  for (const QString& line : pseudoCode) {
    const bool isLit = narration.lines.contains(static_cast<std::uint64_t>(code_->count()));
    auto* item = new QListWidgetItem(line, code_);
    item->setData(isLitRole, isLit);
    if (isLit) item->setData(Qt::AccessibleDescriptionRole, tr("current line"));
  }
  variables_->setPlainText(narration.arithmetic.join(u'\n'));
}

}  // namespace stringscope::ui
