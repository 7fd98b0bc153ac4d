#include "core/lce/catalogue.h"

#include "core/lce/blend.h"
#include "core/lce/fingerprint.h"
#include "core/lce/lcp_rmq.h"
#include "core/lce/lookup.h"
#include "core/lce/lz78_methods.h"
#include "core/lce/suffix_nca.h"

namespace stringscope {
namespace {

using Built = std::unique_ptr<Lce>;

template <class Method, class... Arguments>
Built make(const Collection& text, const Arguments&... arguments) {
  return std::make_unique<LceBy<Method>>(text.documents(), text, arguments...);
}

template <class Method>
Built build_plainly(const Collection& text, const Parameters& /*parameters*/,
                    std::uint64_t /*max_memory*/, const Progress& progress) {
  return make<Method>(text, progress);
}

Built build_blend(const Collection& text, const Parameters& /*parameters*/,
                  std::uint64_t max_memory, const Progress& /*progress*/) {
  return make<Blend>(text, max_memory);
}

Built build_direct(const Collection& text, const Parameters& parameters,
                   std::uint64_t /*max_memory*/, const Progress& /*progress*/) {
  if (parameters.is("compare", "letters"))
    return std::make_unique<LceBy<LetterByLetter>>(text.documents(),
                                                   LetterByLetter{text.shared_bytes()});
  return std::make_unique<LceBy<VectorByVector>>(text.documents(),
                                                 VectorByVector{text.shared_bytes()});
}

std::uint64_t number_or(const Parameters& parameters, const std::string& name,
                        std::uint64_t otherwise) {
  return parameters.values().contains(name) ? parameters.number(name) : otherwise;
}

Built build_minima(const Collection& text, const Parameters& parameters,
                   std::uint64_t /*max_memory*/, const Progress& progress) {
  const std::uint64_t cutoff = number_or(parameters, "cutoff", 0);
  if (parameters.is("rmq", "scan")) return make<LcpRmq<ScannedMinimum>>(text, cutoff, progress);
  if (parameters.is("rmq", "blocks"))
    return make<LcpRmq<ScannedSparseTable>>(text, cutoff, progress);
  return make<LcpRmq<CartesianMinimum>>(text, cutoff, progress);
}

Built build_lookup(const Collection& text, const Parameters& parameters,
                   std::uint64_t /*max_memory*/, const Progress& progress) {
  return make<Lookup>(text, number_or(parameters, "distance", 1), progress);
}

std::vector<std::uint64_t> spans_for(const Collection& text, const Parameters& parameters) {
  return fingerprint_spans(text.size(), parameters.number("levels"), parameters.number("top"));
}

Built build_fingerprints(const Collection& text, const Parameters& parameters,
                         std::uint64_t /*max_memory*/, const Progress& progress) {
  using Layout = Fingerprints::Layout;
  const Layout layout = parameters.is("layout", "plain")     ? Layout::plain
                        : parameters.is("layout", "strided") ? Layout::strided
                                                             : Layout::interleaved;
  const FingerprintForm form = parameters.is("form", "average") ? FingerprintForm::average_case
                                                                : FingerprintForm::worst_case;
  return make<Fingerprints>(text, spans_for(text, parameters), form, layout, progress);
}

template <std::uint64_t BytesAByte>
std::uint64_t linear(const Collection& text, const Parameters& /*parameters*/) {
  return BytesAByte * text.size();
}

template <std::uint64_t BytesAPhrase>
std::uint64_t by_phrases(const Collection& text, const Parameters& /*parameters*/) {
  const auto alphabet = std::ranges::count_if(
      text.frequencies(), [](std::uint64_t frequency) { return frequency > 0; });
  return text.size() +
         BytesAPhrase * most_lz78_phrases(text.size(), static_cast<std::uint64_t>(alphabet));
}

std::uint64_t for_table(const Collection& text, const Parameters& parameters) {
  return Lookup::table_bytes(text.size(), number_or(parameters, "distance", 1));
}

std::uint64_t for_fingerprints(const Collection& text, const Parameters& parameters) {
  const std::uint64_t levels = spans_for(text, parameters).size();
  return levels == 1 ? 0 : (8 + 4 * levels) * text.size();
}

}  // namespace

std::uint64_t check_lce_memory(std::string_view method, std::uint64_t needed, bool is_quadratic,
                               const LceRecipe& recipe) {
  constexpr std::uint64_t most_if_quadratic = 2'000'000'000;
  const std::uint64_t allowed =
      recipe.max_memory.value_or(is_quadratic ? most_if_quadratic : ~std::uint64_t{0});
  // Asking the system takes longer than building a small table.
  if (needed > (16U << 20) && needed > available_memory()) {
    throw Error("method %1 needs an estimated %2 of memory, but only %3 is available", method,
                readable_size(needed), readable_size(available_memory()));
  }
  if (needed <= allowed) return allowed;
  throw Error(recipe.max_memory
                  ? "method %1 needs an estimated %2 of memory, but --max-memory is %3"
                  : "method %1 is quadratic, and needs an estimated %2 of memory; without "
                    "--max-memory it may take %3",
              method, readable_size(needed), readable_size(allowed));
}

Parameter levels_parameter() {
  return {"levels", "3", "How many levels of fingerprints; more than log n are clamped", 1,
          ~std::uint64_t{0}};
}

const std::vector<LceMethod>& all_lce_methods() {
  static const Parameter rmq{
      .name = "rmq",
      .default_value = "constant",
      .help = "Range minima in constant time, by scanning within blocks, or by scanning alone",
      .choices = {"constant", "blocks", "scan"}};
  static const std::vector<LceMethod> methods{
      {"auto", "The best blend", {}, linear<0>, build_blend},
      {"direct",
       "Direct comparison",
       {{.name = "compare",
         .default_value = "vectors",
         .help = "How much is compared at once",
         .choices = {"vectors", "letters"}}},
       linear<0>,
       build_direct},
      {"suffix-tree",
       "Common ancestor in the suffix tree",
       {},
       linear<48>,
       build_plainly<SuffixNca>},
      {"lcp-rmq", "Minimum in the LCP array", {rmq}, linear<15>, build_minima},
      {"direct-rmq",
       "Direct, then the LCP array",
       {{"cutoff", "8", "How many letters are compared first", 1, 1 << 20}, rmq},
       linear<15>,
       build_minima},
      {"lookup", "Table of all answers", {}, for_table, build_lookup, true},
      {"direct-lookup",
       "Direct, then the table",
       {{"distance", "16", "The distance between the rows that the table keeps", 1, 256}},
       for_table,
       build_lookup,
       true},
      {"fingerprint",
       "Fingerprints",
       {levels_parameter(),
        {"top", "0",
         "The length that the top level stands for, rounded down to a power of two; 0 chooses it",
         0, 1U << 31},
        {.name = "form",
         .default_value = "average",
         .help = "Whether a query sets out from the letters or from the top level",
         .choices = {"average", "worst"}},
        {.name = "layout",
         .default_value = "plain",
         .help = "Which fingerprints lie together in memory",
         .choices = {"plain", "strided", "interleaved"}}},
       for_fingerprints,
       build_fingerprints},
      {"lz78", "LZ78, letter by letter", {}, by_phrases<80>, build_plainly<CompressedDirect>},
      {"lz78-reversed",
       "LZ78 of the reversed text",
       {},
       by_phrases<56>,
       build_plainly<ReversedDirect>},
      {"lz78-phrases",
       "LZ78, phrase by phrase",
       {},
       by_phrases<112>,
       build_plainly<PhraseByPhrase>}};
  return methods;
}

std::unique_ptr<Lce> build_lce(const Collection& text, const LceRecipe& recipe,
                               const Progress& progress) {
  return find_method(all_lce_methods(), recipe).build_checked(text, recipe, progress);
}

}  // namespace stringscope
