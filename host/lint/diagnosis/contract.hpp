#pragma once

#include "lint/diagnosis/conversions.hpp"
#include "lint/diagnosis/finding.hpp"
#include "verify/conformance/results.hpp"

// Someone's function, held to the contract that ours has.
namespace hexcone::diagnosis {

// Less what is only the library's convention. `entry` picks a cheaper form's own contract.
conformance::Check contract_for(const Conversion& conversion, const catalog::Entry* entry,
                                std::optional<double> tolerance, bool only_unit_range);

// How a row misses it, beyond what `known` says already. The inputs and results are its first ones.
std::vector<Finding> misses_of(const conformance::Check& check, const conformance::Row& row,
                               const kernel::Inputs& inputs, const kernel::Column& results,
                               const std::vector<Finding>& known, bool has_epsilon);

}  // namespace hexcone::diagnosis
