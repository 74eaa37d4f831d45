#pragma once

#include "run/arithmetic/formulas.hpp"
#include "run/arithmetic/module.hpp"

namespace hexcone::arithmetic {

using Values = std::map<Word, Terms>;

// The result of an instruction that neither branches nor touches a variable.
Terms compute(Graph& graph, const ParsedModule& module, const Values& values,
              const Instruction& instruction);

}  // namespace hexcone::arithmetic
