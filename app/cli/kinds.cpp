#include "app/cli/commands.h"
#include "app/cli/json.h"
#include "core/catalogue/catalogue.h"

namespace stringscope::cli {
namespace {

Json json_of(const Parameter& parameter) {
  Json result{{"name", parameter.name}, {"help", parameter.help}};
  if (parameter.is_number()) {
    result.update({{"type", "number"},
                   {"default", std::stoull(parameter.default_value)},
                   {"minimum", parameter.minimum},
                   {"maximum", parameter.maximum}});
  } else {
    result.update(
        {{"type", "choice"}, {"default", parameter.default_value}, {"choices", parameter.choices}});
  }
  return result;
}

Json json_of(const Kind& kind) {
  Json parameters = Json::array();
  for (const Parameter& parameter : kind.parameters) parameters.push_back(json_of(parameter));
  return {{"name", kind.name},
          {"title", kind.title},
          {"summary", kind.summary},
          {"parameters", parameters}};
}

}  // namespace

Exit kinds(CommandLine& line, Console& console) {
  bool as_json = false;
  line.flag("--json", as_json, "Print a JSON array");
  if (!line.parse().empty()) line.refuse("this command takes no operands");

  if (as_json) {
    Json list = Json::array();
    for (const Kind& kind : all_kinds()) list.push_back(json_of(kind));
    print_json(console, list, 2);
    return Exit::done;
  }
  for (const Kind& kind : all_kinds()) {
    console << fmt::format("{:<13}{}\n", kind.name, kind.summary);
    for (const Parameter& parameter : kind.parameters) {
      console << fmt::format("{:<13}  {}={} ({}): {}\n", "", parameter.name,
                             parameter.default_value, parameter.valid_values(), parameter.help);
    }
  }
  return Exit::done;
}

}  // namespace stringscope::cli
