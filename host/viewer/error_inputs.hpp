#pragma once

#include <string>

#include "verify/conformance/check.hpp"
#include "viewer/chart.hpp"

namespace hexcone::viewer {

// Empty if it has no such component. `whole` is the name of numbers that are no colour.
std::string component_name(const catalog::Quantity& quantity, const std::string& whole,
                           int component);

// The inputs of one function. Its first argument is swept, and all else is held by sliders.
class ErrorInputs {
 public:
  explicit ErrorInputs(const catalog::Entry& function);

  // Returns whether one moved. The second component has one only if it is asked for.
  bool sliders(bool holds_the_second);

  // Of a component of the first argument. It has no name if there is no such component.
  Axis axis(int component) const;
  // Where the second component is held, from 0 to 1.
  float height() const;

  // In rows from the top: the first component grows to the right, and the second upwards.
  kernel::Inputs square(int side) const;
  // The first component grows, alone or with the next two.
  kernel::Inputs line(int count, bool is_alone) const;

 private:
  void add(kernel::Inputs& inputs, glm::vec3 shares, int swept) const;

  conformance::Check check_;
  std::vector<glm::vec4> held_;   // for each argument. A colour is not yet premultiplied
  std::vector<glm::vec4> usual_;  // where they started
};

}  // namespace hexcone::viewer
