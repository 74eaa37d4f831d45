#pragma once

#include "library/reference/displays.hpp"
#include "verify/conformance/choices.hpp"

namespace hexcone::conformance {

inline Pairings displays_pairings() {
  const Choices close = curve({kBlackIsExact, kWhiteIsClose});
  const Choices keeps_ends{.rules = {kBlackIsExact, kWhiteIsClose}};
  const auto encode = [](glm::dvec3 rgb, double exponent) {
    return reference::signed_power(rgb, 1 / exponent);
  };
  return {
      {"linear_to_bt1886", each_channel(reference::encode_bt1886), close},
      {"bt1886_to_linear", each_channel(reference::decode_bt1886), close},
      {"linear_to_gamma", by(encode), keeps_ends},
      {"gamma_to_linear", by(reference::signed_power), keeps_ends},
      {"hlg_to_display",
       by(reference::hlg_to_display),
       {.measure = relative_error(100), .rules = {kBlackIsExact}}},
  };
}

}  // namespace hexcone::conformance
