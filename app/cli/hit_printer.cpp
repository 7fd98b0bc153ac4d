#include "app/cli/hit_printer.h"

#include <algorithm>
#include <utility>

#include "app/cli/json.h"

namespace stringscope::cli {
namespace {

constexpr std::uint64_t widest_line = 1000;
constexpr std::size_t batch_size = 2048;

}  // namespace

void HitPrinter::add(TextRange hit) {
  const Place place = place_of(index_, hit.begin);
  if (context_.before > 0 || context_.after > 0) add_context_before(place);
  add_entry(place, hit);
}

void HitPrinter::finish() {
  add_context_up_to(context_end_);
  flush();
}

void HitPrinter::add_context_before(const Place& hit) {
  const std::uint64_t line = index_.lines().line_at(hit.line_range.begin);
  const Interval lines = index_.lines().lines_of(index_.documents().range(hit.document));
  add_context_up_to(std::min(context_end_, line));
  const std::uint64_t first = line - std::min(context_.before, line - lines.begin);
  if (last_document_) is_after_gap_ = first > next_line_ || last_document_ != hit.document;
  next_line_ = std::max(next_line_, first);
  add_context_up_to(line);
  next_line_ = line + 1;
  context_end_ = next_line_ + std::min(context_.after, lines.end - next_line_);
  last_document_ = hit.document;
}

void HitPrinter::add_context_up_to(std::uint64_t end) {
  for (; next_line_ < end; ++next_line_) {
    const Position start = index_.lines().range(next_line_).begin;
    add_entry(place_of(index_, start), {start, start});
  }
}

void HitPrinter::add_entry(const Place& place, TextRange hit) {
  entries_.push_back({place, hit.size(), std::exchange(is_after_gap_, false)});
  excerpts_.push_back({place.line_range, clip_around(place.line_range, hit, widest_line)});
  if (entries_.size() == batch_size) flush();
}

void HitPrinter::flush() {
  read_excerpts(index_, excerpts_);
  for (std::size_t i = 0; i < entries_.size(); ++i) print(entries_[i], excerpts_[i]);
  entries_.clear();
  excerpts_.clear();
}

void HitPrinter::print(const Entry& entry, const Excerpt& excerpt) {
  const Place& place = entry.place;
  const std::string& name = index_.documents().name(place.document);
  const std::string text = index_.coding().decode(excerpt.bytes);
  if (entry.is_after_gap) console_ << "--\n";
  if (as_json_) {
    Json object{{"document", name},
                {"offset", place.offset},
                {"length", entry.hit_length},
                {"line", place.line},
                {"column", place.column},
                {"text", text},
                {"text_column", excerpt.range.begin - excerpt.line.begin + 1}};
    const DocumentTable& documents = index_.documents();
    if (const auto page = documents.page_at(documents.range(place.document).begin + place.offset))
      object["page"] = *page;
    print_json(console_, object);
  } else if (entry.hit_length > 0) {
    console_ << name << ':' << place.line << ':' << place.column << ':' << text << '\n';
  } else {
    console_ << name << '-' << place.line << '-' << text << '\n';
  }
}

}  // namespace stringscope::cli
