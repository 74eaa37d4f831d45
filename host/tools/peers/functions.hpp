#pragma once

#include "run/kernel/runner.hpp"
#include "tools/peers/families.hpp"
#include "tools/peers/matches.hpp"

namespace hexcone::peers {

struct FunctionTables {
  std::vector<TableRow> all;
  // Where a peer is cheaper, and keeps our bound on the unit range, at that precision.
  std::vector<TableRow> losses;
};

// Each form's counts, and its errors as `check --unit-range` finds them.
FunctionTables compare_functions(kernel::Gpu& gpu, const Families& families,
                                 const std::vector<Form>& forms);

}  // namespace hexcone::peers
