#pragma once

#include <cstdint>
#include <string>
#include <vector>

// glslang, as a library. Source that it refuses throws an InputError with its log.
namespace hexcone::spirv {

using Module = std::vector<std::uint32_t>;

enum class Stage { Fragment, Compute };

// The entry point is `main`.
Module compile_glsl(const std::string& source, Stage stage);
Module compile_hlsl(const std::string& source, Stage stage);

}  // namespace hexcone::spirv
