#pragma once

#include "pipeline/filter/steps.hpp"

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

}  // namespace hexcone::tests
