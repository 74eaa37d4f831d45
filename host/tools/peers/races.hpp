#pragma once

#include "run/kernel/runner.hpp"
#include "tools/peers/families.hpp"
#include "tools/peers/matches.hpp"

// Tables of counts and of both timings.
namespace hexcone::peers {

// Where a peer has no way back, ours is used.
std::vector<TableRow> race_round_trips(kernel::Gpu& gpu, const Families& families,
                                       const std::vector<Form>& forms);

std::vector<TableRow> race_edits(kernel::Gpu& gpu, const Families& families);

// Each function beside its cheaper approximations.
std::vector<TableRow> race_approximations(kernel::Gpu& gpu, const Families& families);

}  // namespace hexcone::peers
