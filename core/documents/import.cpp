#include "core/documents/import.h"

#include <mutex>

#include "core/base/parallel.h"
#include "core/documents/file_reader.h"
#include "core/text/unicode.h"

namespace stringscope {
namespace {

/// A refusal is about the whole, not about the file being read.
class Refusal : public Error {
 public:
  explicit Refusal(const Error& error) : Error(error) {}
};

class Importer {
 public:
  Importer(const Listing& listing, const ImportOptions& options, const Progress& progress,
           const GrowthCheck& check_growth)
      : options_(options),
        progress_(progress),
        check_growth_(check_growth),
        listed_size_(listing.total_size() + listing.files.size()),
        checked_size_(listed_size_),
        builder_(options.raw ? TextCoding::raw() : TextCoding::utf8(), listed_size_),
        notices_(listing.notices),
        skipped_(listing.skipped) {}

  /// Reads the files on all cores, and adds them in their order.
  void add(std::span<const SourceFile> files) {
    std::vector<FileContents> contents(files.size());
    // A large file is alone, and so is read on this thread, which may report.
    const Progress reporter = files.size() == 1 ? progress_ : progress_.silent();
    for_each_piece({files.size(), 1}, Phase::reading, progress_.silent(),
                   [&](std::uint64_t file) { contents[file] = read(files[file], reporter); });
    for (FileContents& file : contents) keep(std::exchange(file, {}));
    for (const SourceFile& file : files) read_size_ += file.size;
    progress_.report(Phase::reading, read_size_, listed_size_);
  }

  Import finish() && {
    if (sequences_ > 0 && sequences_ == documents_) builder_.set_coding(TextCoding::sequences());
    skipped_.add_notices(notices_);
    return {std::move(builder_).finish(), std::move(notices_)};
  }

 private:
  FileContents read(const SourceFile& source, const Progress& progress) {
    try {
      InputFile file = open_source(source.path);
      const GrowingText bytes = read_all(file, [&](std::uint64_t size) {
        progress.report(Phase::reading, read_size_ + size, size <= source.size ? listed_size_ : 0);
        if (size > source.size) grow_to(builder_.size() + size);
      });
      return read_contents(file.name(), bytes, options_, most_unpacked_, progress);
    } catch (const Refusal&) {
      throw;
    } catch (const Error& unreadable) {
      if (source.is_named) throw;
      return {.notices = {unreadable.message()}};
    }
  }

  void keep(FileContents file) {
    grow_to(builder_.size() + file.text.size());
    Bytes text = file.text.bytes();
    for (FileContents::Document& document : file.documents) {
      progress_.check();
      builder_.append(text.substr(0, document.length));
      builder_.end_document(std::move(document.name), document.notes);
      text.remove_prefix(document.length);
    }
    documents_ += file.documents.size();
    sequences_ += file.sequences;
    skipped_ += file.skipped;
    notices_.insert(notices_.end(), file.notices.begin(), file.notices.end());
  }

  void grow_to(std::uint64_t size) {
    const std::scoped_lock lock(growing_);
    if (size <= checked_size_ || !check_growth_) return;
    try {
      check_growth_(size);
    } catch (const Error& refusal) {
      throw Refusal(refusal);
    }
    checked_size_ = size + size / 16;
  }

  const ImportOptions& options_;
  const Progress& progress_;
  const GrowthCheck& check_growth_;
  /// No index of more than this could be built.
  std::uint64_t most_unpacked_ = available_memory() / 6;
  std::uint64_t listed_size_;
  std::uint64_t read_size_ = 0;
  std::mutex growing_;
  std::uint64_t checked_size_;
  Collection::Builder builder_;
  std::size_t documents_ = 0;
  std::size_t sequences_ = 0;
  std::vector<Message> notices_;
  Skipped skipped_;
};

/// How many of the first files are read together. What they unpack to is held until all are done.
std::size_t batch_size(std::span<const SourceFile> files) {
  constexpr std::uint64_t most_bytes = 8 << 20;
  constexpr std::size_t most_files = 256;
  std::uint64_t bytes = 0;
  std::size_t count = 0;
  while (count < std::min(files.size(), most_files) && (bytes += files[count].size) <= most_bytes)
    ++count;
  return std::max<std::size_t>(count, 1);
}

}  // namespace

InputFile open_source(const std::string& path) {
  return path == standard_input_path ? InputFile::standard_input() : InputFile(path);
}

GrowingText read_all(InputFile& file, const std::function<void(std::uint64_t)>& on_block) {
  constexpr std::size_t largest_block = 1 << 20;
  // The spare byte is for the read that finds the end.
  GrowingText text(file.size().value_or(largest_block) + 1);
  for (;;) {
    const std::span<char> room = text.room(1);
    const std::size_t count =
        file.read(room.first(std::min(room.size(), largest_block)), [&] { on_block(text.size()); });
    if (count == 0) return text;
    text.extend(count);
    on_block(text.size());
  }
}

Import import_files(const Listing& listing, const ImportOptions& options, const Progress& progress,
                    const GrowthCheck& check_growth) {
  Importer importer(listing, options, progress, check_growth);
  for (std::span files = listing.files; !files.empty(); files = files.subspan(batch_size(files)))
    importer.add(files.first(batch_size(files)));
  return std::move(importer).finish();
}

Import import_typed(std::string_view text, TypedAs form) {
  TextCoding coding = form == TypedAs::raw_bytes ? TextCoding::raw() : TextCoding::utf8();
  std::vector<Message> notices;
  if (form == TypedAs::characters && !is_ascii(text)) {
    if (std::optional<TextCoding> by_character = TextCoding::one_symbol_per_character(text)) {
      coding = std::move(*by_character);
    } else {
      notices.emplace_back("the text has over 256 different characters, so each byte is a symbol");
    }
  }
  if (form == TypedAs::characters && text.ends_with('$')) {
    notices.emplace_back(
        "the sentinel is added for you, so the $ at the end is an ordinary symbol");
  }
  Collection::Builder builder(coding);
  builder.add_document(std::string(typed_text_name), coding.encode(text).value());
  return {std::move(builder).finish(), std::move(notices)};
}

}  // namespace stringscope
