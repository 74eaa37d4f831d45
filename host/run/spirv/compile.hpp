#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "base/files.hpp"

// glslang, as a library. Source that it refuses throws an InputError with its log.
namespace hexcone::spirv {

using Module = std::vector<std::uint32_t>;

enum class Stage { Fragment, Compute };

// Throws if this build has none.
void require_glslang();

// The entry point is `main`.
Module compile_glsl(const std::string& source, Stage stage);
Module compile_hlsl(const std::string& source, Stage stage);

// Gives the file that an #include names, in the file named `parent`, at a depth from 1.
using Includer =
    std::function<TextFile(const std::string& name, const std::string& parent, std::size_t depth)>;

struct Preprocessed {
  std::string text;  // with `#line N "name"` wherever the file changes
  std::string complaints;
};

// It goes on after an error. The source has no #version line.
Preprocessed preprocess(const TextFile& source, bool is_hlsl, const std::string& preamble,
                        const Includer& include);

}  // namespace hexcone::spirv
