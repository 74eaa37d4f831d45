#pragma once

#include "pipeline/filter/look.hpp"
#include "pipeline/ops/pictures.hpp"

namespace hexcone::tests {

// With amounts that do something.
inline filter::Step with_examples(filter::Step step) {
  const std::vector<filter::Parameter> parameters = parameters_of(step);
  for (std::size_t i = 0; i < parameters.size(); ++i) {
    step.amounts[i] = parameters[i].colour_space
                          ? glm::vec4(0.8, 0.3, 0.1, 0.9)
                          : glm::vec4(static_cast<float>(facts_of(parameters[i].unit).example));
  }
  return step;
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
