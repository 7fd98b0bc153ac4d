#include <gtest/gtest.h>

#include "core/text/collection.h"
#include "core/wavelet/multiary_tree.h"
#include "tests/support/texts.h"

namespace stringscope::testing {
namespace {

template <class Line>
class Digits : public ::testing::Test {};
using Lines = ::testing::Types<OctalLine, QuaternaryLine>;
TYPED_TEST_SUITE(Digits, Lines);

TYPED_TEST(Digits, RankMatchesCountingAcrossSuperblocks) {
  using Sequence = DigitSequence<TypeParam>;
  constexpr std::size_t line = Sequence::line_capacity;
  constexpr std::size_t superblock = line * TypeParam::lines_per_superblock;
  for (const std::size_t size :
       {std::size_t{0}, line - 1, line, line + 1, superblock, 2 * superblock + 1}) {
    // One digit throughout takes the counts to their largest.
    for (const unsigned alphabet : {1U, Sequence::arity}) {
      const std::string text = random_text(size, alphabet, 1, '\0');
      const std::vector<std::uint8_t> digits(text.begin(), text.end());
      const Sequence sequence(Sequence(digits, {}).sections(), size);
      std::array<std::uint64_t, Sequence::arity> seen{};
      for (std::size_t place = 0; place <= size; ++place) {
        for (unsigned digit = 0; digit < Sequence::arity; ++digit)
          ASSERT_EQ(sequence.rank(digit, place), seen[digit]);
        if (place == size) break;
        ASSERT_EQ(sequence.read(place).digit, digits[place]);
        ASSERT_EQ(sequence.read(place).rank, seen[digits[place]]++);
      }
    }
  }
}

TEST(HuffmanShape, PutsTheSpareRoomAtTheBottom) {
  const HuffmanShape shape(Collection::of({"aaaaaabbbbbccccdd"}).frequencies(), 4);
  for (const char common : {'a', 'b', 'c'}) EXPECT_EQ(shape.path_to(symbol_of(common)).size(), 1U);
  EXPECT_EQ(shape.path_to(symbol_of('d')).size(), 2U);
  EXPECT_EQ(shape.path_to(Symbol::sentinel).size(), 2U);
  EXPECT_TRUE(shape.path_to(symbol_of('e')).empty());
  EXPECT_EQ(shape.digit_count(), 18U + 3U);
}

TEST(MultiaryTree, IsQuaternaryForGenomes) {
  const std::string genome = random_text(4000, 4, 1);
  EXPECT_EQ(best_arity(Collection::of({genome}).frequencies()), 4U);
  EXPECT_EQ(best_arity(Collection::of({genome, "nnn"}).frequencies()), 4U);
  EXPECT_EQ(best_arity(Collection::of({random_text(4000, 26, 1)}).frequencies()), 8U);
}

}  // namespace
}  // namespace stringscope::testing
