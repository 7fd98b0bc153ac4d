#pragma once

#include <concepts>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace stringscope {

/// A sentence for the user. Its wording, with `%1` to `%9` for the arguments, is kept apart from
/// them, so that a program can translate the wording first.
class Message {
 public:
  template <class... Arguments>
  explicit Message(const char* wording, const Arguments&... arguments)
      : wording_(wording), arguments_{as_text(arguments)...} {}

  const char* wording() const { return wording_; }
  const std::string& argument(std::size_t number) const { return arguments_.at(number); }
  std::string text() const { return text(wording_); }
  /// The arguments put into another wording. A `%` in an argument stays as it is.
  std::string text(std::string_view wording) const;

 private:
  static std::string as_text(std::string_view text) { return std::string(text); }
  static std::string as_text(std::integral auto number) { return std::to_string(number); }

  const char* wording_;
  std::vector<std::string> arguments_;
};

/// A size such as "39.9 MB", in powers of 1,000.
std::string readable_size(std::uint64_t bytes);

/// "a, b, c"
std::string comma_separated(const std::vector<std::string>& items);

}  // namespace stringscope
