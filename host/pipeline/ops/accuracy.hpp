#pragma once

#include <optional>

#include "pipeline/ops/passes.hpp"

// Measures a pipeline's error on the CPU, and spends what a bit depth allows on cheaper functions.
namespace hexcone::ops {

struct Compiled {
  Pipeline pipeline;
  double error = 0;      // the worst that was found, by pairings::distance_in
  bool is_exact = true;  // no cheaper form was taken
};

// With `bits`, it is the cheapest list that was found within half a code at that depth. Throws
// if not even the exact one is.
Compiled compile(const Pipeline& lowered, std::optional<int> bits = {}, Aim aim = Aim::Fewest);

// Where each channel of an RGB lies when a pipeline is measured or verified.
Interval tried_signal(const Pipeline& pipeline);

}  // namespace hexcone::ops
