#pragma once

#include "pipeline/filter/look.hpp"
#include "pipeline/ops/pictures.hpp"

namespace hexcone::tests {

// With amounts that do something. No 8-bit colour has the luma of the first colour.
inline filter::Step with_examples(filter::Step step) {
  const std::vector<filter::Parameter> parameters = parameters_of(step);
  for (std::size_t i = 0; i < parameters.size(); ++i) {
    const bool has_own = step.function != nullptr && step.function->contract->usual.contains(i + 1);
    const double number =
        has_own ? parameters[i].if_omitted.value().x : facts_of(parameters[i].unit).example;
    step.amounts[i] = parameters[i].colour_space
                          ? glm::dvec4(0.8 - 0.2 * static_cast<double>(i), 0.301, 0.1,
                                       has_opacity(step) ? 0.9 : 1)
                          : glm::dvec4(number);
  }
  return step;
}

// A whole filter that has the step. Those of masks need others beside them.
inline filter::Chain example_chain(const filter::Step& step) {
  const auto named = [](const char* name) { return with_examples(filter::known_steps().at(name)); };
  if (is_mask(step)) return {with_examples(step), named("sepia")};
  if (step.keyword == filter::Keyword::MaskInvert || step.keyword == filter::Keyword::MaskEnd)
    return {named("mask-hue"), named("opacity"), step, named("exposure")};
  return {with_examples(step)};
}

// Of a picture in sRGB, which may go beyond it if it is in floats.
inline image::Image with_filter(kernel::Gpu* gpu, const image::Image& picture,
                                const filter::Chain& chain, image::Notes& notes,
                                ops::Finish finish = {}) {
  finish.layout = picture.layout();
  const filter::Look look{.chain = chain,
                          .signal = picture.layout().is_float ? ops::Interval() : ops::kUnit};
  return whole(recoloured(gpu, strips_of(picture), lowered(look), notes, finish));
}

}  // namespace hexcone::tests
