#pragma once

#include "spirv/compile.hpp"

namespace hexcone::spirv {

// The module as GLSL 3.30, by SPIRV-Cross. Each texture becomes a sampler of the same name.
std::string to_glsl(const Module& module);

}  // namespace hexcone::spirv
