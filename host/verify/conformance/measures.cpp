#include "verify/conformance/measures.hpp"

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>

#include "library/reference/srgb.hpp"

namespace hexcone::conformance {
namespace {

double largest(const Value& value) {
  return std::max(std::max(value.x, value.y), std::max(value.z, value.w));
}

Value encoded(const Value& linear) { return {reference::linear_to_srgb(linear), linear.w}; }

}  // namespace

double channel_error(const Value& actual, const Value& expected) {
  return largest(glm::abs(actual - expected) / glm::max(glm::abs(expected), 1.0));
}

double colour_error(const Value& actual, const Value& expected) {
  return largest(glm::abs(actual - expected)) / std::max(largest(glm::abs(expected)), 1.0);
}

Measure relative_error(double least) {
  return [least](const Value& actual, const Value& expected) {
    return colour_error(actual / least, expected / least);
  };
}

double hue_model_error(const Value& actual, const Value& expected) {
  const double turns = actual.x - expected.x;
  return std::max(std::abs(turns - std::rint(turns)),
                  channel_error({expected.x, actual.y, actual.z, actual.w}, expected));
}

double polar_error(const Value& actual, const Value& expected) {
  return hue_model_error({actual.z, actual.x, actual.y, actual.w},
                         {expected.z, expected.x, expected.y, expected.w});
}

Measure in_units(double unit, const Measure& measure, bool has_hue) {
  if (unit == 1) return measure;
  return [measure, units = Value(unit, unit, has_hue ? 1 : unit, 1)](const Value& actual,
                                                                     const Value& expected) {
    return measure(actual / units, expected / units);
  };
}

double encoded_error(const Value& actual, const Value& expected) {
  return channel_error(encoded(actual), encoded(expected));
}

Measure code_error(const glm::dvec3& steps) {
  return [steps](const Value& actual, const Value& expected) {
    return largest(glm::max(glm::abs(actual - expected) - 0.5, 0.0) / Value(steps, 1));
  };
}

bool same_in_fp32(const Column& mediump, const Column& highp) {
  return std::ranges::equal(mediump, highp, [](const Value& a, const Value& b) {
    return is_finite(a) && is_finite(b) ? channel_error(a, b) < 1e-6 : is_finite(a) == is_finite(b);
  });
}

}  // namespace hexcone::conformance
