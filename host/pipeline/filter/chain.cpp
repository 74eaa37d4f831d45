#include "pipeline/filter/chain.hpp"

#include <fmt/format.h>

#include "base/embedded.hpp"
#include "base/text.hpp"
#include "pipeline/filter/statements.hpp"

namespace hexcone::filter {

std::string chain_source(const Chain& chain) {
  std::string uniforms;
  for (const auto& uniform : chain_uniforms(chain))
    uniforms += fmt::format("uniform vec4 {};\n", uniform.first);
  const catalog::Space& srgb = catalog::Spaces::built_in().all().front();
  return fill(
      text_of(embedded::filter_shaders(), "chain.glsl"),
      {{"UNIFORMS", uniforms}, {"STEPS", statements_of(chain, srgb, srgb, Amounts::AsUniforms)}});
}

Uniforms chain_uniforms(const Chain& chain) {
  Uniforms uniforms;
  for (std::size_t step = 0; step < chain.size(); ++step) {
    for (std::size_t i = 0; i < chain[step].amounts.size(); ++i)
      uniforms[uniform_name(step, i)] = chain[step].amounts[i];
  }
  return uniforms;
}

std::string anaglyph_source(const catalog::Entry& method) {
  return fill(text_of(embedded::filter_shaders(), "anaglyph.glsl"), {{"METHOD", method.name()}});
}

}  // namespace hexcone::filter
