#pragma once

#include "run/arithmetic/machine.hpp"
#include "run/kernel/harness.hpp"
#include "run/spirv/cross.hpp"

namespace hexcone::kernel {

// A kernel in HLSL or GLSL 4.50, by way of glslang and SPIRV-Cross, as plain GLSL for the variant.
// At mediump, what GLSL source marks `highp` stays so. A model needs no translation.
Kernel translated(const Kernel& kernel, languages::Language language, const Variant& variant = {});

// The same source, ready to run under the variant's model.
arithmetic::Machine machine_of(const Kernel& kernel, const Variant& variant);

// A fragment shader that takes the arguments at locations from 0, as a GLSL kernel.
Kernel kernel_of_module(const spirv::Module& module, const Signature& signature,
                        spirv::Flavour flavour = spirv::Flavour::Desktop);

}  // namespace hexcone::kernel
