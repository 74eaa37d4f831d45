#pragma once

#include <string>
#include <vector>

namespace hexcone {

using TableRow = std::vector<std::string>;

// The rows in aligned columns. A row's last cell is never padded, so it may hold colour codes.
std::string format_table(const std::vector<TableRow>& rows);

}  // namespace hexcone
