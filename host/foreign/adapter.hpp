#pragma once

#include <optional>

#include "conformance/method.hpp"
#include "foreign/prototype.hpp"

namespace hexcone::foreign {

// The shape that a function is wanted in.
struct Wanted {
  kernel::Signature signature;
  bool is_per_channel = false;  // then a scalar function serves, called three times
  conformance::HuePlaces hue{};
  double hue_unit = 1;  // one turn, as the function counts
};

struct Adapter {
  std::string source;
  int distance = 0;  // 0 if the signatures are the same; of overloads, the nearest is taken
};

// A function called `name` of the wanted shape that calls the given one, if that can be done.
// A colour may be a vec3, a vec4 or three scalars; the result is returned or an `out` parameter.
std::optional<Adapter> adapt(const Prototype& function, const Wanted& wanted,
                             languages::Language language, const std::string& name);

}  // namespace hexcone::foreign
