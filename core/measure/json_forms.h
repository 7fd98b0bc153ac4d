#pragma once

#include <nlohmann/json.hpp>

#include "core/measure/comparison.h"

// For this folder alone: figures in JSON, as both a saved comparison and a worker write them.

namespace stringscope {

nlohmann::ordered_json figures_to_json(const Figures& figures);
/// Throws an `Error`, or nlohmann's exceptions.
Figures figures_from_json(const nlohmann::json& figures);

}  // namespace stringscope
