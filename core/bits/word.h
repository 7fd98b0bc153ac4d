#pragma once

#include <bit>
#include <cstdint>

namespace stringscope {

using Word = std::uint64_t;
inline constexpr unsigned word_bits = 64;

constexpr std::uint64_t count_ones(Word word) {
  return static_cast<std::uint64_t>(std::popcount(word));
}

/// A word with its lowest `count` bits set, for `count` below 64.
constexpr Word low_bits(std::uint64_t count) {
  return (Word{1} << count) - 1;
}

/// All ones if `bit` is 1, all zeros if it is 0. It lets a hot loop choose without branching.
constexpr Word spread(std::uint64_t bit) {
  return Word{0} - bit;
}

constexpr unsigned bits_for(std::uint64_t largest_value) {
  return word_bits - static_cast<unsigned>(std::countl_zero(largest_value));
}

/// A one-to-one mix in which every bit depends on every other: the finaliser of SplitMix64.
constexpr Word scramble(Word word) {
  word += 0x9E3779B97F4A7C15;
  word = (word ^ (word >> 30)) * 0xBF58476D1CE4E5B9;
  word = (word ^ (word >> 27)) * 0x94D049BB133111EB;
  return word ^ (word >> 31);
}

/// The place of the lowest one. There must be one.
constexpr std::uint64_t lowest_one(Word word) {
  return static_cast<std::uint64_t>(std::countr_zero(word));
}

/// The place of the one that has `rank` ones below it. There must be such a one.
constexpr std::uint64_t select_in_word(Word word, std::uint64_t rank) {
  std::uint64_t place = 0;
  for (unsigned half = word_bits / 2; half > 0; half /= 2) {
    const std::uint64_t below = count_ones((word >> place) & low_bits(half));
    const Word is_above = spread(rank >= below ? 1 : 0);
    rank -= below & is_above;
    place += half & is_above;
  }
  return place;
}

}  // namespace stringscope
