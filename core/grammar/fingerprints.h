#pragma once

#include <vector>

#include "core/grammar/grammar.h"

namespace stringscope {

/// Karp and Rabin's fingerprints: a string as a number in some base, modulo a number up to 2^32.
class KarpRabin {
 public:
  struct Print {
    std::uint32_t value = 0;
    /// The base to the power of the string's length.
    std::uint32_t power = 1;
  };

  KarpRabin(std::uint64_t modulus, std::uint64_t seed)
      : modulus_(modulus), base_(reduced(1 + scramble(~seed) % (modulus - 1))) {}

  Print of(Symbol symbol) const { return {reduced(ordinal(symbol) + 1), base_}; }
  Print joined(Print left, Print right) const {
    return {reduced(std::uint64_t{left.value} * right.power + right.value),
            reduced(std::uint64_t{left.power} * right.power)};
  }
  Print repeated(Print print, std::uint64_t times) const;

  /// What is left of `whole` without `prefix`, given the power for the length of that.
  std::uint32_t without(Print whole, Print prefix, std::uint32_t power) const {
    return reduced(whole.value + modulus_ - reduced(std::uint64_t{prefix.value} * power));
  }

 private:
  std::uint32_t reduced(std::uint64_t number) const {
    return static_cast<std::uint32_t>(number % modulus_);
  }

  std::uint64_t modulus_;
  std::uint32_t base_;
};

/// The fingerprint of any substring of a pattern, in constant time.
class PatternPrints {
 public:
  PatternPrints(const KarpRabin& function, Bytes pattern);

  std::uint32_t of(Interval part) const {
    return function_.without(prefixes_[part.end], prefixes_[part.begin],
                             prefixes_[part.size()].power);
  }

 private:
  KarpRabin function_;
  std::vector<KarpRabin::Print> prefixes_;
};

/// The fingerprint of any substring of the text, from the grammar's O(log n) nodes that cover it.
class GrammarPrints {
 public:
  GrammarPrints(const KarpRabin& function, const Grammar& grammar, const Progress& progress = {});

  std::uint32_t of(TextRange range) const {
    return of(grammar_.root(), {range.begin.value, range.end.value}).value;
  }

 private:
  KarpRabin::Print of(GrammarNode node, Interval part) const;
  KarpRabin::Print from_children(GrammarNode node, Interval part) const;

  KarpRabin function_;
  const Grammar& grammar_;
  std::vector<KarpRabin::Print> nodes_;
};

}  // namespace stringscope
