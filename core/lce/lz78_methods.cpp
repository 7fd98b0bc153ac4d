#include "core/lce/lz78_methods.h"

namespace stringscope {
namespace {

/// As one document: a query's limit keeps it from the separators.
std::vector<Lz78Phrase> parse_bytes(const Array<char>& bytes, const Progress& progress) {
  DocumentTable one;
  one.add({}, bytes.size());
  std::vector<Lz78Phrase> phrases =
      parse_lz78({bytes, std::move(one), TextCoding::raw()}, progress);
  if (phrases.size() >= LabelledTree::most_nodes)
    throw Error("this method takes at most %1 phrases", LabelledTree::most_nodes);
  return phrases;
}

std::shared_ptr<const LabelledTree> trie_of(const std::vector<Lz78Phrase>& phrases,
                                            const Progress& progress) {
  std::vector<std::uint32_t> parents;
  std::vector<std::uint32_t> labels;
  for (const Lz78Phrase phrase : phrases) {
    parents.push_back(static_cast<std::uint32_t>(phrase.parent));
    labels.push_back(static_cast<std::uint32_t>(ordinal(phrase.symbol())));
  }
  return std::make_shared<const LabelledTree>(parents, labels, progress);
}

EliasFano starts_of(const std::vector<Lz78Phrase>& phrases) {
  const std::vector<std::uint64_t> offsets = phrase_starts(phrases);
  EliasFano::Builder starts(phrases.size() - 1, offsets.back());
  for (std::size_t phrase = 1; phrase < phrases.size(); ++phrase) starts.push_back(offsets[phrase]);
  return starts.finish();
}

}  // namespace

PhraseTree::PhraseTree(const Array<char>& bytes, const Progress& progress)
    : PhraseTree(parse_bytes(bytes, progress), progress) {}

PhraseTree::PhraseTree(const std::vector<Lz78Phrase>& phrases, const Progress& progress)
    : tree_(trie_of(phrases, progress)), starts_(starts_of(phrases)) {}

ReversedDirect::ReversedDirect(const Collection& text, const Progress& progress) {
  const Buffer<char> reversed(text.size());
  std::ranges::reverse_copy(text.bytes(), reversed.begin());
  for (const Lz78Phrase phrase : parse_bytes(Array(reversed), progress)) {
    const auto parent = static_cast<std::uint32_t>(phrase.parent);
    nodes_.push_back(
        {parent, nodes_.empty() ? 0 : nodes_[parent].depth + 1, byte_of(phrase.symbol())});
  }
  sample_distance_ = text.size() / nodes_.size() + 1;
  // The last phrase ends with the sentinel, which comes before the text's first position.
  const auto last = static_cast<std::uint32_t>(nodes_.size() - 1);
  Place place{last, last};
  for (std::uint64_t position = 0; position < text.size(); ++position) {
    progress.check_every(position);
    place = next(place);
    if (position % sample_distance_ == 0) samples_.push_back(place);
  }
}

}  // namespace stringscope
