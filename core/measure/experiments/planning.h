#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "core/base/positions.h"
#include "core/base/progress.h"
#include "core/base/symbol.h"
#include "core/measure/cases.h"

namespace stringscope {

/// What a plan is made for.
struct Occasion {
  /// As much of the user's text as is to be measured. Empty if the experiment has its own.
  Bytes text;
  bool is_full_size;
  const Progress& progress;
  std::optional<std::uint64_t> max_memory{};
};

Plan plan_kinds(const Occasion& occasion, const std::vector<std::string>& subjects);
Plan plan_hurkala(const Occasion& occasion);
Plan plan_navarro(const Occasion& occasion);
Plan plan_lakatos(const Occasion& occasion);
Plan plan_kristensen(const Occasion& occasion);
Plan plan_christiansen(const Occasion& occasion);

inline Figures given(const char* metric, std::uint64_t value) {
  return {{metric, Figure::exactly(value)}};
}

inline std::string with_setting(const std::string& spelling, const char* name,
                                std::uint64_t value) {
  return spelling + ':' + name + '=' + std::to_string(value);
}

/// `first`, and each `factor` times the one before, as far as `last`.
std::vector<std::uint64_t> growing(std::uint64_t first, std::uint64_t last, std::uint64_t factor);

/// A probe for each pattern length that the text has room for.
std::vector<Probe> probes_by_length(const std::string& table, const std::vector<Task>& tasks,
                                    const std::vector<std::uint64_t>& lengths,
                                    std::uint64_t text_size);

/// A probe for each band of occurrences, from 4^k to 4^(k+1) and below `most`, that patterns drawn
/// from the text fall in. Each pattern is the longest in its band, up to 32 bytes.
std::vector<Probe> probes_by_occurrences(const std::string& table, const std::vector<Task>& tasks,
                                         Bytes text, std::uint64_t most, const Progress& progress);

inline void append(std::vector<Probe>& probes, const std::vector<Probe>& more) {
  probes.insert(probes.end(), more.begin(), more.end());
}

}  // namespace stringscope
