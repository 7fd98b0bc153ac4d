#pragma once

#include <random>
#include <string>
#include <utility>

namespace stringscope::testing {

inline std::string random_text(std::size_t length, unsigned alphabet, unsigned seed,
                               char first = 'a') {
  std::mt19937 random(seed);
  std::string text(length, '\0');
  for (char& byte : text) byte = static_cast<char>(first + static_cast<int>(random() % alphabet));
  return text;
}

/// Each letter is half as likely as the one before, which makes a Huffman tree deep.
inline std::string skewed_text(std::size_t length, unsigned seed) {
  std::mt19937 random(seed);
  std::string text(length, 'a');
  for (char& byte : text) {
    while (random() % 2 == 0) ++byte;
  }
  return text;
}

inline std::string fibonacci_word(std::size_t length) {
  std::string shorter = "a";
  std::string longer = "ab";
  while (longer.size() < length) shorter = std::exchange(longer, longer + shorter);
  return longer.substr(0, length);
}

inline std::string all_bytes() {
  std::string text;
  for (int byte = 0; byte < 256; ++byte) text += static_cast<char>(byte);
  return text;
}

inline std::string repeated(const std::string& part, std::size_t times) {
  std::string text;
  while (times-- > 0) text += part;
  return text;
}

}  // namespace stringscope::testing
