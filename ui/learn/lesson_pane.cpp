#include "ui/learn/lesson_pane.h"

#include <QAction>
#include <QFileInfo>
#include <QPlainTextEdit>

#include "ui/common/controls.h"
#include "ui/common/icons.h"
#include "ui/common/wording.h"

namespace stringscope::ui {

LessonPane::LessonPane(QWidget* parent)
    : QWidget(parent),
      previous(makeAction(tr("Pre&vious Page"), Qt::CTRL | Qt::Key_PageUp, this,
                          [this] { turnTo(page_ - 1); })),
      next(makeAction(tr("&Next Page"), Qt::CTRL | Qt::Key_PageDown, this,
                      [this] { turnTo(page_ + 1); })),
      again(makeAction(tr("&Restore the Page's Picture"), {}, this, [this] { turnTo(page_); })),
      leave(makeAction(tr("C&lose the Lesson"), {}, this, [this] { putAway(); })),
      course_(plainLabel()),
      title_(plainLabel()),
      body_(new QPlainTextEdit),
      counter_(new QLabel) {
  setObjectName(u"lesson"_s);
  previous->setIcon(icon(Icon::previous));
  leave->setIcon(icon(Icon::close));
  again->setIconText(tr("Restore"));
  again->setToolTip(again->text().remove(u'&'));
  title_->setObjectName(u"lessonTitle"_s);
  body_->setAccessibleName(tr("Lesson"));
  body_->setReadOnly(true);
  body_->setFrameShape(QFrame::NoFrame);
  body_->viewport()->setAutoFillBackground(false);
  body_->document()->setDocumentMargin(0);
  next->setIconText(tr("Next"));
  for (QLabel* label : {course_, title_})
    label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);

  QHBoxLayout* head = row({course_, toolButton(leave)});
  head->setStretchFactor(course_, 1);
  QHBoxLayout* foot =
      row({toolButton(again), nullptr, counter_, toolButton(previous), toolButton(next)});
  for (QHBoxLayout* line : {head, foot}) line->setContentsMargins({});
  QVBoxLayout* layout = column({title_, body_});
  layout->insertLayout(0, head);
  layout->addLayout(foot);
  layout->setContentsMargins(12, 6, 6, 6);
  layout->setSpacing(8);
  setLayout(layout);
  fitType();
  putAway();
  connect(&watcher_, &QFileSystemWatcher::fileChanged, this, &LessonPane::reload);
  retry_.setSingleShot(true);
  retry_.setInterval(500);
  connect(&retry_, &QTimer::timeout, this, &LessonPane::reload);
}

void LessonPane::open(Lesson lesson, std::size_t page) {
  retry_.stop();
  if (!watcher_.files().isEmpty()) watcher_.removePaths(watcher_.files());
  if (!lesson.isBuiltIn) watcher_.addPath(qt(lesson.name));
  lesson_ = std::move(lesson);
  for (QAction* action : {again, leave}) action->setEnabled(true);
  show();
  turnTo(std::min(page, lesson_->pages.size() - 1));
}

void LessonPane::putAway() {
  for (QAction* action : {previous, next, again, leave}) action->setEnabled(false);
  hide();
  if (std::exchange(lesson_, std::nullopt)) Q_EMIT closed();
}

void LessonPane::turnTo(std::size_t page) {
  page_ = page;
  const LessonPage& shown = lesson_.value().pages.at(page);
  course_->setText(lesson_->title.left(120));
  title_->setText(shown.title.left(120));
  body_->setPlainText(shown.paragraphs.join(u"\n\n"));
  counter_->setText(tr("%1 of %2").arg(number(page + 1), number(lesson_->pages.size())));
  previous->setEnabled(page > 0);
  next->setEnabled(page + 1 < lesson_->pages.size());
  Q_EMIT pageShown(shown);
}

// Editors empty or replace a file as they save it, and one that was replaced is no longer watched.
void LessonPane::reload() {
  retry_.stop();
  if (!lesson_ || lesson_->isBuiltIn) return;
  if (QFileInfo(qt(lesson_->name)).size() == 0) return retry_.start();
  watcher_.addPath(qt(lesson_->name));
  try {
    open(openLesson(lesson_->name), page_);
  } catch (const Error& fault) {
    Q_EMIT failed(translated(fault.message()));
  }
}

void LessonPane::fitType() {
  QFont bold = sizedFor(*this, font(), 1.4);
  bold.setBold(true);
  title_->setFont(bold);
  body_->setFont(sizedFor(*this, font(), 1.15));
  setMinimumWidth(qRound(270 * enlargement(*this)));
}

void LessonPane::changeEvent(QEvent* event) {
  if (event->type() == QEvent::FontChange) fitType();
}

}  // namespace stringscope::ui
