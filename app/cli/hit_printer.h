#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "app/cli/console.h"
#include "core/query/excerpts.h"

namespace stringscope::cli {

/// Prints hits and their context as `rg --vimgrep` does, or as JSON. Their lines are read from the
/// index in batches.
class HitPrinter {
 public:
  struct Context {
    std::uint64_t before = 0;
    std::uint64_t after = 0;
  };

  HitPrinter(const Index& index, Console& console, Context context, bool as_json)
      : index_(index),
        console_(console),
        context_(as_json ? Context{} : context),
        as_json_(as_json) {}

  /// In text order.
  void add(TextRange hit);
  void finish();

 private:
  struct Entry {
    Place place;
    std::uint64_t hit_length;  // 0 for a line of context.
    bool is_after_gap;
  };

  void add_context_before(const Place& hit);
  void add_context_up_to(std::uint64_t end);
  void add_entry(const Place& place, TextRange hit);
  void flush();
  void print(const Entry& entry, const Excerpt& excerpt);

  const Index& index_;
  Console& console_;
  Context context_;
  bool as_json_;
  std::vector<Entry> entries_;
  std::vector<Excerpt> excerpts_;
  // These lines are numbered through all documents.
  std::uint64_t next_line_ = 0;
  std::uint64_t context_end_ = 0;
  std::optional<std::size_t> last_document_;
  bool is_after_gap_ = false;
};

}  // namespace stringscope::cli
