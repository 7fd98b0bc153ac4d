#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <map>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

// The library's whole public interface. What it offers keeps working in every later release.

namespace stringscope {

struct NamedText {
  std::string name;
  /// Any bytes.
  std::string_view text;
};

struct Location {
  /// From 0, in the order that they were given.
  std::size_t document;
  /// In bytes, from 0.
  std::uint64_t offset;

  bool operator==(const Location&) const = default;
};

/// A searchable collection of documents, which needs the texts no longer. It never changes, so
/// threads may share it, and copies are cheap. Occurrences may overlap, and never span two
/// documents.
///
/// A bad file, setting or pattern throws `std::runtime_error`, with a sentence for the user. A
/// document or offset that does not exist throws `std::out_of_range`.
class [[gnu::visibility("default")]] TextIndex {
 public:
  static constexpr std::uint64_t all = std::numeric_limits<std::uint64_t>::max();

  static std::vector<std::string> kinds();

  /// `settings` are the kind's parameters, such as `{{"sample", "8"}}`.
  static TextIndex build(const std::vector<NamedText>& documents, const std::string& kind = "fm",
                         const std::map<std::string, std::string>& settings = {});
  /// Also takes what the programs saved. Patterns are then normalised as its text was.
  static TextIndex open(const std::string& path);
  /// Replaces `path` in one step, or leaves it as it was.
  void save(const std::string& path) const;

  std::string kind() const;
  /// The size of its file, and about that in memory.
  std::uint64_t size_in_bytes() const;

  std::size_t document_count() const;
  std::string document_name(std::size_t document) const;
  std::uint64_t document_size(std::size_t document) const;

  std::uint64_t count(std::string_view pattern) const;
  /// Several times as fast as one by one.
  std::vector<std::uint64_t> count_each(std::span<const std::string_view> patterns) const;
  /// By document, then offset. With more than `limit`, it gives those quickest to find.
  std::vector<Location> locate(std::string_view pattern, std::uint64_t limit = all) const;
  /// Stops at the document's end.
  std::string extract(Location start, std::uint64_t length = all) const;

 private:
  struct State;
  explicit TextIndex(std::shared_ptr<const State> state);

  std::shared_ptr<const State> state_;
};

}  // namespace stringscope
