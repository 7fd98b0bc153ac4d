#include "core/structures/slips.h"

#include "core/structures/sorted_text.h"

namespace stringscope {
namespace {

using Slips = std::vector<Message>;
using Order = SortedText::Order;

constexpr const char* no_sentinel = "It has no sentinel; --no-sentinel accepts that.";

/// A table that is taken for another, and the words for that.
struct MixUp {
  Structure other;
  const char* wording;
};

std::optional<MixUp> mix_up_of(Structure structure) {
  switch (structure) {
    case Structure::sa:
      return MixUp{Structure::isa,
                   "It is the inverse permutation: it has the row of each position, not the "
                   "position of each row."};
    case Structure::isa:
      return MixUp{Structure::sa,
                   "It is the inverse permutation, which is the suffix array itself."};
    case Structure::lf:
      return MixUp{Structure::psi,
                   "It is the inverse permutation, Ψ: it steps forward in the text, not back."};
    case Structure::psi:
      return MixUp{Structure::lf,
                   "It is the inverse permutation, LF: it steps back in the text, not forward."};
    case Structure::lz78:
      return MixUp{
          Structure::lz77,
          "It is the LZ77 parse: its phrases copy from anywhere, not from one whole phrase."};
    case Structure::lz77:
      return MixUp{Structure::lz78,
                   "It is the LZ78 parse: its phrases extend only earlier phrases."};
    default:
      return std::nullopt;
  }
}

const char* wording_of(Order order) {
  if (order == Order::sentinel_last)
    return "The sentinel is sorted last, but it is smaller than every letter.";
  if (order == Order::real_dollar)
    return "The sentinel is sorted as a real $, after spaces and line ends, but it is smaller than "
           "every byte.";
  if (order == Order::signed_bytes)
    return "Bytes are compared as signed, so those above 127 come first. Compare them as unsigned "
           "char.";
  return "It sorts rotations with no sentinel, which may order them otherwise than suffixes.";
}

std::optional<Slips> lcp_slip(Numbers yours, Numbers right, const Table& starts) {
  if (yours.empty() || right.empty()) return std::nullopt;
  const auto rest = std::span(right).subspan(1);
  if (yours.size() == right.size() && std::ranges::equal(std::span(yours).subspan(1), rest))
    return Slips{Message(
        "Only its first entry differs. That row has none above it, and its LCP is 0 here.")};
  if (yours.size() == right.size() && yours.back() <= 0) yours.pop_back();
  if (std::ranges::equal(yours, rest))
    return Slips{Message(
        "The LCP is shifted by one: it compares each row with the one below, not the one above.")};
  Numbers by_position(right.size());
  for (std::size_t row = 0; const std::int64_t start : std::get<Numbers>(starts))
    by_position[static_cast<std::size_t>(start)] = right[row++];
  if (yours.size() + 1 == by_position.size()) by_position.pop_back();
  if (yours == by_position)
    return Slips{Message(
        "It is the permuted LCP: its entries are in the order of the text, not of the rows.")};
  return std::nullopt;
}

using Maker = std::function<Table(Structure, Conventions)>;

/// What differs between `yours` and one table, besides the sentinel.
std::optional<Slips> match(const Table& yours, Structure structure, Conventions conventions,
                           const Maker& make) {
  Table table = make(structure, conventions);
  if (table == yours) return Slips{};
  auto* numbers = std::get_if<Numbers>(&table);
  if (numbers == nullptr) return std::nullopt;
  if (structure == Structure::lcp)
    return lcp_slip(std::get<Numbers>(yours), std::move(*numbers),
                    make(Structure::sa, {0, conventions.has_sentinel}));
  for (std::int64_t& number : *numbers) number += 1 - 2 * conventions.base;
  if (table != yours) return std::nullopt;
  return Slips{Message(conventions.base == 0 ? "It is 1-based; --base 1 accepts that."
                                             : "It is 0-based, but --base is 1.")};
}

std::optional<Slips> match_any(const Table& yours, Structure structure, Conventions conventions,
                               bool may_have_sentinel, const Maker& make) {
  const std::optional<MixUp> mix_up = mix_up_of(structure);
  for (const bool is_mixed_up : {false, true}) {
    for (const bool has_sentinel : {conventions.has_sentinel, !conventions.has_sentinel}) {
      if ((is_mixed_up && !mix_up) || (has_sentinel && !may_have_sentinel)) continue;
      std::optional<Slips> slips = match(yours, is_mixed_up ? mix_up->other : structure,
                                         {conventions.base, has_sentinel}, make);
      if (!slips) continue;
      if (has_sentinel != conventions.has_sentinel)
        slips->emplace_back(has_sentinel ? "It has the sentinel, but --no-sentinel was given."
                                         : no_sentinel);
      if (is_mixed_up) slips->emplace_back(mix_up->wording);
      return slips;
    }
  }
  return std::nullopt;
}

bool could_matter(Order order, Structure structure, const Collection& text) {
  if (order == Order::usual) return true;
  if (text.documents().size() > 1) return false;
  if (is_by_character(text) && (order == Order::signed_bytes || order == Order::real_dollar))
    return false;
  const auto has_byte = [&](auto test) {
    return std::ranges::any_of(text.bytes(), [&](unsigned char byte) { return test(byte); });
  };
  if (order == Order::signed_bytes) return has_byte([](unsigned char byte) { return byte > 127; });
  if (order == Order::real_dollar) return has_byte([](unsigned char byte) { return byte <= '$'; });
  return order != Order::rotations || structure != Structure::lcp;
}

std::optional<Slips> slips_on(const Table& yours, Structure structure, const Collection& text,
                              Conventions conventions, const Progress& progress) {
  if (!is_from_suffixes(structure)) {
    return match_any(yours, structure, conventions, true, [&](Structure which, Conventions how) {
      return table_of(which, text, how, progress);
    });
  }
  if (entry_count(yours) > text.size() + 1 || entry_count(yours) + 1 < text.size())
    return std::nullopt;
  for (const Order order : {Order::usual, Order::sentinel_last, Order::signed_bytes,
                            Order::real_dollar, Order::rotations}) {
    if (!could_matter(order, structure, text) ||
        (order == Order::rotations && entry_count(yours) != text.size()))
      continue;
    const SortedText sorted(text, order, progress);
    std::optional<Slips> slips =
        match_any(yours, structure, conventions, order != Order::rotations,
                  [&](Structure which, Conventions how) { return sorted.table(which, how); });
    if (!slips) continue;
    if (order == Order::rotations)
      std::erase_if(*slips, [](const Message& slip) { return slip.wording() == no_sentinel; });
    if (order != Order::usual) slips->emplace_back(wording_of(order));
    return slips;
  }
  return std::nullopt;
}

}  // namespace

std::vector<Message> slips_behind(const Table& yours, Structure structure, const Collection& text,
                                  Conventions conventions, const Progress& progress) {
  if (structure >= Structure::wavelet) return {};
  if (is_by_character(text)) {
    if (auto slips = slips_on(yours, structure, text, conventions, progress)) return *slips;
    auto slips = slips_on(yours, structure, Collection::of({text.coding().decode(text.bytes())}),
                          conventions, progress);
    if (slips)
      slips->emplace_back(
          "It takes each byte of UTF-8 for a symbol, but in a typed text each character is one.");
    return slips.value_or(Slips());
  }
  if (text.documents().size() > 1 || !text.bytes().ends_with('\n'))
    return slips_on(yours, structure, text, conventions, progress).value_or(Slips());

  // A last line end sorts much as a sentinel does, so this likelier slip is tried before that one.
  const Message no_line_end("It leaves out the line end at the end of the text.");
  const Collection shorter = Collection::of({std::string(text.bytes().substr(0, text.size() - 1))});
  if (table_of(structure, shorter, conventions, progress) == yours) return {no_line_end};
  if (auto slips = slips_on(yours, structure, text, conventions, progress)) return *slips;
  auto slips = slips_on(yours, structure, shorter, conventions, progress);
  if (slips) slips->push_back(no_line_end);
  return slips.value_or(Slips());
}

}  // namespace stringscope
