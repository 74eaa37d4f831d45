#include <algorithm>
#include <limits>

#include "hexcone/cpu.hpp"
#include "pipeline/filter/engines.hpp"

// What the shaders in this folder do, as chains of the CPU library.
namespace hexcone::filter {
namespace {

cpu::Operand operand_of(glm::vec4 numbers, int count) {
  return cpu::Operand::Numbers{{numbers.x, numbers.y, numbers.z, numbers.w},
                               static_cast<std::size_t>(count)};
}

void add_calls(cpu::Chain& chain, const catalog::Entries& calls) {
  for (const catalog::Entry* call : calls) chain.emplace_back(call->name());
}

void add_adjustment(cpu::Chain& chain, const Step& step) {
  glm::vec4 gain(1);
  glm::vec4 offset(0);
  glm::vec4 high(std::numeric_limits<float>::max());
  glm::vec4 low = -high;
  for (int i = 0; i < 3; ++i) {
    const catalog::Channel& channel = step.space->channels.at(static_cast<std::size_t>(i));
    const float amount = step.amounts.at(static_cast<std::size_t>(i)).x;
    offset[i] = amount;
    if (channel.name == "hue") continue;
    gain[i] = amount;
    offset[i] = static_cast<float>(channel.neutral * (1.0 - amount));
    const glm::vec2 limits = limits_of(step, static_cast<std::size_t>(i));
    low[i] = limits.x;
    high[i] = limits.y;
  }
  chain.push_back(cpu::steps::scale(operand_of(gain, 3), operand_of(offset, 3)));
  chain.push_back(cpu::steps::clamp(operand_of(low, 3), operand_of(high, 3)));
}

cpu::Chain cpu_chain_of(const Step& step) {
  const std::vector<Parameter> parameters = parameters_of(step);
  cpu::Chain chain;
  add_calls(chain, space_of(step).there);
  if (step.space) {
    add_adjustment(chain, step);
  } else {
    std::vector<cpu::Operand> operands;
    for (std::size_t i = 0; i < parameters.size(); ++i)
      operands.push_back(operand_of(step.amounts.at(i), parameters[i].width));
    chain.emplace_back(step.function->name(), operands);
  }
  add_calls(chain, result_space_of(step).back);
  if (step.clips) chain.push_back(cpu::steps::clamp(0, 1));
  if (has_opacity(step)) chain = {cpu::Step::faded(chain, step.amounts[0].a)};
  const glm::vec2 reach = encoded_domain_of(step);
  if (!step.clips) chain.insert(chain.begin(), cpu::steps::clamp(reach.x, reach.y));
  return chain;
}

// The library's own anaglyph takes only opaque bytes.
void join_in_floats(const image::Image& left, const image::Image& right, const Dubois& method) {
  const image::Layout floats{.has_alpha = true, .is_float = true};
  std::array eyes{image::Image(left.size(), floats), image::Image(left.size(), floats)};
  apply(cpu::steps::srgb_to_linear(), left.view(), eyes[0].view());
  apply(cpu::steps::srgb_to_linear(), right.view(), eyes[1].view());
  for (std::size_t i = 0; i < left.pixel_count(); ++i) {
    const float alpha = std::max(eyes[0].get(i).a, eyes[1].get(i).a);
    for (image::Image& eye : eyes) {
      const glm::vec4 light = eye.get(i);
      eye.set(i, {glm::vec3(light) * (alpha > 0 ? light.a / alpha : 1), alpha});
    }
  }
  apply({cpu::Step(method.shader().name(), {eyes[1].view()}), cpu::steps::linear_to_srgb()},
        eyes[0].view(), left.view());
}

}  // namespace

Recolour on_cpu(const Chain& chain, std::optional<int> dither_bits) {
  cpu::Chain steps;
  for (const Step& step : chain) std::ranges::move(cpu_chain_of(step), std::back_inserter(steps));
  return [steps, dither_bits](image::Image strip, int first_row) {
    cpu::Chain all = steps;
    if (dither_bits) {
      all.push_back(cpu::steps::dither(cpu::Operand::Position{static_cast<std::size_t>(first_row)},
                                       static_cast<float>(*dither_bits)));
    }
    apply(all, strip.view(), strip.view());
    return strip;
  };
}

Join on_cpu(const Dubois& method) {
  return [method](image::Image left, const image::Image& right) {
    if (left.layout() == image::Layout()) {
      cpu::anaglyph(left.bytes(), right.bytes(), left.bytes(),
                    {static_cast<cpu::Glasses>(method.glasses), method.neutral});
    } else {
      join_in_floats(left, right, method);
    }
    return left;
  };
}

}  // namespace hexcone::filter
