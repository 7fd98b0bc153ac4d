#include "ui/shell/query_bar.h"

#include <QAction>
#include <QComboBox>
#include <QLineEdit>

#include "ui/common/controls.h"
#include "ui/common/theme.h"
#include "ui/common/wording.h"

namespace stringscope::ui {

QueryBar::QueryBar(Session& session, QAction* indexOptions, QWidget* parent)
    : QWidget(parent),
      session_(session),
      kind_(new QComboBox),
      pattern_(new QLineEdit),
      hex_(new QAction(tr("Hex"), this)) {
  for (const Kind& kind : all_kinds()) kind_->addItem(translated(kind.title), qt(kind.name));
  kind_->setAccessibleName(tr("Kind of index"));
  pattern_->setAccessibleName(tr("Pattern"));
  pattern_->setObjectName(u"pattern"_s);
  pattern_->setFont(codeFont());
  pattern_->setClearButtonEnabled(true);
  pattern_->setMaxLength(
      std::numeric_limits<int>::max());  // The default would cut a pasted pattern short.
  hex_->setCheckable(true);
  hex_->setToolTip(tr("The pattern spells its bytes in hexadecimal"));

  QHBoxLayout* layout =
      row({new QLabel(tr("Index")), kind_, toolButton(indexOptions), pattern_, checkBox(hex_)});
  layout->insertSpacing(3, 14);
  layout->setContentsMargins(8, 0, 14, 0);
  setLayout(layout);

  connect(kind_, &QComboBox::activated, this, [this] {
    const std::string kind = kind_->currentData().toString().toStdString();
    if (kind != session_.recipe().kind)
      session_.rebuild({.kind = kind, .max_memory = session_.recipe().max_memory},
                       session_.importOptions());
  });
  connect(pattern_, &QLineEdit::textEdited, this, [this](const QString& text) {
    session_.setPattern(text.toStdString(), session_.matchOptions());
  });
  connect(pattern_, &QLineEdit::returnPressed, this, &QueryBar::returnPressed);
  connect(hex_, &QAction::triggered, this,
          [this](bool isHex) { session_.setPattern(session_.pattern(), {.hex = isHex}); });
  connect(&session, &Session::patternChanged, this, &QueryBar::showPattern);
  connect(&session, &Session::recipeChanged, this, &QueryBar::showKind);
  showKind();
  showPattern();
}

void QueryBar::focusPattern() {
  pattern_->setFocus();
  pattern_->selectAll();
}

void QueryBar::showKind() {
  kind_->setCurrentIndex(kind_->findData(qt(session_.recipe().kind)));
}

void QueryBar::showPattern() {
  if (pattern_->text() != qt(session_.pattern())) pattern_->setText(qt(session_.pattern()));
  hex_->setChecked(session_.matchOptions().hex);
  pattern_->setPlaceholderText(hex_->isChecked() ? tr("Bytes to search for, such as 00 ff")
                                                 : tr("Search for…"));
}

}  // namespace stringscope::ui
