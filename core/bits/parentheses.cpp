#include "core/bits/parentheses.h"

#include <vector>

namespace stringscope {
namespace {

/// For each byte, and each number from 1 to 9 of open parentheses before it: the place where the
/// first of them closes, or 8.
constexpr auto closing_in_byte = [] {
  std::array<std::array<std::uint8_t, 10>, 256> table{};
  for (unsigned byte = 0; byte < 256; ++byte) {
    for (unsigned before = 1; before < 10; ++before) {
      unsigned place = 0;
      for (unsigned open = before; place < 8; ++place) {
        open = ((byte >> place) & 1) != 0 ? open + 1 : open - 1;
        if (open == 0) break;
      }
      table[byte][before] = static_cast<std::uint8_t>(place);
    }
  }
  return table;
}();

}  // namespace

constinit const std::array<std::array<std::uint8_t, 9>, 256> Parentheses::unmatched_in_byte = [] {
  std::array<std::array<std::uint8_t, 9>, 256> table{};
  for (unsigned byte = 0; byte < 256; ++byte) {
    for (unsigned after = 0; after <= 8; ++after) {
      unsigned unmatched = 0;
      for (unsigned closing = after, bit = 128; bit > 0; bit /= 2) {
        if ((byte & bit) == 0) {
          ++closing;
        } else if (closing > 0) {
          --closing;
        } else {
          unmatched |= bit;
        }
      }
      table[byte][after] = static_cast<std::uint8_t>(unmatched);
    }
  }
  return table;
}();

Parentheses::Parentheses(BitVector bits) : bits_(std::move(bits)) {
  expect_intact(bits_.size() == 2 * node_count() && node_count() > 0, "parentheses");
  on_best_cpu_path([&] { list_far_nodes(); });
  expect_intact(bits_[0] && close(root()) == bits_.size() - 1, "parentheses");
}

Parentheses::Parentheses(const Sections& sections)
    : Parentheses(BitVector(sections.array<BitVector::Line>("bits"))) {
  expect_intact(this->sections() == sections, "parentheses");
}

Sections Parentheses::sections() const {
  return Sections()
      .add("bits", bits_.stored())
      .add("far/blocks", lowest_open_.stored())
      .add("far/ranks", far_ranks_.stored())
      .add("far/sizes", far_sizes_.stored())
      .add("far/parents", far_parents_.stored());
}

void Parentheses::list_far_nodes() {
  std::vector<std::uint64_t> lowest_open{0};
  std::vector<std::uint64_t> ranks;
  std::vector<std::uint64_t> sizes;
  std::vector<std::uint64_t> parents;
  std::vector<std::uint64_t> open;
  for (std::uint64_t start = 0; start < bits_.size(); start += block_bits) {
    const std::uint64_t end = std::min(start + block_bits, bits_.size());
    // What a block leaves unmatched is closing parentheses, and then opening ones.
    for (auto place = find_closing(start, end).place; place;
         place = find_closing(*place + 1, end).place) {
      expect_intact(!open.empty(), "parentheses");
      sizes[open.back()] = bits_.rank1(*place) - ranks[open.back()];
      open.pop_back();
    }
    if (end == bits_.size()) break;

    std::array<Word, block_words> unmatched{};
    std::uint64_t closing = 0;
    for (std::uint64_t word = block_words; word-- > 0;)
      unmatched[word] = unmatched_openings(bits_.word(start / word_bits + word), closing);
    for (std::uint64_t word = 0; word < block_words; ++word) {
      for (Word rest = unmatched[word]; rest != 0; rest &= rest - 1) {
        parents.push_back(open.empty() ? 0 : open.back());
        open.push_back(ranks.size());
        ranks.push_back(bits_.rank1(start + word * word_bits + lowest_one(rest)));
        sizes.push_back(0);
      }
    }
    lowest_open.push_back(open.empty() ? 0 : open.back());
  }
  lowest_open_ = PackedArray::of(lowest_open);
  far_ranks_ = PackedArray::of(ranks);
  far_sizes_ = PackedArray::of(sizes);
  far_parents_ = PackedArray::of(parents);
}

Parentheses::Scan Parentheses::find_closing(std::uint64_t place, std::uint64_t end) const {
  std::uint64_t open = 1;
  while (place < end) {
    // A part of a byte is filled up with opening parentheses.
    const std::uint64_t length = std::min(8 - place % 8, end - place);
    const Word part = (bits_.word(place / word_bits) >> (place % word_bits)) & low_bits(length);
    const std::uint64_t at =
        closing_in_byte[(part | ~low_bits(length)) & 0xFF][std::min<std::uint64_t>(open, 9)];
    if (at < 8) return {place + at, 0};
    open += 2 * count_ones(part) - length;
    place += length;
  }
  return {std::nullopt, open - 1};
}

std::uint64_t Parentheses::close_of_inner(TreeNode node) const {
  return on_best_cpu_path([&] {
    const std::uint64_t next_block = node.value / block_bits + 1;
    const Scan scan = find_closing(node.value + 1, next_block * block_bits);
    if (scan.place) return *scan.place;
    // The node and those left open after it follow each other in the list of far nodes.
    return node.value + 2 * far_sizes_[lowest_open_[next_block] - scan.left_open] - 1;
  });
}

}  // namespace stringscope
