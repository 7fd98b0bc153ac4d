#pragma once

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QTabBar>
#include <QToolButton>
#include <functional>
#include <initializer_list>

namespace stringscope::ui {

/// One line of plain text that gives way to its neighbours. The whole of it is the tool tip.
class ElidedLabel : public QLabel {
  Q_OBJECT

 public:
  explicit ElidedLabel(Qt::TextElideMode mode, QWidget* parent = nullptr);

  const QString& fullText() const { return fullText_; }
  void setFullText(const QString& text);

 protected:
  void resizeEvent(QResizeEvent* event) override;

 private:
  Qt::TextElideMode mode_;
  QString fullText_;
};

/// Underlines the current tab, which shading alone hardly shows in the dark theme.
class TabBar : public QTabBar {
 public:
  TabBar() {
    setDrawBase(false);
    setExpanding(false);
  }

 protected:
  void paintEvent(QPaintEvent* event) override;
};

/// How much larger than the usual its type is. That is 1, but in a presentation.
double enlargement(const QWidget& widget);

/// `font`, at a multiple of the widget's size of type.
QFont sizedFor(const QWidget& widget, QFont font, double factor);

/// A command with an optional shortcut.
QAction* makeAction(const QString& text, const QKeySequence& shortcut, QObject* owner,
                    const std::function<void()>& act);

/// Wrapping text that is never taken for markup.
QLabel* plainLabel(const QString& text = {});

/// It can be reached from the keyboard, and its tool tip has the shortcut.
QToolButton* toolButton(QAction* action);

/// A switch for a checkable action. Its state is plainer than a pressed button's.
QCheckBox* checkBox(QAction* action);

/// Side by side, with a little room around. A null stands for a stretch.
QHBoxLayout* row(std::initializer_list<QWidget*> widgets);
/// One above the other, with no room between.
QVBoxLayout* column(std::initializer_list<QWidget*> widgets);

}  // namespace stringscope::ui
