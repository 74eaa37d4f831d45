#include "verify/conformance/rules.hpp"

#include <cmath>
#include <glm/common.hpp>

namespace hexcone::conformance {
namespace {

bool is_grey(const Value& colour) { return colour.r == colour.g && colour.g == colour.b; }

// If it applies, the components from `first` to `last` lie in [low, high].
Limits where(bool applies, int first, int last, double low, double high) {
  Limits limits;
  for (int i = first; applies && i <= last; ++i) {
    limits.low[i] = low;
    limits.high[i] = high;
  }
  return limits;
}

// Each channel that was `end` is still `end`.
Limits keeps(double end, double tolerance, const Value& input) {
  Limits limits;
  for (int i = 0; i < 3; ++i) {
    if (input[i] != end) continue;
    limits.low[i] = end - tolerance;
    limits.high[i] = end + tolerance;
  }
  return limits;
}

Limits keeps_8_bit_codes(const Arguments& input) {
  Limits limits;
  for (int i = 0; i < 3; ++i) {
    const double code = std::rint(255 * input[0][i]);
    if (code < 0 || code > 255 || std::abs(255 * input[0][i] - code) > 1e-4) return {};
    limits.low[i] = std::nextafter((code - 0.5) / 255, 2);
    limits.high[i] = std::nextafter((code + 0.5) / 255, -1);
  }
  return limits;
}

}  // namespace

bool Rule::holds(const Arguments& input, const Value& result) const {
  const Limits allowed = limits(input);
  return glm::clamp(result, allowed.low, allowed.high) == result &&
         (!wants_whole_numbers || glm::floor(result) == result);
}

const Rule kGreysAreExact{
    "a grey's hue or saturation is not exactly 0",
    [](const Arguments& input) { return where(is_grey(input[0]), 0, 1, 0, 0); }};

const Rule kGreysHaveNoChroma{"a grey's a or b is not exactly 0", [](const Arguments& input) {
                                return where(is_grey(input[0]), 1, 2, 0, 0);
                              }};

const Rule kGreysAreKept{"a grey is changed", [](const Arguments& input) {
                           const bool is_denormal = std::abs(input[0].r) < 1e-37;
                           return where(is_grey(input[0]) && !is_denormal, 0, 2, input[0].r,
                                        input[0].r);
                         }};

const Rule kGreysAreNotSelected{"a grey is selected", [](const Arguments& input) {
                                  return where(is_grey(input[0]), 0, 0, 0, 0);
                                }};

const Rule kRedIsHueZero{"a red's hue is not exactly 0", [](const Arguments& input) {
                           return where(input[0].r > input[0].g && input[0].g == input[0].b, 0, 0,
                                        0, 0);
                         }};

const Rule kHueIsInOneTurn{"hue is outside [0, 1]",
                           [](const Arguments&) { return where(true, 0, 0, 0, 1); }};

const Rule kHueIsAboutInOneTurn{"hue is outside [0, 1]", [](const Arguments& input) {
                                  return where(!is_grey(input[0]), 0, 0, -kHueSlack, 1 + kHueSlack);
                                }};

const Rule kWithinHalfATurn{"a component is outside [-3, 3]", [](const Arguments&) {
                              return Limits{Value(-3), Value(3)};
                            }};

const Rule kInsideTheCube{"a channel is outside [0, 1]",
                          [](const Arguments&) { return where(true, 0, 3, 0, 1); }};

const Rule kBlackIsExact{"black is not 0",
                         [](const Arguments& input) { return keeps(0, 0, input[0]); }};

const Rule kWhiteIsExact{.breach = "white is not 1",
                         .limits = [](const Arguments& input) { return keeps(1, 0, input[0]); },
                         .holds_in_mediump = false};

const Rule kWhiteIsClose{.breach = "white is not within 1e-6 of 1",
                         .limits = [](const Arguments& input) { return keeps(1, 1e-6, input[0]); },
                         .holds_in_mediump = false};

const Rule k8BitCodesSurvive{.breach = "an 8-bit colour comes back changed",
                             .limits = keeps_8_bit_codes,
                             .holds_in_mediump = false};

const Rule kCodesAreWhole{.breach = "a code is not a whole number", .wants_whole_numbers = true};

const Rule kClearIsBlack{"alpha 0 does not give 0",
                         [](const Arguments& input) { return where(input[0].a == 0, 0, 3, 0, 0); }};

}  // namespace hexcone::conformance
