#include "ui/compare/subject_list.h"

#include <QAction>
#include <QDialog>
#include <QDialogButtonBox>

#include "core/measure/subjects.h"
#include "ui/common/controls.h"
#include "ui/common/parameter_form.h"
#include "ui/common/wording.h"

namespace stringscope::ui {
namespace {

std::string spellingIn(const QTreeWidgetItem* item) {
  return item != nullptr ? item->data(0, Qt::UserRole).toString().toStdString() : "";
}

}  // namespace

SubjectList::SubjectList(QWidget* parent)
    : QTreeWidget(parent), addVariant(new QAction(tr("Add with Other Parameters…"), this)) {
  setAccessibleName(tr("Kinds to compare"));
  setHeaderHidden(true);
  setIndentation(14);
  setTextElideMode(Qt::ElideMiddle);
  for (const QString& title : {tr("Indexes"), tr("LCE methods")})
    new QTreeWidgetItem(this, {title});
  for (const Subject& subject : all_subjects()) itemFor(subject.name);
  topLevelItem(0)->setExpanded(true);
  setTicked(usual_subjects());

  connect(addVariant, &QAction::triggered, this, &SubjectList::askForVariant);
  connect(this, &QTreeWidget::itemDoubleClicked, addVariant, &QAction::trigger);
  connect(this, &QTreeWidget::currentItemChanged, this, [this](const QTreeWidgetItem* item) {
    addVariant->setEnabled(!spellingIn(item).empty() &&
                           !find_subject(spellingIn(item)).parameters.empty());
  });
  setCurrentItem(topLevelItem(0)->child(0));
}

QTreeWidgetItem* SubjectList::itemFor(const std::string& spelling) {
  const Subject& subject = find_subject(spelling);
  QTreeWidgetItem* group = topLevelItem(subject.is_lce ? 1 : 0);
  int place = group->childCount();
  for (int child = 0; child < group->childCount(); ++child) {
    if (spellingIn(group->child(child)) == spelling) return group->child(child);
    if (Spelling::parse(spellingIn(group->child(child))).name == subject.name) place = child + 1;
  }
  auto* item = new QTreeWidgetItem({qt(spelling)});
  item->setData(0, Qt::UserRole, qt(spelling));
  item->setToolTip(0, plainToolTip(qt(spelling) + u'\n' + translated(subject.title)));
  item->setCheckState(0, Qt::Unchecked);
  group->insertChild(place, item);
  return item;
}

std::vector<std::string> SubjectList::ticked() const {
  std::vector<std::string> subjects;
  for (int group = 0; group < topLevelItemCount(); ++group) {
    for (int child = 0; child < topLevelItem(group)->childCount(); ++child) {
      const QTreeWidgetItem* item = topLevelItem(group)->child(child);
      if (item->checkState(0) == Qt::Checked) subjects.push_back(spellingIn(item));
    }
  }
  return subjects;
}

void SubjectList::setTicked(const std::vector<std::string>& subjects) {
  for (const std::string& subject : ticked()) itemFor(subject)->setCheckState(0, Qt::Unchecked);
  for (const std::string& subject : subjects) {
    QTreeWidgetItem* item = itemFor(Spelling::parse(subject).word());
    item->setCheckState(0, Qt::Checked);
    item->parent()->setExpanded(true);
  }
}

void SubjectList::askForVariant() {
  const std::string current = spellingIn(currentItem());
  const Subject& subject = find_subject(current);
  auto* dialog = new QDialog(this);
  dialog->setAttribute(Qt::WA_DeleteOnClose);
  dialog->setWindowTitle(translated(subject.title));
  dialog->setMinimumWidth(420);
  auto* form = new ParameterForm;
  auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
  auto* layout = new QVBoxLayout(dialog);
  layout->addWidget(form);
  layout->addWidget(buttons);
  form->setParameters(subject.parameters, Spelling::parse(current).settings, buttons);
  connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
  connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
  connect(dialog, &QDialog::accepted, this, [this, form, name = subject.name] {
    QTreeWidgetItem* item = itemFor(Spelling{name, form->changedSettings()}.word());
    item->setCheckState(0, Qt::Checked);
    setCurrentItem(item);
  });
  dialog->open();
  form->setFocus(Qt::TabFocusReason);
}

}  // namespace stringscope::ui
