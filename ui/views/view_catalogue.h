#pragma once

#include <functional>
#include <memory>
#include <vector>

#include "ui/views/picture.h"

namespace stringscope::ui {

/// One tab of Explore. A new view is a folder and a line in `allViews`.
struct View {
  /// For `--view`.
  QString name;
  QString title;
  std::function<bool(const Index&)> supports;
  std::function<std::unique_ptr<Picture>()> makePicture;
  /// Without being asked, Explore takes the first that has what it needs: a pattern, or else
  /// nothing.
  std::vector<Operation> operations{};
  /// The kind to build for it, if the default kind does not have it.
  std::string kind{};
  /// The names of those of its picture's options that change what is drawn.
  QStringList switches{};

  std::optional<std::size_t> findOperation(const QString& operationName) const;
};

/// Titles are in the language in force.
std::vector<View> allViews();

/// The name of the first view that `index` has. There is always one.
QString firstViewOf(const Index& index);

}  // namespace stringscope::ui
