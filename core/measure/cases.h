#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "core/measure/comparison.h"

namespace stringscope {

enum class Task {
  build,  ///< Time, by phase too; peak memory; size by part.
  count,
  locate,  ///< Of drawn patterns, at most `most_located` occurrences each.
  lines,   ///< Locate, and read the line of each occurrence.
  extract,
  accesses,
  search_memory,
  lz_types,
  splits,
  grammar_size,
  lce,
  profile,  ///< This and the next need no subject.
  reversal
};

inline constexpr std::uint64_t most_located = 1000;

/// What to measure for one row of a table.
struct Probe {
  std::string table;
  std::vector<Task> tasks;
  /// Of the patterns, or of the extensions in a text of one letter. 0 leaves it to each task.
  std::uint64_t length = 0;
  /// If there are any, they are located in full, and counted too unless there is a `length`. Other
  /// patterns are drawn from the text.
  std::vector<std::string> patterns{};
  /// What the row says before anything is measured.
  Figures given{};
  /// Whether each query meets an index that was just opened, with nothing in its cache.
  bool is_cold = false;
};

/// A generated text or, without a generator, the start of the user's.
struct CaseText {
  std::string generator{};
  std::uint64_t size = 0;

  auto operator<=>(const CaseText&) const = default;
};

/// The work of one child process: it builds one subject on one text, and answers its probes.
struct Case {
  std::string subject;
  CaseText text;
  std::vector<Probe> probes;
  /// Empty for the subject.
  std::string series{};
};

struct Plan {
  std::vector<Case> cases{};
  std::vector<Plot> plots{};
};

/// How long measuring may take, and how much memory.
struct Budget {
  /// A timed round has as many queries as fill this.
  double round_seconds = 0.004;
  /// A build, or a slow round, is not repeated once its runs have taken this long.
  double repeat_seconds = 0.5;
  double case_seconds = 60;
  std::optional<std::uint64_t> memory{};
};

}  // namespace stringscope
