#pragma once

#include <atomic>
#include <memory>
#include <mutex>
#include <vector>

#include "core/lce/direct.h"
#include "core/text/collection.h"

namespace stringscope {

/// Method `auto`: vectors for short extensions, and range minima for long ones.
///
/// Most texts never need the minima, so they are built only once long comparisons have cost about
/// as much as building will. The query that tips the balance waits for that.
class Blend {
 public:
  /// Without room for `memory_for_minima`, it only compares.
  Blend(Collection text, std::uint64_t max_memory);
  ~Blend();

  static std::uint64_t memory_for_minima(std::uint64_t text_size);

  template <Tracer Trace>
  std::uint64_t length(Extension query, Trace& trace) const {
    const char* bytes = text_.bytes().data();
    std::uint64_t agreed =
        common_prefix(bytes + query.i, bytes + query.j, std::min(query.limit, short_length));
    if (agreed == short_length) agreed = long_length(query);
    trace(Leap{0, std::min(agreed + 1, query.limit), agreed});
    return agreed;
  }

  std::uint64_t size_in_bytes() const;

 private:
  static constexpr std::uint64_t short_length = 16 + 128;

  class Minima;
  [[gnu::noinline]] std::uint64_t long_length(Extension query) const;

  Collection text_;
  std::uint64_t max_memory_;
  mutable std::atomic<std::uint64_t> compared_ = 0;
  mutable std::once_flag building_;
  mutable std::unique_ptr<const Minima> built_;
  mutable std::atomic<const Minima*> minima_ = nullptr;
};

}  // namespace stringscope
