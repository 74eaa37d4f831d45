#pragma once

#include "library/catalog/catalog.hpp"
#include "run/arithmetic/formulas.hpp"

namespace hexcone::generate {

// Adds a call of the function to the arguments' graph, as scalar operations with no call left.
arithmetic::Terms lower(const catalog::Catalog& catalog, const catalog::Definition& function,
                        const std::vector<arithmetic::Terms>& arguments);

}  // namespace hexcone::generate
