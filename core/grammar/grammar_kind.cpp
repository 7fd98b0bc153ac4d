#include "core/grammar/construction.h"
#include "core/grammar/grammar_index.h"

namespace stringscope {
namespace {

// These follow from how repetitive the text is, so they are announced once that is known.
constexpr std::uint64_t bytes_an_edge = 80;
constexpr std::uint64_t bytes_an_lz77_phrase = 320;

CutIndex cuts_of(const Grammar& grammar, const CutIndex::Workshop& workshop) {
  const std::vector<Position> starts = grammar.some_starts();
  std::vector<std::uint64_t> edges;
  for (GrammarNode node(symbol_count); node.value < grammar.node_count(); ++node) {
    const Interval all = grammar.edges(node);
    for (std::uint64_t edge = all.begin; edge == all.begin || edge + 1 < all.end; ++edge)
      edges.push_back(edge);
  }
  // Equal left strings are one node, and are taken from one place, which spares comparing them.
  const auto string_of = [&](std::uint64_t edge, Direction direction) {
    const Cut cut = cut_after(grammar, edge);
    if (direction == Direction::backwards)
      return TextRange::of(starts[grammar.child(edge).value], cut.left_length);
    return TextRange{starts[cut.node.value] + cut.offset,
                     starts[cut.node.value] + grammar.length(cut.node)};
  };
  return CutIndex::of(edges, string_of, workshop);
}

std::unique_ptr<Index> build(Index::Description description, const Collection& text,
                             const Progress& progress) {
  const Parameters& parameters = description.parameters;
  const Grammar grammar = build_grammar(text, parameters.number("seed"), progress);
  const std::uint64_t for_cuts = text.size() + bytes_an_edge * grammar.edge_count();
  progress.announce_memory(for_cuts, text.size());
  const KarpRabin function = GrammarIndex::fingerprints_of(parameters);
  const SubstringOrder order(text);
  const GrammarPrints prints(function, grammar, progress);
  const CutIndex::Workshop workshop{order, prints, parameters.number("sample"), progress};
  GrammarIndex::Parts parts{grammar, Ancestry::of(grammar, progress), cuts_of(grammar, workshop),
                            std::nullopt};
  if (parameters.is("tiers", "all")) {
    const std::uint64_t held = text.size() + bytes_an_edge / 2 * grammar.edge_count();
    progress.announce_memory(held + memory_to_parse_lz77(text.size()), held);
    const std::vector<Lz77Phrase> phrases = parse_lz77(text, progress);
    progress.announce_memory(held + bytes_an_lz77_phrase * phrases.size(), held);
    parts.tiers = BorderTiers::of(text, phrases, function, workshop);
  }
  return std::make_unique<GrammarIndex>(std::move(description), std::move(parts));
}

std::unique_ptr<Index> load(Index::Description description, const Sections& sections) {
  const std::uint64_t text_size = description.documents.text_size();
  const std::uint64_t sample = description.parameters.number("sample");
  const Grammar grammar(sections.group("grammar"), text_size);
  GrammarIndex::Parts parts{grammar,
                            {sections.group("ancestry"), grammar},
                            {sections.group("cuts"), grammar.edge_count(), sample},
                            std::nullopt};
  if (description.parameters.is("tiers", "all"))
    parts.tiers.emplace(sections.group("LZ77"), text_size, sample);
  return std::make_unique<GrammarIndex>(std::move(description), std::move(parts));
}

// For a repetitive text: itself, and the sequence of the first round.
std::uint64_t estimate_memory(TextSize text, const Parameters& parameters) {
  return (parameters.is("tiers", "all") ? memory_to_parse_lz77(text.bytes) : 5 * text.bytes) +
         text.bytes / 2;
}

}  // namespace

Kind grammar_kind() {
  return {
      .name = "grammar",
      .title = "Signature grammar",
      .summary = "An index on a grammar of the text: for repetitive collections",
      .parameters =
          {{.name = "seed",
            .default_value = "1",
            .help = "Picks the random order of the grammar, and the base of the fingerprints",
            .minimum = 0,
            .maximum = 4'294'967'295},
           {.name = "tiers",
            .default_value = "long",
            .help = "With all, patterns of up to 10 bytes are located from the LZ77 parse",
            .choices = {"long", "all"}},
           {.name = "sample",
            .default_value = "32",
            .help = "The z-fast tries hold one in this many strings",
            .minimum = 1,
            .maximum = 4096},
           {.name = "modulus",
            .default_value = "4294967291",
            .help = "The fingerprints' modulus. A small one makes them collide, at a cost in time",
            .minimum = 2,
            .maximum = 4'294'967'291}},
      .estimate_memory = estimate_memory,
      .build = build,
      .load = load};
}

}  // namespace stringscope
