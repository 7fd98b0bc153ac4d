#include "app/cli/json.h"

namespace stringscope::cli {

void print_json(Console& console, const Json& value, int indent) {
  console << value.dump(indent, ' ', false, Json::error_handler_t::replace) << '\n';
}

}  // namespace stringscope::cli
