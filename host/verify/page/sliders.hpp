#pragma once

#include "verify/page/terms.hpp"

namespace hexcone::page {

struct Span {
  double low;
  double high;
};

// What is worth showing of one component of an argument: its unit's range, within the domain.
Span span_of(const catalog::Entry& function, std::size_t argument, std::size_t component);

// A picture's sliders: `Slider` in web/types.d.ts. Each that is added gives its GLSL expression.
class Sliders {
 public:
  // With no step, it moves by hundredths, or by ones over a wide span.
  std::string add(const std::string& label, Span span, double start, double step = 0);
  // One for each component of an argument that is no colour.
  std::string add_amounts(const catalog::Entry& function, std::size_t argument);
  // Three for an sRGB colour that is a setting, such as a key.
  std::string add_colour(const catalog::Entry& function, std::size_t argument);

  const Json& data() const { return sliders_; }

 private:
  Json sliders_ = Json::array();
  std::size_t colours_ = 0;
};

}  // namespace hexcone::page
