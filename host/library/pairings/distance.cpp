#include "library/pairings/distance.hpp"

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>
#include <limits>

namespace hexcone::pairings {

Distance distance_in(const catalog::Space& space, bool has_alpha) {
  if (has_alpha) {
    return [of_colour = distance_in(space)](const Value& actual, const Value& expected) {
      return std::max(of_colour(actual, expected), std::abs(actual.a - expected.a));
    };
  }
  if (space.hue_channel() >= 0 || space.channels.size() == 4) {
    return [&back = reference_of(*space.from_model.at(0)).evaluate,
            inner = distance_in(*space.parent)](const Value& actual, const Value& expected) {
      return inner(back({actual}), back({expected}));
    };
  }
  glm::dvec3 unit(space.scale);
  for (int i = 0; i < 3 && space.is_codes; ++i) {
    const catalog::Channel& channel = space.channels[static_cast<std::size_t>(i)];
    unit[i] = channel.high - channel.low;
  }
  return [unit, rounding = space.is_codes ? 0.5 : 0](const Value& actual, const Value& expected) {
    if (!catalog::is_finite(actual)) return std::numeric_limits<double>::infinity();
    const glm::dvec3 off = (glm::dvec3(abs(actual - expected)) - rounding) / unit;
    const glm::dvec3 size = glm::dvec3(abs(expected)) / unit;
    return std::max({off.x, off.y, off.z, 0.0}) / std::max({size.x, size.y, size.z, 1.0});
  };
}

}  // namespace hexcone::pairings
