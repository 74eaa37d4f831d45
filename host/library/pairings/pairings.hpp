#pragma once

#include <functional>
#include <map>
#include <string>

#include "library/catalog/catalog.hpp"

// Which reference belongs to which function.
namespace hexcone::pairings {

using catalog::Arguments;
using catalog::Value;
using Evaluate = std::function<Value(const Arguments&)>;

// What a function should give, in double precision.
struct Reference {
  catalog::Signature signature;
  Evaluate evaluate;
};

// By the function's name, without "hx_".
using Pairings = std::map<std::string, Reference>;
const Pairings& all_pairings();

// Refuses a function that has none.
const Reference& reference_of(const catalog::Entry& function);

// One operation of a chain, with what its rounding depends on.
struct Link {
  std::function<Value(const Value&)> evaluate;
  const catalog::Entry* function = nullptr;  // whose contract holds for it
  Arguments arguments{};                     // of that function, but for the colour
  double gain = 0;                           // or else the largest sum of its weights' sizes
  // The chains that it runs on the way, and on what.
  std::vector<std::vector<Link>> branches{};
  std::function<Value(const Value&)> into_branches{};
};

// Each call on the result of the one before. A stand-in takes the place of that call's reference.
Evaluate along(const catalog::Entries& calls, const catalog::Entry* replaced = nullptr,
               const Evaluate& stand_in = {});

}  // namespace hexcone::pairings
