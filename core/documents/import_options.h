#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

namespace stringscope {

struct ImportOptions {
  /// Take every byte as it is, and skip no binary file.
  bool raw = false;
  /// These four apply inside folders, and all but `include` inside archives. A file that is named
  /// outright is always taken.
  bool hidden = false;
  bool binary = false;
  std::vector<std::string> include{};
  std::vector<std::string> exclude{};
  /// For every text file that has no byte-order mark. Empty to guess for each.
  std::string encoding{};
  /// These two are by the names of documents: encodings that overrule `encoding`, and those to
  /// skip.
  std::map<std::string, std::string> encoding_of{};
  std::set<std::string> removed{};

  bool operator==(const ImportOptions&) const = default;
};

}  // namespace stringscope
