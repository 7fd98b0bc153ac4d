#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace CLI {
class App;
}

namespace stringscope {

/// The options of one command. It wraps CLI11, which is slow to compile and would rewrite operands
/// such as `[a,b]`. The variables are filled by `parse`.
class CommandLine {
 public:
  struct Help {
    std::string usage;
    std::string summary;
    std::string example;
  };

  CommandLine(const Help& help, std::vector<std::string> arguments);
  ~CommandLine();

  /// Starts a heading in the help.
  void group(std::string title) { group_ = std::move(title); }

  void flag(const std::string& names, bool& value, const std::string& help);
  /// Of flags that set one thing, the last that is given wins.
  void flag(const std::string& names, std::function<void()> act, const std::string& help);
  void option(const std::string& names, const std::string& placeholder,
              std::optional<std::string>& value, const std::string& help);
  void option(const std::string& names, const std::string& placeholder,
              std::optional<std::uint64_t>& value, const std::string& help);
  void option(const std::string& names, const std::string& placeholder,
              std::vector<std::string>& values, const std::string& help);

  /// Thrown by `parse` for `--help`.
  struct HelpWanted {
    std::string text;
  };

  /// Returns the operands. Throws an `Error` for a bad option.
  std::vector<std::string> parse();

  void expect_at_most(const std::vector<std::string>& operands, std::size_t most) const;
  /// Throws an `Error` with the usage line.
  [[noreturn]] void refuse(const std::string& problem) const;

 private:
  std::unique_ptr<CLI::App> app_;
  std::string usage_;
  std::string group_ = "Options";
  std::vector<std::string> arguments_;
};

}  // namespace stringscope
