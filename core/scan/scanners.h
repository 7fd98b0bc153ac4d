#pragma once

#include <array>
#include <vector>

#include "core/scan/window.h"

// Searches without an index (Hurkała, section 1.3). Each is made from a pattern that is not empty,
// and then slides it over any number of windows.

namespace stringscope {

/// Tries every place. O(nm) at worst.
class NaiveScanner {
 public:
  explicit NaiveScanner(Bytes pattern) : length_(pattern.size()) {}

  void scan(auto& window) const {
    for (; window.is_in_text(); window.shift(1)) {
      if (window.match_forwards(0) == length_) window.report();
    }
  }

 private:
  std::size_t length_;
};

/// Knuth, Morris and Pratt: after a mismatch, the longest border of what matched is known to match.
class KmpScanner {
 public:
  explicit KmpScanner(Bytes pattern);

  /// For each length, the longest proper border of the pattern's prefix of that length.
  const std::vector<std::size_t>& borders() const { return borders_; }

  void scan(auto& window) const {
    for (std::size_t known = 0; window.is_in_text();) {
      const std::size_t matched = window.match_forwards(known);
      if (matched + 1 == borders_.size()) window.report();
      known = borders_[matched];
      window.shift(std::max<std::size_t>(matched - known, 1), known);
    }
  }

 private:
  std::vector<std::size_t> borders_;
};

/// Karp and Rabin: symbols are compared only where a rolling hash agrees.
class RabinKarpScanner {
 public:
  static constexpr std::uint64_t base = 256;
  static constexpr std::uint64_t modulus = 1'000'003;  // Small enough to read in a picture.

  explicit RabinKarpScanner(Bytes pattern);

  void scan(auto& window) const {
    std::uint64_t hash = hash_of(window.rest().substr(0, length_));
    for (; window.is_in_text(); window.shift(1)) {
      window.trace()(HashWindow{window.position(), hash, wanted_});
      if (hash == wanted_ && window.match_forwards(0) == length_) window.report();
      if (const Bytes rest = window.rest(); rest.size() > length_) {
        hash = appended(hash + (modulus - first_weight_) * static_cast<unsigned char>(rest[0]),
                        rest[length_]);
      }
    }
  }

 private:
  static std::uint64_t appended(std::uint64_t hash, char byte) {
    return (hash * base + static_cast<unsigned char>(byte)) % modulus;
  }
  static std::uint64_t hash_of(Bytes bytes);

  std::size_t length_;
  std::uint64_t wanted_;
  std::uint64_t first_weight_ = 1;
};

/// Crochemore and Perrin: linear time in constant space. The pattern is cut at a critical position;
/// its right part is matched forwards, and then its left part backwards.
class TwoWayScanner {
 public:
  explicit TwoWayScanner(Bytes pattern);

  std::size_t critical_position() const { return cut_; }

  void scan(auto& window) const {
    for (std::size_t known = 0; window.is_in_text();) {
      const std::size_t matched = window.match_forwards(std::max(cut_, known));
      if (matched < length_) {
        known = 0;
        window.shift(matched - cut_ + 1);
        continue;
      }
      if (window.match_backwards(cut_, known) <= known) window.report();
      known = is_periodic_ ? length_ - shift_ : 0;
      window.shift(shift_, known);
    }
  }

 private:
  std::size_t length_;
  std::size_t cut_ = 0;
  std::size_t shift_ = 0;  // The period, or else a distance that is no greater.
  bool is_periodic_ = false;
};

/// Boyer and Moore: match backwards, and shift by the better of the bad symbol and the good suffix.
/// With Galil's rule, a periodic text stays linear.
class BoyerMooreScanner {
 public:
  explicit BoyerMooreScanner(Bytes pattern);

  /// For each index, the shift when all from it on has matched and the symbol before it has not.
  const std::vector<std::size_t>& good_suffix_shifts() const { return shifts_; }

  void scan(auto& window) const {
    const std::size_t length = shifts_.size() - 1;
    for (std::size_t known = 0; window.is_in_text();) {
      const std::size_t from = window.match_backwards(length, known);
      if (from == known) {
        window.report();
        known = length - shifts_[0];
        window.shift(shifts_[0], known);
      } else {
        const std::size_t last_end =
            last_ends_[static_cast<unsigned char>(window.rest()[from - 1])];
        known = 0;
        window.shift(std::max(shifts_[from], from - std::min(from, last_end)));
      }
    }
  }

 private:
  std::vector<std::size_t> shifts_;
  std::array<std::size_t, 256> last_ends_{};  // Just after each byte's last place in the pattern.
};

}  // namespace stringscope
