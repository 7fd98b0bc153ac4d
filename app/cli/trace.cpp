#include "app/cli/commands.h"
#include "app/cli/json.h"
#include "app/cli/query.h"
#include "core/text/unicode.h"

namespace stringscope::cli {
namespace {

constexpr std::uint64_t default_limit = 1000;

/// JSON has no way to hold a lone byte above 127, so that is spelt `\xC5`.
std::string text_of(Symbol symbol, const TextCoding& coding) {
  if (!is_byte(symbol)) return symbol == Symbol::sentinel ? "$" : "#";
  std::string text = coding.decode(std::string(1, byte_of(symbol)));
  if (count_stray_bytes(text) == 0) return text;
  return fmt::format("\\x{:02X}", static_cast<unsigned char>(text.front()));
}

/// Puts one variable into a step's object.
struct FieldWriter {
  Json& object;
  std::string name;
  const Index& index;

  void operator()(std::uint64_t number) const { object[name] = number; }
  void operator()(std::string_view word) const { object[name] = word; }
  void operator()(Row row) const { object[name] = row.value; }
  void operator()(Symbol symbol) const { object[name] = text_of(symbol, index.coding()); }
  void operator()(Position position) const {
    const std::size_t document = index.documents().document_at(position);
    object[name] = position - index.documents().range(document).begin;
    object["document"] = index.documents().name(document);
  }
};

}  // namespace

Exit trace(CommandLine& line, Console& console) {
  std::optional<std::uint64_t> limit;
  line.option("--limit", "N", limit, "Follow at most N occurrences (1000)");
  QueryOptions options(line);
  options.parse();
  const Query query = options.load(console);
  if (query.patterns.size() != 1) line.refuse("a trace is of one pattern");
  if (!query.match.is_exact())
    line.refuse("a trace is of an exact search; of the match options, it takes --hex");

  Recording recording;
  if (query.patterns.searchable().empty()) {
    recording.conclude(Done{0});
  } else {
    recording = query.index->trace_search(query.patterns.searchable().front(),
                                          limit.value_or(default_limit));
  }
  std::uint64_t number = 0;
  for (const Step& step : recording.steps()) {
    Json object{{"step", ++number}, {"event", step.name()}};
    for (const Variable& variable : step.variables()) {
      std::visit(FieldWriter{object, std::string(variable.name), *query.index}, variable.value);
    }
    print_json(console, object);
  }
  return found_if(recording.steps().back().as<Done>()->count > 0);
}

}  // namespace stringscope::cli
