#pragma once

#include <array>
#include <map>
#include <string>
#include <vector>

#include "core/documents/listing.h"
#include "core/text/index.h"

// Finding an index's source files again, and what has changed among them.

namespace stringscope {

/// An index that lies among its sources is not one of them. Otherwise it is skipped as binary.
void drop_own_file(Listing& listing, const Source& source, const std::string& own_file);

/// With no file left, it throws an `Error`: an unmounted disk is likelier than a wish for an empty
/// index.
Listing list_again(const Origin& origin, const std::string& name, const Progress& progress);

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

}  // namespace stringscope
