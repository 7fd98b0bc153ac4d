#pragma once

#include <chrono>
#include <cstdint>
#include <string_view>
#include <vector>

#include <fmt/format.h>

#include "core/base/message.h"
#include "core/base/progress.h"

namespace stringscope::cli {

/// Results for standard output, buffered; warnings and progress for standard error.
class Console {
 public:
  Console& operator<<(std::string_view text) {
    buffer_.append(text);
    if (buffer_.size() >= flush_size) flush();
    return *this;
  }
  Console& operator<<(char letter) {
    buffer_.push_back(letter);
    return *this;
  }
  Console& operator<<(std::uint64_t number) {
    const fmt::format_int digits(number);
    return *this << std::string_view(digits.data(), digits.size());
  }

  /// Throws an `Error` if the output cannot be written, as on a full disk.
  void flush();

  void complain(std::string_view text);
  void warn(const std::vector<Message>& notices);

  /// Draws a line on a terminal, and nothing elsewhere.
  Progress progress();

 private:
  static constexpr std::size_t flush_size = 1 << 16;
  using Clock = std::chrono::steady_clock;

  void draw_progress(Phase phase, std::uint64_t done, std::uint64_t total);
  void erase_progress();

  fmt::memory_buffer buffer_;
  Clock::time_point last_drawn_ = Clock::now();
  bool is_progress_drawn_ = false;
};

}  // namespace stringscope::cli
