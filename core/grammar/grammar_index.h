#pragma once

#include <optional>

#include "core/grammar/ancestry.h"
#include "core/grammar/border_tiers.h"
#include "core/text/kind.h"

namespace stringscope {

/// Christiansen and Ettienne's index on a signature grammar.
///
/// Its cuts lie between the children of each node, and have the number of the edge before them. The
/// left string of a cut is that one child, where the paper has all before it; so each occurrence is
/// found once, at the first cut that it crosses.
class GrammarIndex final : public Index {
 public:
  struct Parts {
    Grammar grammar;
    Ancestry ancestry;
    CutIndex cuts;
    /// With `tiers=all`.
    std::optional<BorderTiers> tiers;
  };

  GrammarIndex(Description description, Parts parts);

  const Grammar& grammar() const { return parts_.grammar; }
  const Ancestry& ancestry() const { return parts_.ancestry; }
  const CutIndex& cuts() const { return parts_.cuts; }
  const std::optional<BorderTiers>& tiers() const { return parts_.tiers; }
  static KarpRabin fingerprints_of(const Parameters& parameters);

  Sections structure() const override;
  void check_invariants(const Progress& progress) const override;

 private:
  void count_into(std::span<const Bytes> patterns, std::span<std::uint64_t> counts,
                  const Progress& progress) const override;
  void locate_into(std::span<const Bytes> patterns, std::uint64_t limit, const HitSink& sink,
                   const Progress& progress) const override;
  void extract_into(std::span<const TextRange> ranges, char* out) const override;
  std::uint64_t record_search(Bytes pattern, std::uint64_t limit, Recording& trace) const override;

  GrammarQuery query_for(Bytes pattern) const {
    return {grammar(), pattern, PatternPrints(function_, pattern)};
  }
  template <Tracer Trace, class Take>
  void find_nodes(const GrammarQuery& query, Trace& trace, const Progress& progress,
                  Take take) const;
  template <Tracer Trace, class Take>
  void find_positions(Bytes pattern, std::uint64_t limit, Trace& trace, const Progress& progress,
                      Take take) const;

  Parts parts_;
  KarpRabin function_;
};

Kind grammar_kind();

}  // namespace stringscope
