#include "filter/chain.hpp"

#include <fmt/format.h>

#include "support/embedded.hpp"
#include "support/text.hpp"

namespace hexcone::filter {
namespace {

std::string amount_name(std::size_t step, std::size_t parameter) {
  return fmt::format("amount{}_{}", step, parameter);
}

std::string adjusted(const Step& step, const std::string& channels, const std::string& amounts) {
  const auto each = [&](const auto& of) {
    return fmt::format("vec3({:#}, {:#}, {:#})", of(0U), of(1U), of(2U));
  };
  return fmt::format(
      "adjust({}, vec3({}), {}, {}, {}, {})", channels, amounts,
      each([&](std::size_t i) { return step.space->channels[i].name == "hue" ? 1.0 : 0.0; }),
      each([&](std::size_t i) { return limits_of(step, i).x; }),
      each([&](std::size_t i) { return step.space->channels[i].neutral; }),
      each([&](std::size_t i) { return limits_of(step, i).y; }));
}

std::string step_expression(const Step& step, std::size_t index) {
  const std::vector<Parameter> parameters = parameters_of(step);
  std::string amounts;
  for (std::size_t i = 0; i < parameters.size(); ++i)
    amounts += fmt::format(", {}.{:.{}}", amount_name(index, i), "xyz", parameters[i].width);
  const std::string channels = nested_calls(space_of(step).there, "colour");
  const std::string changed =
      step.space ? adjusted(step, channels, amounts.substr(2))
                 : fmt::format("vec3({}({}{}))", step.function->name(), channels, amounts);
  std::string result = nested_calls(result_space_of(step).back, changed);
  if (step.clips) result = fmt::format("clamp({}, 0.0, 1.0)", result);
  return has_opacity(step) ? fmt::format("mix(colour, {}, {}.a)", result, amount_name(index, 0))
                           : result;
}

}  // namespace

std::string chain_source(const Chain& chain) {
  std::string uniforms;
  std::string steps;
  for (const auto& uniform : chain_uniforms(chain))
    uniforms += fmt::format("uniform vec4 {};\n", uniform.first);
  for (std::size_t i = 0; i < chain.size(); ++i)
    steps += fmt::format("  colour = {};\n", step_expression(chain[i], i));
  return fill(text_of(embedded::filter_shaders(), "chain.glsl"),
              {{"UNIFORMS", uniforms}, {"STEPS", steps}});
}

Uniforms chain_uniforms(const Chain& chain) {
  Uniforms uniforms;
  for (std::size_t step = 0; step < chain.size(); ++step) {
    for (std::size_t i = 0; i < chain[step].amounts.size(); ++i)
      uniforms[amount_name(step, i)] = chain[step].amounts[i];
  }
  return uniforms;
}

std::string anaglyph_source(const catalog::Entry& method) {
  return fill(text_of(embedded::filter_shaders(), "anaglyph.glsl"), {{"METHOD", method.name()}});
}

}  // namespace hexcone::filter
