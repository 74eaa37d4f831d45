#include "filter/chain.hpp"

#include <fmt/format.h>

#include "support/embedded.hpp"
#include "support/text.hpp"

namespace hexcone::filter {
namespace {

std::string amount_name(std::size_t step) { return fmt::format("amount{}", step); }

std::string step_expression(const Step& step, const std::string& amount) {
  if (step.function) return fmt::format("{}(colour, {}.x)", step.function->name(), amount);
  const catalog::Space& space = *step.space;
  const auto each = [&](const auto& of) {
    return fmt::format("vec3({:#}, {:#}, {:#})", of(space.channels[0]), of(space.channels[1]),
                       of(space.channels[2]));
  };
  const std::string adjusted =
      fmt::format("adjust({}, {}.xyz, {}, {}, {}, {})", nested_calls(space.there, "colour"), amount,
                  each([](const catalog::Channel& it) { return it.name == "hue" ? 1.0 : 0.0; }),
                  each([](const catalog::Channel& it) { return it.low; }),
                  each([](const catalog::Channel& it) { return it.neutral; }),
                  each([](const catalog::Channel& it) { return it.high; }));
  return fmt::format("clamp({}, 0.0, 1.0)", nested_calls(space.back, adjusted));
}

}  // namespace

std::string chain_source(const Chain& chain) {
  std::string uniforms;
  std::string steps;
  for (std::size_t i = 0; i < chain.size(); ++i) {
    uniforms += fmt::format("uniform vec4 {};\n", amount_name(i));
    steps += fmt::format("  colour = {};\n", step_expression(chain[i], amount_name(i)));
  }
  return fill(text_of(embedded::filter_shaders(), "chain.glsl"),
              {{"UNIFORMS", uniforms}, {"STEPS", steps}});
}

Uniforms chain_uniforms(const Chain& chain) {
  Uniforms uniforms;
  for (std::size_t i = 0; i < chain.size(); ++i) uniforms[amount_name(i)] = {chain[i].amounts, 0};
  return uniforms;
}

std::string anaglyph_source(const catalog::Entry& method) {
  return fill(text_of(embedded::filter_shaders(), "anaglyph.glsl"), {{"METHOD", method.name()}});
}

}  // namespace hexcone::filter
