#pragma once

#include "run/spirv/compile.hpp"

namespace hexcone::spirv {

enum class Flavour {
  Desktop,    // GLSL 3.30
  Es,         // ES 3.00, with no precision qualifiers
  EsMediump,  // ES 3.00, with `highp` on what the module does not mark as relaxed
};

// A fragment module as GLSL to paste into another shader, by SPIRV-Cross. Its entry point becomes
// `hx_main`. Its inputs and output become `hx_in0`, `hx_in1`... and `hx_out0`, left undeclared.
std::string to_glsl(const Module& module, Flavour flavour);

}  // namespace hexcone::spirv
