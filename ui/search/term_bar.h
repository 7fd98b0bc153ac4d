#pragma once

#include <QWidget>

#include "ui/common/session.h"

class QCheckBox;
class QHBoxLayout;

namespace stringscope::ui {

/// The patterns that are kept beside the typed one, each with its mark. It hides without any.
class TermBar : public QWidget {
  Q_OBJECT

 public:
  explicit TermBar(Session& session, QWidget* parent = nullptr);

 private:
  void fill();
  QWidget* buttonFor(std::size_t number);
  void change(const std::function<void(Query&)>& edit);

  Session& session_;
  QHBoxLayout* buttons_;
  QCheckBox* needsAll_;
  std::vector<Term> shown_;
};

}  // namespace stringscope::ui
