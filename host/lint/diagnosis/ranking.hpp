#pragma once

#include "lint/diagnosis/compiled_function.hpp"

namespace hexcone::diagnosis {

struct Candidate {
  CompiledFunction* compiled = nullptr;
  const Conversion* conversion = nullptr;
  Conventions conventions{};
  double distance = 1;  // from 0, where every number agrees, to 1, where none is near
  foreign::Hint hint = foreign::Hint::None;
  Overlap constants{};
};

// For each conversion that the function can be, the conventions that bring it nearest on a few
// colours. It is quick, and rough.
std::vector<Candidate> candidates_for(CompiledFunction& compiled);

// For each of the cases, what a difference in each channel is multiplied by to be compared.
std::vector<Value> weights_for(const Conversion& conversion, std::span<const Case> cases);

}  // namespace hexcone::diagnosis
