#pragma once

#include <array>
#include <map>
#include <string>
#include <vector>

#include "core/documents/loading.h"

// Changing a collection after it was indexed. An index never changes, so each of these gives a new
// one. Documents that stay as they are come from the old index, and need no source file.

namespace stringscope {

/// Sources that have moved along with their index are found beside `name`, its file. Throws an
/// `Error` for a typed text.
Origin origin_of(const Index& index, const std::string& name);

/// Paths, as in `Origin::File`.
struct Changes {
  std::vector<std::string> added;
  std::vector<std::string> modified;
  std::vector<std::string> gone;

  bool empty() const { return added.empty() && modified.empty() && gone.empty(); }
  bool operator==(const Changes&) const = default;
};

/// Compares source files with what an index was made from. It remembers each file's checksum by its
/// size and dates, so a second look reads only those that were touched.
class SourceWatch {
 public:
  /// `own_file` is the index's, which is no source even if it lies among them. Throws an `Error` if
  /// the index has no source files, or all are gone.
  Changes look(const Index& index, const std::string& own_file, const Progress& progress = {});

 private:
  using Stamp = std::array<std::int64_t, 6>;

  std::uint64_t checksum(const std::string& path, const Progress& progress);

  std::map<std::string, std::pair<Stamp, std::uint64_t>> seen_;
};

struct Revision {
  /// Files and folders.
  std::vector<std::string> add{};
  /// Documents, by name. They stay out when the sources are read again.
  std::vector<std::string> remove{};
  /// For documents to decode again; an empty encoding is a guess.
  std::map<std::string, std::string> encodings{};
  /// Whether to follow the changes of the source files.
  bool updates = false;
};

/// `name` is the index's file if it has one, and otherwise only for messages. The new index is of
/// the old one's kind.
Loaded revise(const Index& index, const std::string& name, const Revision& revision,
              std::optional<std::uint64_t> max_memory = {}, const Progress& progress = {});

/// Opens, revises and saves. If another process is at that, it waits, so that no change is lost.
Loaded revise_file(const std::string& path, const Revision& revision,
                   std::optional<std::uint64_t> max_memory = {}, const Progress& progress = {});

}  // namespace stringscope
