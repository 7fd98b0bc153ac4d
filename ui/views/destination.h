#pragma once

#include <QStringList>
#include <memory>
#include <optional>

#include "core/base/positions.h"

namespace stringscope::ui {

/// Where in the window to be, in the words of the command line.
struct Destination {
  /// `search`, `compare`, or the name of a view.
  QString view;
  /// Empty for the one that suits the pattern.
  QString operation{};
  /// Nothing for the last.
  std::optional<int> step{};
  /// The operation's inputs, as in `Subject`. It chooses those that are missing.
  std::optional<TextRange> range{};
  std::uint64_t rank = 0;
  std::vector<std::uint64_t> picks{};
  std::shared_ptr<const std::string> printout{};
  /// The view's switches that are on. Nothing leaves them as they are.
  std::optional<QStringList> switches{};
  /// Whether to ask the student about the steps from here.
  bool predicts = false;
};

/// The same as numbers in `allViews`. There is no view for Search or Compare.
struct Whereabouts {
  std::optional<std::size_t> view{};
  std::optional<std::size_t> operation{};
};

/// Throws an `Error`, which lists the choices, for an unknown view, operation or switch.
Whereabouts resolve(const Destination& destination);

/// The kind to build for a view; empty if the default kind will do.
std::string kindFor(const QString& view);

/// These read the command line's spellings, `A:B` and `a,b,c`, or throw an `Error`.
TextRange rangeFrom(std::string_view text);
std::vector<std::uint64_t> picksFrom(std::string_view text);
QStringList switchesFrom(std::string_view text);

}  // namespace stringscope::ui
