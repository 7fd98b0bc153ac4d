#pragma once

#include "app/options/command_line.h"
#include "ui/shell/launch.h"

namespace stringscope {

/// The options that say which picture to show, and by whose conventions.
class PictureOptions {
 public:
  /// Both must outlive it.
  PictureOptions(CommandLine& line, ui::LaunchOptions& options);

  /// After parsing. Throws an `Error` for a bad value.
  void finish();

 private:
  CommandLine& line_;
  ui::LaunchOptions& options_;
  std::optional<std::string> view_;
  std::optional<std::string> operation_;
  std::optional<std::uint64_t> step_;
  std::optional<std::string> range_;
  std::optional<std::uint64_t> rank_;
  std::optional<std::string> picks_;
  std::optional<std::string> switches_;
  std::optional<std::string> yours_file_;
  std::optional<std::string> yours_;
  std::optional<std::uint64_t> base_;
};

}  // namespace stringscope
