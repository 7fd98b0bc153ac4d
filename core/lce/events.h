#pragma once

#include "core/base/trace.h"

// The steps of a longest common extension, on a string or a tree.

namespace stringscope {

/// With `offset` symbols known to agree, the next `span` were compared in one step, and `agreed` of
/// them were found to. A fingerprint of some `level` tells only all or nothing.
struct Leap {
  static constexpr std::string_view name = "leap";
  std::uint64_t offset;
  std::uint64_t span;
  std::uint64_t agreed;
  std::uint64_t level = 0;
  Variables variables() const {
    return {{"after", offset}, {"span", span}, {"agreed", agreed}, {"level", level}};
  }
};

/// The inverse suffix array gave the rows of both suffixes.
struct SuffixRows {
  static constexpr std::string_view name = "rows";
  Row first;
  Row second;
  Variables variables() const { return {{"first", first}, {"second", second}}; }
};

/// The least LCP value between them is in this row.
struct LcpMinimum {
  static constexpr std::string_view name = "minimum";
  Row row;
  std::uint64_t length;
  Variables variables() const { return {{"row", row}, {"length", length}}; }
};

/// The leaves of both suffixes in the suffix tree.
struct SuffixLeaves {
  static constexpr std::string_view name = "leaves";
  std::uint64_t first;
  std::uint64_t second;
  Variables variables() const { return {{"first", first}, {"second", second}}; }
};

/// Their nearest common ancestor, whose string has this length.
struct CommonAncestor {
  static constexpr std::string_view name = "ancestor";
  std::uint64_t node;
  std::uint64_t length;
  Variables variables() const { return {{"node", node}, {"length", length}}; }
};

/// After `offset` symbols, the table had the rest.
struct TableRead {
  static constexpr std::string_view name = "table";
  std::uint64_t offset;
  std::uint64_t length;
  Variables variables() const { return {{"after", offset}, {"length", length}}; }
};

}  // namespace stringscope
