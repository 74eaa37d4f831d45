#pragma once

#include "pipeline/ops/op.hpp"

namespace hexcone::ops {

// Drops each clamp and watch that no colour reaches, and mirrors only where there are negatives.
// What is left does not depend on any amount.
Ops without_needless(const Ops& ops);

// The same, and then joins matrices and cancels inverses.
Ops optimised(const Ops& ops);

}  // namespace hexcone::ops
