#include "core/documents/import.h"

#include "core/documents/decoding.h"
#include "core/text/unicode.h"

namespace stringscope {
namespace {

class Importer {
 public:
  Importer(const Listing& listing, const ImportOptions& options, const Progress& progress,
           const GrowthCheck& check_growth)
      : is_raw_(options.raw),
        progress_(progress),
        check_growth_(check_growth),
        listed_size_(listing.total_size() + listing.files.size()),
        checked_size_(listed_size_),
        builder_(is_raw_ ? TextCoding::raw() : TextCoding::utf8(), listed_size_),
        notices_(listing.notices) {}

  void add(const SourceFile& source) {
    try {
      InputFile file = open_source(source.path);
      add(file);
    } catch (const Error& unreadable) {
      if (source.is_named || is_refused_) throw;
      notices_.push_back(unreadable.message());
    }
  }

  Import finish() && { return {std::move(builder_).finish(), std::move(notices_)}; }

 private:
  void add(InputFile& file) {
    const GrowingText text =
        read_all(file, [&](std::uint64_t read) { grow_to(builder_.size() + read); });
    const auto append = [&](Bytes piece) {
      progress_.check();
      builder_.append(piece);
    };
    if (is_raw_) {
      append(text.bytes());
    } else if (std::optional<Message> warning = decode_text(file.name(), text.bytes(), append)) {
      notices_.push_back(std::move(*warning));
    }
    builder_.end_document(file.name());
  }

  void grow_to(std::uint64_t size) {
    progress_.report(Phase::reading, size, size <= listed_size_ ? listed_size_ : 0);
    if (size <= checked_size_ || !check_growth_) return;
    is_refused_ = true;
    check_growth_(size);
    is_refused_ = false;
    checked_size_ = size + size / 16;
  }

  bool is_raw_;
  const Progress& progress_;
  const GrowthCheck& check_growth_;
  std::uint64_t listed_size_;
  std::uint64_t checked_size_;
  bool is_refused_ = false;  // A refusal is about the whole, not about the file being read.
  Collection::Builder builder_;
  std::vector<Message> notices_;
};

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
  for (const SourceFile& source : listing.files) importer.add(source);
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
