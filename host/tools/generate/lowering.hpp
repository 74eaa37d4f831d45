#pragma once

#include "arithmetic/formulas.hpp"
#include "catalog/catalog.hpp"

namespace hexcone::generate {

// Adds a call of the function to the arguments' graph, as scalar operations with no call left.
arithmetic::Terms lower(const catalog::Catalog& catalog, const catalog::Definition& function,
                        const std::vector<arithmetic::Terms>& arguments);

}  // namespace hexcone::generate
