#pragma once

#include "lint/foreign/tokens.hpp"

namespace hexcone::foreign {

// WGSL or WESL in C's syntax, with `auto` for each type that it leaves out. vec3<f32> and the like
// must be one token by now. What is not understood is copied, for the compiler to refuse.
Tokens wgsl_as_c(Span tokens);

}  // namespace hexcone::foreign
