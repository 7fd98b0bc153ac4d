#pragma once

#include <array>
#include <cstddef>

namespace stringscope {

/// The most queries that advance together, each in its own lane. Their waits for memory overlap,
/// and so many that the few which need extra rounds still keep each other company.
inline constexpr std::size_t max_lanes = 512;

template <class T>
using PerLane = std::array<T, max_lanes>;

}  // namespace stringscope
