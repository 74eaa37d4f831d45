#pragma once

#include <glm/vec4.hpp>
#include <map>
#include <string>

#include "pipeline/filter/steps.hpp"

// GLSL 3.30 for filters and anaglyphs, on encoded RGBA. It is to follow the library's own.
namespace hexcone::filter {

using Uniforms = std::map<std::string, glm::vec4>;

// `vec4 filtered(vec4)`. The text does not depend on the amounts, which are uniforms.
std::string chain_source(const Chain& chain);
Uniforms chain_uniforms(const Chain& chain);

// `vec4 anaglyph(vec4 left, vec4 right)`, by one of the library's anaglyph functions.
std::string anaglyph_source(const catalog::Entry& method);

}  // namespace hexcone::filter
