#pragma once

#include <list>
#include <string>
#include <vector>

#include "core/base/message.h"
#include "core/query/patterns.h"

namespace stringscope {

/// Patterns as bytes to search for.
class PatternList {
 public:
  /// One pattern. Throws what `pattern_bytes` throws.
  PatternList(std::string_view typed, const TextCoding& coding, const MatchOptions& options);

  /// One pattern a line, never trimmed. The file is decoded as a document would be, unless the
  /// index is raw. An `Error` names the file and the line.
  static PatternList from_file(const std::string& path, const TextCoding& coding,
                               const MatchOptions& options, std::vector<Message>& notices);

  PatternList(PatternList&&) = default;
  PatternList(const PatternList&) = delete;

  /// How many were given, with those that cannot be spelt in the coding.
  std::size_t size() const { return size_; }
  /// Those that can. They last as long as this list, moved or not.
  const std::vector<Bytes>& searchable() const { return searchable_; }
  /// The number among all given, from 0, of a searchable one.
  std::size_t number_of(std::size_t searchable) const {
    return numbers_.empty() ? searchable : numbers_[searchable];
  }

 private:
  PatternList() = default;
  void add_encoded(std::string_view typed, const TextCoding& coding, const MatchOptions& options);

  std::list<std::string> storage_;
  std::vector<Bytes> searchable_;
  std::vector<std::size_t> numbers_;  // Empty if the file's lines are used where they lie.
  std::size_t size_ = 0;
};

}  // namespace stringscope
