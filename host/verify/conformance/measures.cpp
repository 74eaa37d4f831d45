#include "verify/conformance/measures.hpp"

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>
#include <glm/geometric.hpp>

#include "library/reference/hue_models.hpp"
#include "library/reference/perceptual.hpp"
#include "library/reference/srgb.hpp"
#include "library/reference/video.hpp"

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

namespace {

double error_after(double (*encode)(double), const Value& actual, const Value& expected) {
  const auto signal = [&](const Value& it) {
    return Value(encode(it.r), encode(it.g), encode(it.b), 0);
  };
  return channel_error(signal(actual), signal(expected));
}

}  // namespace

double pq_error(const Value& actual, const Value& expected) {
  return error_after(reference::encode_pq, actual, expected);
}

double hlg_error(const Value& actual, const Value& expected) {
  return error_after(reference::encode_hlg, actual, expected);
}

Measure as_colours(const std::function<glm::dvec3(glm::dvec3)>& to_colour) {
  return [=](const Value& actual, const Value& expected) {
    const double chroma = reference::rgb_to_hcv(to_colour(expected)).y;
    double worst = std::max(6 * chroma, 1e-9) * std::abs(std::remainder(actual.x - expected.x, 1));
    for (int i = 1; i < 3; ++i) {
      Value moved = expected;
      moved[i] = actual[i];
      worst = std::max({worst, 1e-9 * std::abs(actual[i] - expected[i]),
                        colour_error({to_colour(moved), 0}, {to_colour(expected), 0})});
    }
    return worst;
  };
}

Measure distance_in_oklab(const glm::dmat3& to_rec709) {
  return [=](const Value& actual, const Value& expected) {
    return glm::distance(reference::linear_to_oklab(to_rec709 * glm::dvec3(actual)),
                         reference::linear_to_oklab(to_rec709 * glm::dvec3(expected)));
  };
}

Measure picker_error(bool ends_in_white) {
  return [=](const Value& actual, const Value& expected) {
    const double room = ends_in_white ? std::clamp(10 * (1 - expected.z), 1e-6, 1.0) : 1;
    const double vividness = std::clamp(10 * expected.y * room, 1e-6, 1.0);
    return std::max({vividness * std::abs(std::remainder(actual.x - expected.x, 1)),
                     room * std::abs(actual.y - expected.y), std::abs(actual.z - expected.z)});
  };
}

double prepared_turn_error(const Value& actual, const Value& expected) {
  double worst = 0;
  for (int i = 0; i < 3; ++i)
    worst = std::max(worst, hue_model_error({actual[i] / 6, 0, 0, 0}, {expected[i] / 6, 0, 0, 0}));
  return worst;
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
