#pragma once

#include <clocale>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "core/base/growing_text.h"

struct archive;

namespace stringscope {

/// The files in an archive, or the one in a compressed stream, from memory. An `Error` names the
/// archive or the member.
class ArchiveReader {
 public:
  enum class Holds { one_stream, members };

  ArchiveReader(std::string name, Bytes bytes, Holds holds);
  ~ArchiveReader();
  ArchiveReader(const ArchiveReader&) = delete;
  ArchiveReader& operator=(const ArchiveReader&) = delete;

  /// Goes on to the next regular file, and gives its path inside.
  std::optional<std::string> next();
  bool has_password() const { return has_password_; }

  /// All of that file. `on_block` is told how much each block adds, and may throw.
  GrowingText read(const std::function<void(std::uint64_t)>& on_block);

 private:
  [[noreturn]] void fail() const;

  std::string name_;
  /// libarchive converts names to the thread's locale, so this has one for UTF-8 while it works.
  std::unique_ptr<std::remove_pointer_t<locale_t>, void (*)(locale_t)> locale_;
  std::unique_ptr<archive, int (*)(archive*)> archive_;
  bool has_password_ = false;
};

}  // namespace stringscope
