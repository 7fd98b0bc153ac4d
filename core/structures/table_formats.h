#pragma once

#include <functional>

#include "core/structures/structure.h"

namespace stringscope {

enum class TableFormat { plain, json, csv, markdown, tex };

/// Throws an `Error` that lists the choices.
TableFormat find_table_format(std::string_view name);

void write_table(const Table& table, Structure structure, Conventions conventions,
                 TableFormat format, const std::function<void(std::string_view)>& write);

/// Whether its first line is one that `write_table` starts a CSV table with.
bool has_csv_header(std::string_view printout);

}  // namespace stringscope
