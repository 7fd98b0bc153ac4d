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

  std::optional<std::size_t> findOperation(const QString& operationName) const;
};

/// Titles are in the language in force.
std::vector<View> allViews();

}  // namespace stringscope::ui
