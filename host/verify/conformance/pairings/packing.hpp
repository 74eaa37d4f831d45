#pragma once

#include "library/reference/packing.hpp"
#include "verify/conformance/choices.hpp"

namespace hexcone::conformance {

inline Pairings packing_pairings() {
  // Next to a step of alpha, either side of it is right. The round trip holds there too.
  const auto is_clear_of_a_step = [](glm::dvec4 (*pack)(glm::dvec3)) {
    return [=](const Arguments& it, Precision precision) {
      const double margin = precision == Precision::Highp ? 1e-4 : 2e-3;
      return pack(it[0] * (1 - margin)).a == pack(it[0] * (1 + margin)).a;
    };
  };
  const auto is_clear_in_rgbe = [=](const Arguments& it, Precision precision) {
    const double high = std::max({it[0].r, it[0].g, it[0].b});
    return (high == 0 || high > 1e-26) &&
           is_clear_of_a_step(reference::linear_to_rgbe)(it, precision);
  };
  return {
      {"rgb_to_cmyk",
       by(reference::rgb_to_cmyk),
       {.rules = {kInsideTheCube}, .divides_by_differences = true}},
      {"cmyk_to_rgb", by(reference::cmyk_to_rgb), inside_the_cube()},
      {"linear_to_rgbm",
       by(reference::linear_to_rgbm),
       {.rules = {kInsideTheCube}, .is_well_posed = is_clear_of_a_step(reference::linear_to_rgbm)}},
      {"rgbm_to_linear", by(reference::rgbm_to_linear)},
      {"linear_to_rgbe", by(reference::linear_to_rgbe), {.is_well_posed = is_clear_in_rgbe}},
      {"rgbe_to_linear", by(reference::rgbe_to_linear), {.measure = relative_error(1e-6)}},
  };
}

}  // namespace hexcone::conformance
