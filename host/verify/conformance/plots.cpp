#include "verify/conformance/plots.hpp"

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>
#include <limits>

namespace hexcone::conformance {
namespace {

constexpr double kNan = std::numeric_limits<double>::quiet_NaN();

// Each place is in the unit cube, which stands for the box of the usual inputs.
ErrorMap survey(Runner& runner, const Check& check, Precision precision,
                const std::vector<glm::dvec3>& places) {
  const std::vector<catalog::Type>& types = check.signature().arguments;
  Inputs inputs(types.size());
  for (std::size_t i = 0; i < types.size(); ++i) {
    for (const glm::dvec3& place : places) {
      // A second colour runs the other way, so that the two differ.
      const glm::dvec3 along = i == 0 ? place : glm::dvec3(place.z, 1 - place.x, 1 - place.y);
      const Box& box = check.method.usual.at(i);
      // A fourth component is at its top: for alpha, opaque.
      inputs[i].emplace_back(glm::mix(box.low, box.high, Value(along, 1)));
    }
  }
  return error_map_of(runner, check, precision, std::move(inputs));
}

}  // namespace

ErrorMap error_map_of(Runner& runner, const Check& check, Precision precision, Inputs inputs) {
  for (std::size_t i = 0; i < inputs.size(); ++i) {
    for (glm::vec4& value : inputs[i]) {
      for (int c = 0; c < 4; ++c) {
        if (precision == Precision::Mediump) value[c] = round_to_half(value[c]);
        if (c >= width(check.signature().arguments[i])) value[c] = 0;
      }
    }
  }
  ErrorMap result{std::move(inputs), {}, {}};
  result.results = runner.run(result.inputs);
  for (std::size_t row = 0; row < result.results.size(); ++row) {
    const Value actual = result.results[row];
    const Value expected = check.reference.evaluate(arguments_at(result.inputs, row));
    result.errors.push_back(is_finite(actual) ? check.method.measure(actual, expected) : kNan);
  }
  return result;
}

double ErrorMap::worst() const {
  if (std::ranges::any_of(errors, [](double error) { return std::isnan(error); })) return kNan;
  return std::ranges::max(errors);
}

ErrorMap error_map_of_slice(Runner& runner, const Check& check, Precision precision, int side,
                            double depth) {
  std::vector<glm::dvec3> places;
  for (int y = side - 1; y >= 0; --y) {
    for (int x = 0; x < side; ++x) {
      // On the grid, so that the slice passes through a grey.
      places.push_back(glm::dvec3(x, y, std::round(depth * (side - 1))) / (side - 1.0));
    }
  }
  return survey(runner, check, precision, places);
}

ErrorMap error_map_of_greys(Runner& runner, const Check& check, Precision precision, int count) {
  std::vector<glm::dvec3> places;
  places.reserve(static_cast<std::size_t>(count));
  for (int i = 0; i < count; ++i) places.emplace_back(i / (count - 1.0));
  return survey(runner, check, precision, places);
}

double heat(double error) {
  if (std::isnan(error)) return 1;
  return std::clamp((std::log10(error) - kColdestPower) / (kHottestPower - kColdestPower), 0.0,
                    1.0);
}

glm::vec3 heat_colour(double error) {
  if (std::isnan(error)) return {0, 1, 1};
  static const std::array<glm::vec3, 5> stops{{{0.02, 0.02, 0.08},
                                               {0.32, 0.09, 0.48},
                                               {0.74, 0.22, 0.36},
                                               {0.97, 0.56, 0.10},
                                               {1, 0.98, 0.70}}};
  const double place = heat(error) * (stops.size() - 1);
  const std::size_t below = std::min(static_cast<std::size_t>(place), stops.size() - 2);
  return glm::mix(stops[below], stops[below + 1], place - static_cast<double>(below));
}

}  // namespace hexcone::conformance
