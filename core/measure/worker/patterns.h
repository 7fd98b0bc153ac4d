#pragma once

#include <vector>

#include "core/base/positions.h"
#include "core/base/symbol.h"
#include "core/bits/word.h"
#include "core/measure/cases.h"

namespace stringscope {

/// The pattern of each query by its number, which is the same for every subject.
class ProbePatterns {
 public:
  ProbePatterns(Bytes text, const Probe& probe, std::uint64_t usual_length)
      : text_(text),
        given_(probe.patterns),
        length_(std::min<std::uint64_t>(probe.length == 0 ? usual_length : probe.length,
                                        text.size())) {}

  TextRange range(std::uint64_t query) const {
    const Word draw = scramble(scramble(length_) + query);
    return TextRange::of(Position(draw % (text_.size() - length_ + 1)), length_);
  }

  Bytes operator[](std::uint64_t query) const {
    return given_.empty() ? text_.substr(range(query).begin.value, length_)
                          : given_[query % given_.size()];
  }

  /// Copied out of the text, so that reading a pattern is no cache miss.
  std::vector<std::string> operator[](Interval queries) const {
    std::vector<std::string> patterns;
    for (std::uint64_t query = queries.begin; query < queries.end; ++query)
      patterns.emplace_back((*this)[query]);
    return patterns;
  }

  /// The same for all that ask the same queries of one text.
  std::string name() const {
    return given_.empty()
               ? std::to_string(length_)
               : "of " + std::to_string(std::hash<std::string>()(given_.front()) + given_.size());
  }

 private:
  Bytes text_;
  const std::vector<std::string>& given_;
  std::uint64_t length_;
};

}  // namespace stringscope
