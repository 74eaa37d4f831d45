#pragma once

#include "library/pairings/pairings.hpp"
#include "pipeline/ops/op.hpp"

// The back end in double precision. Give it the list as it was lowered, so that it checks the
// passes.
namespace hexcone::ops {

pairings::Link link_of(const Op& op);
std::vector<pairings::Link> links_of(const Ops& ops);

catalog::Value evaluate(const std::vector<pairings::Link>& links, catalog::Value colour);

}  // namespace hexcone::ops
