#pragma once

#include <QWidget>
#include <functional>
#include <map>

#include "core/text/parameters.h"

class QFormLayout;

namespace stringscope::ui {

/// A field for each parameter that a catalogue lists.
class ParameterForm : public QWidget {
  Q_OBJECT

 public:
  enum class Help { below, asToolTip };

  explicit ParameterForm(Help help = Help::below, QWidget* parent = nullptr);

  /// In the tab order, the fields follow `previous`.
  void setParameters(const std::vector<Parameter>& parameters, const Settings& given,
                     QWidget* previous);

  Settings settings() const;
  /// Those that are not at their defaults.
  Settings changedSettings() const;

 Q_SIGNALS:
  void changed();

 private:
  QWidget* fieldFor(const Parameter& parameter, const std::string& value);

  Help help_;
  QFormLayout* form_;
  std::vector<Parameter> parameters_;
  std::map<std::string, std::function<QString()>> fieldValues_;
};

}  // namespace stringscope::ui
