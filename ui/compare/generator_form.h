#pragma once

#include <QWidget>
#include <optional>

class QComboBox;

namespace stringscope::ui {

class ParameterForm;

/// Chooses a generator and its parameters.
class GeneratorForm : public QWidget {
  Q_OBJECT

 public:
  explicit GeneratorForm(QWidget* parent = nullptr);

  /// Puts a first choice before the generators, and picks it; an empty title takes it away.
  void offerOwnText(const QString& title);

  /// Nothing for the own text.
  std::optional<std::string> spelling() const;
  void setSpelling(const std::string& spelling);

 Q_SIGNALS:
  void changed();

 private:
  void showParameters(const std::string& spelling);

  QComboBox* choice_;
  ParameterForm* parameters_;
};

}  // namespace stringscope::ui
