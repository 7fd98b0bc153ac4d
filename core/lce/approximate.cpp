#include "core/lce/approximate.h"

#include <optional>

namespace stringscope {
namespace {

using Matches = std::vector<ApproximateMatch>;

TextRange pattern_of(const Lce& lce) {
  const DocumentTable& documents = lce.documents();
  if (documents.size() == 0 || documents.range(documents.size() - 1).empty())
    throw Error("the pattern is empty");
  return documents.range(documents.size() - 1);
}

template <Tracer Trace>
Matches kangaroo(const Lce& lce, std::uint64_t most, Trace& trace, const Progress& progress) {
  const TextRange pattern = pattern_of(lce);
  Matches matches;
  for (std::size_t document = 0; document + 1 < lce.documents().size(); ++document) {
    const TextRange text = lce.documents().range(document);
    for (Position start = text.begin; start + pattern.size() <= text.end; ++start) {
      progress.check();
      for (std::uint64_t errors = 0, from = 0; errors <= most; ++errors) {
        const std::uint64_t to = from + lce.length(start + from, pattern.begin + from);
        trace(Slide{errors, start + from, from, to, to == pattern.size()});
        if (to == pattern.size()) {
          matches.push_back({TextRange::of(start, to), errors});
          break;
        }
        from = to + 1;
      }
    }
  }
  return matches;
}

/// How far down a diagonal of the edit table some number of edits reaches, and from which start.
struct Reach {
  std::int64_t row = -2;  // Unreached: still below 0 after a step down.
  std::int64_t start = 0;
};

/// A cell on diagonal d is the pattern's row r against the text's column r + d. Diagonal d with e
/// edits needs d − 1, d and d + 1 with e − 1, so sweeping by d + e keeps only three fronts.
template <Tracer Trace>
void edit_search(const Lce& lce, TextRange text, std::int64_t most, Matches& matches, Trace& trace,
                 const Progress& progress) {
  const TextRange pattern = pattern_of(lce);
  const auto rows = static_cast<std::int64_t>(pattern.size());
  const auto columns = static_cast<std::int64_t>(text.size());
  const auto at = [](TextRange range, std::int64_t offset) {
    return range.begin + static_cast<std::uint64_t>(offset);
  };
  std::vector<Reach> older(static_cast<std::size_t>(most) + 1);
  std::vector<Reach> old = older;
  std::vector<Reach> front = older;
  for (std::int64_t sweep = 0; sweep <= columns - rows + 2 * most; ++sweep) {
    progress.check();
    for (std::size_t edits = 0; edits < front.size(); ++edits) {
      const std::int64_t diagonal = sweep - static_cast<std::int64_t>(edits);
      Reach reach{0, diagonal};
      if (edits > 0) {
        const Reach replaced{old[edits - 1].row + 1, old[edits - 1].start};
        const Reach deleted{front[edits - 1].row + 1, front[edits - 1].start};
        reach = std::ranges::max({replaced, deleted, older[edits - 1]}, {}, &Reach::row);
      }
      reach.row = std::min({reach.row, rows, columns - diagonal});
      if (reach.row < 0) {
        front[edits] = {};
        continue;
      }
      const auto from = static_cast<std::uint64_t>(reach.row);
      const Position position = at(text, reach.row + diagonal);
      const std::uint64_t to = from + lce.length(position, pattern.begin + from);
      const bool is_match = to == pattern.size() && (edits == 0 || old[edits - 1].row < rows);
      trace(Slide{edits, position, from, to, is_match});
      if (is_match) matches.push_back({{at(text, reach.start), at(text, rows + diagonal)}, edits});
      front[edits] = {static_cast<std::int64_t>(to), reach.start};
    }
    older.swap(old);
    old.swap(front);
  }
}

template <Tracer Trace>
Matches landau_vishkin(const Lce& lce, std::uint64_t most, Trace& trace, const Progress& progress) {
  if (most >= pattern_of(lce).size())
    throw Error("with %1 edits, a pattern of %2 bytes matches everywhere", most,
                pattern_of(lce).size());
  Matches matches;
  for (std::size_t document = 0; document + 1 < lce.documents().size(); ++document)
    edit_search(lce, lce.documents().range(document), static_cast<std::int64_t>(most), matches,
                trace, progress);
  std::ranges::sort(matches, {}, [](const ApproximateMatch& match) { return match.range.end; });
  return matches;
}

}  // namespace

Collection with_pattern(const Collection& text, Bytes pattern) {
  Collection::Builder both(text.coding(), text.size() + pattern.size() + 2);
  for (std::size_t document = 0; document < text.documents().size(); ++document)
    both.add_document(text.documents().name(document),
                      text.bytes(text.documents().range(document)));
  both.add_document({}, pattern);
  return std::move(both).finish();
}

Matches find_with_mismatches(const Lce& lce, std::uint64_t most, const Progress& progress) {
  return kangaroo(lce, most, untraced, progress);
}

Matches find_with_mismatches(const Lce& lce, std::uint64_t most, Recording& trace) {
  return kangaroo(lce, most, trace, {});
}

Matches find_with_edits(const Lce& lce, std::uint64_t most, const Progress& progress) {
  return landau_vishkin(lce, most, untraced, progress);
}

Matches find_with_edits(const Lce& lce, std::uint64_t most, Recording& trace) {
  return landau_vishkin(lce, most, trace, {});
}

}  // namespace stringscope
