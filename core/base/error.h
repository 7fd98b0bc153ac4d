#pragma once

#include <memory>
#include <stdexcept>
#include <string>

#include "core/base/message.h"

namespace stringscope {

/// Something that the user can put right. The message names the file, if any, and the cause.
class Error : public std::runtime_error {
 public:
  explicit Error(const Message& message)
      : std::runtime_error(message.text()), message_(std::make_shared<const Message>(message)) {}

  template <class... Arguments>
  explicit Error(const char* wording, const Arguments&... arguments)
      : Error(Message(wording, arguments...)) {}

  const Message& message() const { return *message_; }

 private:
  std::shared_ptr<const Message> message_;  // Shared, because copying an exception must not throw.
};

/// Stored data that contradicts itself. Whoever knows the file's name puts it in front.
class DamagedIndex : public Error {
 public:
  explicit DamagedIndex(std::string_view part) : Error("the index is damaged (%1)", part) {}

  Error in_file(std::string_view path) const { return Error("%1: %2", path, message()); }
};

[[noreturn]] void throw_damaged(std::string_view part);

/// For loaders, which trust nothing that they read.
inline void expect_intact(bool holds, std::string_view part) {
  if (!holds) throw_damaged(part);
}

/// The system's words for an `errno` value.
Message system_reason(int error_number);

}  // namespace stringscope
