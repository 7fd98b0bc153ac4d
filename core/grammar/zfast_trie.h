#pragma once

#include <functional>
#include <optional>

#include "core/grammar/events.h"

namespace stringscope {

/// Weak prefix search in sorted strings, by O(log m) fingerprints (Belazzougui, Boldi, Pagh and
/// Vigna). It holds the compact trie of some of the strings, but none of their symbols. A hash
/// table finds a node by its handle, the prefix whose length has most trailing zeros among those
/// on its edge, and by its name, the shortest of them.
class ZFastTrie {
 public:
  /// The sorted strings, by their numbers.
  struct Strings {
    std::uint64_t count;
    std::function<std::uint64_t(std::uint64_t string)> length;
    std::function<std::uint64_t(std::uint64_t string)> shared_with_previous;
    std::function<std::uint64_t(std::uint64_t string, std::uint64_t length)> fingerprint;
  };

  struct Guess {
    Interval strings;
    /// If not, no string has the prefix, and it would sort among or beside these.
    bool is_match;
  };

  static ZFastTrie of(const Strings& strings, const Progress& progress = {});
  ZFastTrie(const Sections& sections, std::uint64_t string_count);
  Sections sections() const;

  /// The strings that start with a prefix of this length, if there are any and no fingerprints
  /// collide. Otherwise it may be anything.
  template <class Fingerprint, Tracer Trace>
  Guess search(std::uint64_t length, Fingerprint fingerprint, Trace& trace) const {
    Interval strings{0, string_count_};
    std::uint64_t matched = 0;
    for (std::uint64_t most = length; matched < most;) {
      const std::uint64_t handle = fattest(matched, most);
      const std::optional<std::uint64_t> node =
          find(key_of(fingerprint(handle), handle, Key::handle));
      const bool is_found = node && extents_[*node] >= handle;
      trace(HandleProbe{handle, is_found});
      if (is_found) {
        strings = strings_of(*node);
        matched = extents_[*node];
      } else {
        most = handle - 1;
      }
    }
    if (matched >= length) return {strings, true};
    const std::optional<std::uint64_t> child =
        find(key_of(fingerprint(matched + 1), matched + 1, Key::name));
    return {child ? strings_of(*child) : strings, child.has_value()};
  }

 private:
  enum class Key { handle, name };
  static constexpr unsigned check_bits = 10;

  /// The number above `low`, and at most `high`, that has most trailing zeros.
  static std::uint64_t fattest(std::uint64_t low, std::uint64_t high) {
    return high & ~low_bits(bits_for(low ^ high) - 1);
  }
  static Word key_of(std::uint64_t fingerprint, std::uint64_t length, Key key) {
    return scramble(fingerprint + scramble(2 * length + static_cast<unsigned>(key)));
  }

  std::optional<std::uint64_t> find(Word key) const;
  Interval strings_of(std::uint64_t node) const {
    return Interval::of(firsts_[node], sizes_[node]).within({0, string_count_});
  }

  std::uint64_t string_count_;
  PackedArray slots_;  // A node's number plus 1, over the low bits of its key; or 0.
  BlockPackedArray extents_;
  BlockPackedArray firsts_;
  BlockPackedArray sizes_;
};

}  // namespace stringscope
