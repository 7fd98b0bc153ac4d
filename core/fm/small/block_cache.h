#pragma once

#include <array>
#include <memory>
#include <mutex>
#include <vector>

namespace stringscope {

/// Values by number, shared between threads. Each number has one slot, and takes it from whichever
/// was there, so the cache is bounded. A value lives on for those who still hold it.
template <class Value>
class BlockCache {
 public:
  explicit BlockCache(std::size_t slots) : slots_(slots) {}

  std::shared_ptr<const Value> find(std::uint64_t number) const {
    const std::scoped_lock lock(lock_for(number));
    const Slot& slot = slots_[number % slots_.size()];
    return slot.number == number ? slot.value : nullptr;
  }

  void keep(std::uint64_t number, std::shared_ptr<const Value> value) {
    const std::scoped_lock lock(lock_for(number));
    slots_[number % slots_.size()] = {number, std::move(value)};
  }

 private:
  struct Slot {
    std::uint64_t number = 0;
    std::shared_ptr<const Value> value;
  };

  std::mutex& lock_for(std::uint64_t number) const {
    return locks_[number % slots_.size() % locks_.size()];
  }

  std::vector<Slot> slots_;
  mutable std::array<std::mutex, 64> locks_;
};

}  // namespace stringscope
