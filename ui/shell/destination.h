#pragma once

#include <QString>
#include <optional>

namespace stringscope::ui {

/// Where in the window to be, in the words of the command line.
struct Destination {
  /// `search`, `compare`, or the name of a view.
  QString view;
  /// Empty for the one that suits the pattern.
  QString operation{};
  /// Nothing for the last.
  std::optional<int> step{};
};

/// The same as numbers in `allViews`. There is no view for Search or Compare.
struct Whereabouts {
  std::optional<std::size_t> view{};
  std::optional<std::size_t> operation{};
};

/// Throws an `Error`, which lists the choices, for an unknown view or operation.
Whereabouts resolve(const Destination& destination);

}  // namespace stringscope::ui
