#include "core/documents/unpacking_budget.h"

#include <utility>

namespace stringscope {

void UnpackingBudget::check_room_for(std::uint64_t bytes) const {
  progress_.check();
  if (unpacked_ + bytes > most_unpacked_)
    throw PastLimit("%1: expands to over %2, which is more than memory allows", name_,
                    readable_size(most_unpacked_));
}

OnBlock UnpackingBudget::meter() {
  return [this](std::uint64_t bytes) {
    check_room_for(bytes);
    unpacked_ += bytes;
  };
}

GrowingText UnpackingBudget::unpack_stream(Bytes packed, const Unpacker& unpack) {
  const std::uint64_t before = unpacked_;
  const std::uint64_t usual = before + std::max<std::uint64_t>(64 << 20, 6 * packed.size());
  bool is_measured = false;
  const auto on_block = [&](std::uint64_t bytes) {
    meter()(bytes);
    if (unpacked_ <= usual || std::exchange(is_measured, true)) return;
    if (is_far_too_large(packed, unpack))
      throw PastLimit(
          "%1: judging by its start, expands to far over %2, which is more than memory allows",
          name_, readable_size(most_unpacked_));
    const std::uint64_t so_far = std::exchange(unpacked_, before);
    unpack(packed, meter(), Unpack::size_only);
    unpacked_ = so_far;
  };
  return unpack(packed, on_block, Unpack::whole);
}

bool UnpackingBudget::is_far_too_large(Bytes packed, const Unpacker& unpack) const {
  const std::uint64_t telling = std::max<std::uint64_t>(most_unpacked_ / 8, 256 << 20);
  std::uint64_t size = 0;
  const auto count = [&](std::uint64_t bytes) {
    progress_.check();
    if ((size += bytes) > telling) throw PastLimit("");
  };
  try {
    unpack(packed.substr(0, packed.size() / 32), count, Unpack::size_only);
  } catch (const Error&) {  // It ends where it was cut, or has told enough.
  }
  return size > telling;
}

}  // namespace stringscope
