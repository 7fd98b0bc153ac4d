#pragma once

#include <cstdint>
#include <exception>
#include <functional>
#include <stop_token>
#include <utility>

namespace stringscope {

enum class Phase {
  listing,
  reading,
  sorting,
  transforming,
  parsing,
  forward_trie,
  reversed_trie,
  grid,
  encoding,
  writing,
  checking,
  locating,
  scanning,
  measuring
};

constexpr const char* words_for(Phase phase) {
  switch (phase) {
    case Phase::listing:
      return "Listing files";
    case Phase::reading:
      return "Reading";
    case Phase::sorting:
      return "Sorting suffixes";
    case Phase::transforming:
      return "Making the BWT";
    case Phase::parsing:
      return "Parsing";
    case Phase::forward_trie:
      return "Building LZTrie";
    case Phase::reversed_trie:
      return "Building RevTrie";
    case Phase::grid:
      return "Building the grid";
    case Phase::measuring:
      return "Measuring";
    case Phase::encoding:
      return "Encoding";
    case Phase::writing:
      return "Writing";
    case Phase::checking:
      return "Checking";
    case Phase::locating:
      return "Locating hits";
    case Phase::scanning:
      return "Scanning the text";
  }
  return "";
}

/// Thrown out of work whose stop was requested.
class Cancelled : public std::exception {
 public:
  const char* what() const noexcept override { return "cancelled"; }
};

/// The line between long work and whoever waits for it: reports go out, a stop request comes in.
class Progress {
 public:
  /// Called on the thread that started the work. A `total` of 0 means that it is not known.
  using Listener = std::function<void(Phase phase, std::uint64_t done, std::uint64_t total)>;

  Progress() = default;
  explicit Progress(std::stop_token stop, Listener listener = {})
      : stop_(std::move(stop)), listener_(std::move(listener)) {}

  /// Throws `Cancelled` if a stop was requested. Any thread may call it.
  void check() const {
    if (stop_.stop_requested()) throw Cancelled();
  }

  /// For a tight loop: checks in one of every 65,536 rounds.
  void check_every(std::uint64_t round) const {
    if (round % (1 << 16) == 0) check();
  }

  void report(Phase phase, std::uint64_t done = 0, std::uint64_t total = 0) const {
    check();
    if (listener_) listener_(phase, done, total);
  }

  /// For work that learns only on its way how much memory it needs. `check` throws to refuse.
  using MemoryCheck = std::function<void(std::uint64_t in_all, std::uint64_t held)>;
  Progress with_memory_check(MemoryCheck check) const {
    Progress checked = *this;
    checked.check_memory_ = std::move(check);
    return checked;
  }
  void announce_memory(std::uint64_t in_all, std::uint64_t held) const {
    if (check_memory_) check_memory_(in_all, held);
  }

  /// Stops along with this one, but reports nothing.
  Progress silent() const { return Progress(stop_); }

 private:
  std::stop_token stop_;
  Listener listener_;
  MemoryCheck check_memory_;
};

}  // namespace stringscope
