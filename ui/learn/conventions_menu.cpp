#include "ui/learn/conventions_menu.h"

#include <QActionGroup>

#include "ui/common/notation.h"

namespace stringscope::ui {

ConventionsMenu::ConventionsMenu(Preferences& preferences, QWidget* parent)
    : QMenu(tr("&Conventions"), parent),
      preferences_(preferences),
      fromOne_(addChoice(tr("Count from &0"), tr("Count from &1"))),
      hidesSentinel_(
          addChoice(tr("&Show the Sentinel"), tr("Hi&de the Sentinel Where It Is Not Needed"))),
      closed_(addChoice(tr("&Half-Open Ranges"), tr("&Closed Ranges"))) {
  adopt(conventions());
}

QAction* ConventionsMenu::addChoice(const QString& usual, const QString& other) {
  auto* pair = new QActionGroup(this);
  addSeparator();
  for (const QString& title : {usual, other}) pair->addAction(addAction(title))->setCheckable(true);
  connect(pair, &QActionGroup::triggered, this, &ConventionsMenu::choose);
  return pair->actions().back();
}

void ConventionsMenu::borrow(Conventions wanted) {
  if (!own_) own_ = conventions();
  adopt(wanted);
}

void ConventionsMenu::giveBack() {
  if (own_) adopt(*std::exchange(own_, std::nullopt));
}

// Only what the user changes becomes theirs, and not the rest of what a lesson brought.
void ConventionsMenu::choose() {
  const Conventions before = conventions();
  const Conventions chosen{fromOne_->isChecked() ? 1U : 0U, !hidesSentinel_->isChecked(),
                           closed_->isChecked()};
  Conventions own = own_.value_or(before);
  if (chosen.base != before.base) own.base = chosen.base;
  if (chosen.has_sentinel != before.has_sentinel) own.has_sentinel = chosen.has_sentinel;
  if (chosen.is_closed != before.is_closed) own.is_closed = chosen.is_closed;
  if (own_) own_ = own;
  preferences_.setConventions(own);
  adopt(chosen);
}

void ConventionsMenu::adopt(Conventions chosen) {
  for (const auto& [action, isOn] : {std::pair(fromOne_, chosen.base == 1),
                                     {hidesSentinel_, !chosen.has_sentinel},
                                     {closed_, chosen.is_closed}})
    action->actionGroup()->actions().at(isOn ? 1 : 0)->setChecked(true);
  if (chosen == conventions()) return;
  applyConventions(chosen);
  Q_EMIT changed();
}

}  // namespace stringscope::ui
