#pragma once

#include <QFileSystemWatcher>
#include <QTimer>
#include <QWidget>

#include "ui/learn/lesson.h"

class QLabel;
class QPlainTextEdit;

namespace stringscope::ui {

/// The open lesson, a page at a time. It follows the lesson's file as that is edited.
class LessonPane : public QWidget {
  Q_OBJECT

 public:
  explicit LessonPane(QWidget* parent = nullptr);

  /// A page past the end means the last.
  void open(Lesson lesson, std::size_t page = 0);
  void putAway();

  /// Null while none is open.
  const Lesson* lesson() const { return lesson_ ? &*lesson_ : nullptr; }
  std::size_t page() const { return page_; }

  QAction* const previous;
  QAction* const next;
  QAction* const again;
  QAction* const leave;

 Q_SIGNALS:
  void pageShown(const stringscope::ui::LessonPage& page);
  void closed();
  void failed(const QString& reason);

 protected:
  void changeEvent(QEvent* event) override;

 private:
  void turnTo(std::size_t page);
  void reload();
  void fitType();

  std::optional<Lesson> lesson_;
  std::size_t page_ = 0;
  QFileSystemWatcher watcher_{this};
  QTimer retry_;
  QLabel* course_;
  QLabel* title_;
  QPlainTextEdit* body_;
  QLabel* counter_;
};

}  // namespace stringscope::ui
