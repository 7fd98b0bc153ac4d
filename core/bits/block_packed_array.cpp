#include "core/bits/block_packed_array.h"

#include "core/base/positions.h"

namespace stringscope {

void BlockPackedArray::Builder::push_back(std::uint64_t value) {
  ++size_;
  block_.push_back(value);
  if (block_.size() == block_size) end_block();
}

void BlockPackedArray::Builder::end_block() {
  const auto [least, greatest] = std::ranges::minmax(block_);
  block_.resize(block_size, least);
  for (const std::uint64_t value : block_) words_.write(value - least, bits_for(greatest - least));
  least_.push_back(least);
  if (bits_for(words_.size() / word_bits) > 32)
    throw Error("an array of the index would take over 32 GB");
  first_words_.push_back(static_cast<std::uint32_t>(words_.size() / word_bits));
  block_.clear();
}

BlockPackedArray BlockPackedArray::Builder::finish() {
  if (!block_.empty()) end_block();
  return BlockPackedArray(Sections()
                              .add_numbers("size", {size_})
                              .add("least", PackedArray::of(least_).stored())
                              .add("starts", Array<std::uint32_t>::copy_of(first_words_))
                              .add("differences", words_.finish()));
}

BlockPackedArray::BlockPackedArray(const Sections& sections)
    : size_(sections.number("size")),
      least_(sections.array<Word>("least")),
      first_words_(sections.array<std::uint32_t>("starts")),
      words_(sections.array<Word>("differences")) {
  const std::uint64_t blocks = divide_up(size_, block_size);
  expect_intact(least_.size() == blocks && first_words_.size() == blocks + 1 &&
                    std::ranges::max(first_words_) < words_.size(),
                "packed blocks");
  for (std::uint64_t block = 0; block < blocks; ++block)
    expect_intact(
        std::uint64_t{first_words_[block + 1]} - first_words_[block] <= PackedArray::max_width,
        "packed blocks");
}

Sections BlockPackedArray::sections() const {
  return Sections()
      .add_numbers("size", {size_})
      .add("least", least_.stored())
      .add("starts", first_words_)
      .add("differences", words_);
}

}  // namespace stringscope
