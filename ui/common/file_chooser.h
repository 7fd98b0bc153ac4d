#pragma once

#include <QFileDialog>
#include <functional>
#include <string>
#include <vector>

namespace stringscope::ui {

/// A dialog that is yet to be opened, and deletes itself. `AnyFile` is for saving, and a name
/// without a suffix gets that of the chosen filter. `take` gets at least one path.
QFileDialog* fileChooser(QWidget* window, const QString& title, QFileDialog::FileMode mode,
                         const QStringList& filters,
                         const std::function<void(const std::vector<std::string>&)>& take);

}  // namespace stringscope::ui
