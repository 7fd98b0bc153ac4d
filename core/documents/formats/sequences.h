#pragma once

#include <functional>
#include <string_view>

namespace stringscope {

/// Takes a record's ID, which is its header's first word, and its letters, joined and upper-cased.
using RecordSink = std::function<void(std::string_view id, std::string_view letters)>;

/// An `Error` from either names the file and the line.
void read_fasta(std::string_view name, std::string_view text, const RecordSink& take);
void read_fastq(std::string_view name, std::string_view text, const RecordSink& take);

}  // namespace stringscope
