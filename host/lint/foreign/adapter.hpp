#pragma once

#include <optional>

#include "lint/foreign/channel_encoding.hpp"
#include "lint/foreign/prototype.hpp"

namespace hexcone::foreign {

// The shape that a function is wanted in.
struct CallShape {
  kernel::Signature signature;
  bool is_per_channel = false;  // then a scalar function serves, called three times
  Conventions conventions{};
};

struct Adapter {
  std::string source;
  kernel::Signature signature;
  int distance = 0;  // 0 if the signatures are the same; of overloads, the nearest is taken
  bool is_by_channel = false;
  std::size_t declaration = 0;  // of the function
};

// A function called `name` of the wanted shape that calls the given one, if that can be done.
// A colour may be a vec3, a vec4, three scalars, one and a vec2, or a structure, and a result may
// leave out the alpha. It is returned or an `out` parameter.
std::optional<Adapter> adapt(const Prototype& function, const CallShape& wanted,
                             languages::Language language, const std::string& name);

}  // namespace hexcone::foreign
