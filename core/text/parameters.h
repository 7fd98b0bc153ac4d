#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace stringscope {

/// One setting of an index kind: a whole number in a range, or one of some words.
struct Parameter {
  std::string name;
  std::string default_value;
  const char* help = "";
  std::uint64_t minimum = 0;
  std::uint64_t maximum = 0;
  std::vector<std::string> choices{};

  bool is_number() const { return choices.empty(); }
  /// "1 to 4096", or "on, off".
  std::string valid_values() const;
};

/// Values by name, as the user wrote them.
using Settings = std::map<std::string, std::string, std::less<>>;

/// A valid value for each parameter of a kind.
class Parameters {
 public:
  /// Fills in the defaults. For a wrong name or value, throws an `Error` that lists the valid ones.
  Parameters(std::string_view kind, const std::vector<Parameter>& known, const Settings& given);

  const Settings& values() const { return values_; }
  std::uint64_t number(const std::string& name) const { return std::stoull(values_.at(name)); }

  bool is(const std::string& name, std::string_view choice) const {
    return values_.at(name) == choice;
  }

 private:
  Settings values_;
};

/// Reads `KEY=VALUE` words. A later one overrides an earlier one.
Settings parse_settings(const std::vector<std::string>& words);
std::vector<std::string> spell_settings(const Settings& settings);

}  // namespace stringscope
