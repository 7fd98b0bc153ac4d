#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "core/measure/cases.h"

// What passes between a comparison and its worker, which is the same program started again. The
// worker reads a job from standard input, maps the text, and writes a line for each probe.

namespace stringscope {

inline constexpr const char* worker_flag = "--measuring-worker";
inline constexpr int text_descriptor = 3;

struct Job {
  Case work;
  Budget budget;
};

/// A digest of the answer to each of the first queries, by the sort of query.
using Answers = std::map<std::string, std::vector<std::uint64_t>>;

struct Findings {
  Figures figures{};
  Answers answers{};
  /// Why this probe and all later ones have no results.
  std::string failure{};
};

std::string encode_job(const Job& job);
Job decode_job(std::string_view bytes);

/// With no line end in it.
std::string encode_findings(const Findings& findings);
Findings decode_findings(std::string_view line);

}  // namespace stringscope
