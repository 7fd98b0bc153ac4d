#include "core/scan/scanners.h"

#include <functional>

namespace stringscope {
namespace {

struct Factorisation {
  std::size_t start;
  std::size_t period;
};

/// The suffix that is greatest in the order `less`, and its period.
template <class Less>
Factorisation greatest_suffix(Bytes pattern, Less less) {
  Factorisation best{0, 1};
  for (std::size_t rival = 1, offset = 0; rival + offset < pattern.size();) {
    const char ours = pattern[best.start + offset];
    const char theirs = pattern[rival + offset];
    if (less(ours, theirs)) {
      best = {rival++, 1};
      offset = 0;
    } else if (less(theirs, ours)) {
      rival += std::exchange(offset, 0) + 1;
      best.period = rival - best.start;
    } else if (++offset == best.period) {
      rival += std::exchange(offset, 0);
    }
  }
  return best;
}

}  // namespace

KmpScanner::KmpScanner(Bytes pattern) : borders_(pattern.size() + 1) {
  for (std::size_t end = 1, border = 0; end < pattern.size(); ++end) {
    while (border > 0 && pattern[end] != pattern[border]) border = borders_[border];
    if (pattern[end] == pattern[border]) ++border;
    borders_[end + 1] = border;
  }
}

RabinKarpScanner::RabinKarpScanner(Bytes pattern)
    : length_(pattern.size()), wanted_(hash_of(pattern)) {
  for (std::size_t i = 1; i < length_; ++i) first_weight_ = first_weight_ * base % modulus;
}

std::uint64_t RabinKarpScanner::hash_of(Bytes bytes) {
  std::uint64_t hash = 0;
  for (const char byte : bytes) hash = appended(hash, byte);
  return hash;
}

TwoWayScanner::TwoWayScanner(Bytes pattern) : length_(pattern.size()) {
  const Factorisation one = greatest_suffix(pattern, std::less());
  const Factorisation other = greatest_suffix(pattern, std::greater());
  const auto [cut, period] = one.start > other.start ? one : other;
  cut_ = cut;
  is_periodic_ = pattern.substr(period).starts_with(pattern.substr(0, cut));
  shift_ = is_periodic_ ? period : std::max(cut, length_ - cut) + 1;
}

BoyerMooreScanner::BoyerMooreScanner(Bytes pattern) : shifts_(pattern.size() + 1) {
  const std::size_t length = pattern.size();
  for (std::size_t index = 0; index < length; ++index)
    last_ends_[static_cast<unsigned char>(pattern[index])] = index + 1;

  // Where the longest border of each suffix starts. A border that cannot be extended to the left is
  // a suffix that occurs again after another symbol.
  std::vector<std::size_t> border_starts(length + 1, length + 1);
  std::size_t border = length + 1;
  for (std::size_t start = length; start > 0; --start) {
    for (; border <= length && pattern[start - 1] != pattern[border - 1];
         border = border_starts[border]) {
      if (shifts_[border] == 0) shifts_[border] = border - start;
    }
    border_starts[start - 1] = --border;
  }
  // Any other suffix can only be overlapped by a border of the whole pattern.
  for (std::size_t start = 0; start <= length; ++start) {
    if (shifts_[start] == 0) shifts_[start] = border;
    if (start == border) border = border_starts[border];
  }
}

}  // namespace stringscope
