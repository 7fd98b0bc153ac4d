#pragma once

#include <string_view>

namespace stringscope {

enum class Format {
  text,
  binary,
  gzip,
  /// bzip2, xz or zstd.
  compressed,
  /// zip, tar or 7z. Office files and epub are zips.
  archive,
  /// What a password, or a version before 2007, makes of a Microsoft Office file.
  closed_office,
  pdf,
  html,
  fasta,
  fastq
};

/// By a file's first bytes. Its name decides only where those leave a doubt.
Format format_of(std::string_view name, std::string_view start);

}  // namespace stringscope
