#include "ui/explore/view_bar.h"

#include <QCheckBox>
#include <QEvent>
#include <QGridLayout>
#include <QTabBar>
#include <QToolButton>

#include "ui/common/controls.h"

namespace stringscope::ui {

ViewBar::ViewBar(QTabBar* tabs, const QList<QAction*>& zoomActions)
    : tabs_(tabs), switches_(new QWidget), zoom_(new QWidget), grid_(new QGridLayout(this)) {
  switches_->setLayout(row({}));
  switches_->layout()->setContentsMargins(0, 0, 12, 0);
  zoom_->setLayout(row({}));
  zoom_->layout()->setContentsMargins({});
  for (QAction* action : zoomActions) zoom_->layout()->addWidget(toolButton(action));
  grid_->setContentsMargins(0, 4, 4, 0);
  grid_->setVerticalSpacing(0);
  grid_->addWidget(tabs_, 1, 0, Qt::AlignBottom);
  grid_->addWidget(switches_, 1, 1);
  grid_->addWidget(zoom_, 1, 2);
  grid_->setColumnStretch(0, 1);
}

void ViewBar::showSwitches(const QList<QAction*>& switches) {
  qDeleteAll(switches_->findChildren<QCheckBox*>());
  QWidget* previous = tabs_;
  for (QAction* option : switches) {
    QWidget* button = checkBox(option);
    switches_->layout()->addWidget(button);
    setTabOrder(std::exchange(previous, button), button);
  }
  switches_->setVisible(!switches.isEmpty());
}

bool ViewBar::event(QEvent* event) {
  if (event->type() == QEvent::Resize || event->type() == QEvent::LayoutRequest) placeSwitches();
  return QWidget::event(event);
}

void ViewBar::placeSwitches() {
  const int needed = tabs_->sizeHint().width() + switches_->sizeHint().width() +
                     zoom_->sizeHint().width() + 3 * grid_->horizontalSpacing();
  const bool isCrowded = needed > width();
  if (isCrowded == (grid_->itemAtPosition(0, 0) != nullptr)) return;
  grid_->removeWidget(switches_);
  isCrowded ? grid_->addWidget(switches_, 0, 0, 1, 3, Qt::AlignRight)
            : grid_->addWidget(switches_, 1, 1);
}

}  // namespace stringscope::ui
