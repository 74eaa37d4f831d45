#pragma once

#include "conformance/harness.hpp"

namespace hexcone::conformance {

// A kernel in HLSL or GLSL 4.50, by way of glslang and SPIRV-Cross, as plain GLSL for the variant.
// At mediump, what GLSL source marks `highp` stays so.
Kernel translated(const Kernel& kernel, catalog::Language language, const Variant& variant = {});

}  // namespace hexcone::conformance
