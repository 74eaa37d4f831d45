#pragma once

#include "library/languages/language.hpp"
#include "pipeline/ops/statements.hpp"
#include "run/kernel/harness.hpp"

// The back end for shaders: a function that runs the operations, with what it needs.
namespace hexcone::ops {

struct SnippetOptions {
  std::string name;
  std::string comment{};  // whole lines
  languages::Language language = languages::Language::Glsl;
  languages::Floats floats = languages::Floats::Full;
  catalog::Entries others{};  // to have beside it
};

// Of the list as it is. Its source is ready to paste. Throws if it has a LUT that cannot be written
// in the language.
kernel::Kernel snippet_of(const Pipeline& pipeline, const SnippetOptions& options);

// GLSL 3.30 of `vec4 recoloured(vec4)`, to follow the library's functions that it calls.
struct OwnShader {
  std::string source;
  Uniforms uniforms;
  std::vector<kernel::Texels> textures;
};

OwnShader own_shader(const Ops& ops, Amounts amounts);

}  // namespace hexcone::ops
