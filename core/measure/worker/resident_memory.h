#pragma once

#include <algorithm>
#include <cstdint>
#include <string>

namespace stringscope {

/// The memory that a process really holds, in bytes, as Linux counts it. All 0 once it has ended.
struct ResidentMemory {
  std::uint64_t now = 0;
  std::uint64_t peak = 0;
  /// The part of `now` that is the program and its libraries.
  std::uint64_t code = 0;

  static ResidentMemory of(const std::string& process = "self");
};

/// How far this process's peak has risen above what it held at first, its code aside.
class PeakMeter {
 public:
  std::uint64_t rise() const {
    const ResidentMemory after = ResidentMemory::of();
    return after.peak - std::min(after.peak, before_.now - before_.code + after.code);
  }

 private:
  ResidentMemory before_ = ResidentMemory::of();
};

/// Gives back what the allocator has kept, and starts this process's peak anew. False if the system
/// does not allow that.
bool reset_memory_peak();

}  // namespace stringscope
