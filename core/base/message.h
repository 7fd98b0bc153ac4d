#pragma once

#include <concepts>
#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace stringscope {

/// A sentence for the user. Its wording, with `%1` to `%9` for the arguments, is kept apart from
/// them, so that a program can translate the wording first. Only an argument that is itself a
/// message is translated too: any other may be the user's text.
class Message {
 public:
  template <class... Arguments>
  explicit Message(const char* wording, const Arguments&... arguments)
      : wording_(wording), arguments_{keep(arguments)...} {}

  using Translator = std::function<std::string(const char* wording)>;

  const char* wording() const { return wording_; }
  /// A `%` in an argument stays as it is.
  std::string text(const Translator& translate = {}) const;

 private:
  struct Argument {
    std::string text;
    std::shared_ptr<const Message> message{};
  };

  static Argument keep(std::string_view text) { return {std::string(text)}; }
  static Argument keep(std::integral auto number) { return {std::to_string(number)}; }
  static Argument keep(const Message& message);

  const char* wording_;
  std::vector<Argument> arguments_;
};

/// A size such as "39.9 MB", in powers of 1,000.
std::string readable_size(std::uint64_t bytes);

/// "a, b, c"
std::string comma_separated(const std::vector<std::string>& items);

}  // namespace stringscope
