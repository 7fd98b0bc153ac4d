#pragma once

#include "app/options/command_line.h"
#include "core/measure/compare.h"

namespace stringscope {

/// What to compare, in the words that both programs share. Read them after parsing.
class CompareOptions {
 public:
  /// `size_option` differs, since the window's `--size` is its own.
  CompareOptions(CommandLine& line, std::string size_option);

  bool is_given() const { return asks_for_run() || results_; }
  /// Whether there is something to show without a text of the user's.
  bool names_text() const { return experiment_ || generator_ || results_; }
  const std::optional<std::string>& results() const { return results_; }

  /// Throws an `Error` for a bad value, or for options that contradict each other.
  CompareRequest request(bool has_text, std::optional<std::uint64_t> max_memory) const;

 private:
  bool asks_for_run() const {
    return !kinds_.empty() || experiment_ || generator_ || size_ || timeout_ || is_full_size_;
  }

  std::string size_option_;
  std::vector<std::string> kinds_;
  std::optional<std::string> experiment_;
  std::optional<std::string> generator_;
  std::optional<std::string> size_;
  std::optional<std::uint64_t> timeout_;
  std::optional<std::string> results_;
  bool is_full_size_ = false;
};

}  // namespace stringscope
