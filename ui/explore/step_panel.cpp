#include "ui/explore/step_panel.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QListWidget>
#include <QPlainTextEdit>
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
      from_(wholeNumberBox(tr("First position to extract"))),
      length_(wholeNumberBox(tr("Number of symbols to extract"))),
      code_(new QListWidget),
      variables_(new QPlainTextEdit) {
  operation_->setAccessibleName(tr("Operation"));
  length_->setRange(1, 1000);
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

  QVBoxLayout* layout =
      column({new QLabel(tr("Operation")), operation_, rangeRow_, new QLabel(tr("Pseudo-code")),
              code_, new QLabel(tr("Variables")), variables_});
  layout->setContentsMargins(4, 8, 8, 0);
  layout->setSpacing(6);
  setLayout(layout);

  connect(operation_, &QComboBox::activated, this,
          [this](int chosen) { Q_EMIT operationChosen(static_cast<std::size_t>(chosen)); });
  for (QDoubleSpinBox* box : {from_, length_}) {
    connect(box, &QDoubleSpinBox::valueChanged, this, [this] {
      Q_EMIT rangeChosen(TextRange::of(Position(static_cast<std::uint64_t>(from_->value())),
                                       static_cast<std::uint64_t>(length_->value())));
    });
  }
}

void StepPanel::showOperations(const std::vector<Operation>& operations, std::size_t current) {
  operation_->clear();
  for (const Operation& operation : operations) operation_->addItem(operation.title);
  operation_->setCurrentIndex(static_cast<int>(current));
  rangeRow_->setVisible(operations.at(current).input == Operation::Input::range);
}

void StepPanel::showRange(TextRange range, TextRange text) {
  const auto show = [](QDoubleSpinBox* box, std::uint64_t value) {
    // Setting the same value would move the cursor of someone who is typing it.
    if (static_cast<std::uint64_t>(box->value()) != value)
      box->setValue(static_cast<double>(value));
  };
  const QSignalBlocker quiet(this);
  const auto lastPosition = static_cast<double>(std::max<std::uint64_t>(text.size(), 1) - 1);
  if (from_->maximum() != lastPosition) from_->setMaximum(lastPosition);
  show(from_, range.begin.value);
  show(length_, range.size());
}

void StepPanel::showStep(const QStringList& pseudoCode, const Narration& narration) {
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
