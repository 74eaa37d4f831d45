#pragma once

#include "run/arithmetic/graph.hpp"
#include "run/spirv/compile.hpp"

namespace hexcone::arithmetic {

// Adds a fragment shader to the graph, with its calls inlined, and gives the four components of its
// output. In a model of fp16, `keeps_highp` leaves in fp32 what the module does not mark as
// relaxed.
std::array<Id, 4> flatten(Graph& graph, const spirv::Module& module, bool keeps_highp);

}  // namespace hexcone::arithmetic
