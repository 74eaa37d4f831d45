#include "conformance/rules.hpp"

#include <cmath>
#include <glm/common.hpp>

namespace hexcone::conformance {
namespace {

bool is_grey(const Value& colour) { return colour.r == colour.g && colour.g == colour.b; }

// Whether each channel that was `end` is still `end`.
bool keeps(double end, double tolerance, const Value& input, const Value& result) {
  for (int i = 0; i < 3; ++i) {
    if (input[i] == end && std::abs(result[i] - end) > tolerance) return false;
  }
  return true;
}

bool keeps_8_bit_codes(const Arguments& input, const Value& result) {
  for (int i = 0; i < 3; ++i) {
    const double code = std::rint(255 * input[0][i]);
    if (code < 0 || code > 255 || std::abs(255 * input[0][i] - code) > 1e-4) return true;
  }
  for (int i = 0; i < 3; ++i) {
    if (std::rint(255 * result[i]) != std::rint(255 * input[0][i])) return false;
  }
  return true;
}

}  // namespace

const Rule kGreysAreExact{"a grey's hue or saturation is not exactly 0", true,
                          [](const Arguments& input, const Value& result) {
                            return !is_grey(input[0]) || (result.x == 0 && result.y == 0);
                          }};

const Rule kGreysHaveNoChroma{"a grey's a or b is not exactly 0", true,
                              [](const Arguments& input, const Value& result) {
                                return !is_grey(input[0]) || (result.y == 0 && result.z == 0);
                              }};

const Rule kGreysAreKept{"a grey is changed", true,
                         [](const Arguments& input, const Value& result) {
                           const bool is_denormal = std::abs(input[0].r) < 1e-37;
                           return !is_grey(input[0]) || is_denormal || result == input[0];
                         }};

const Rule kRedIsHueZero{"a red's hue is not exactly 0", true,
                         [](const Arguments& input, const Value& result) {
                           const bool is_red = input[0].r > input[0].g && input[0].g == input[0].b;
                           return !is_red || result.x == 0;
                         }};

const Rule kHueIsInOneTurn{
    "hue is outside [0, 1]", true,
    [](const Arguments&, const Value& result) { return result.x >= 0 && result.x <= 1; }};

const Rule kHueIsAboutInOneTurn{
    "hue is outside [0, 1]", true, [](const Arguments& input, const Value& result) {
      return is_grey(input[0]) || (result.x >= -kHueSlack && result.x <= 1 + kHueSlack);
    }};

const Rule kInsideTheCube{
    "a channel is outside [0, 1]", true,
    [](const Arguments&, const Value& result) { return glm::clamp(result, 0.0, 1.0) == result; }};

const Rule kBlackIsExact{"black is not 0", true, [](const Arguments& input, const Value& result) {
                           return keeps(0, 0, input[0], result);
                         }};

const Rule kWhiteIsExact{"white is not 1", false, [](const Arguments& input, const Value& result) {
                           return keeps(1, 0, input[0], result);
                         }};

const Rule kWhiteIsClose{
    "white is not within 1e-6 of 1", false,
    [](const Arguments& input, const Value& result) { return keeps(1, 1e-6, input[0], result); }};

const Rule k8BitCodesSurvive{"an 8-bit colour comes back changed", false, keeps_8_bit_codes};

const Rule kCodesAreWhole{
    "a code is not a whole number", true,
    [](const Arguments&, const Value& result) { return glm::floor(result) == result; }};

const Rule kClearIsBlack{"alpha 0 does not give 0", true,
                         [](const Arguments& input, const Value& result) {
                           return input[0].a != 0 || result == Value(0);
                         }};

}  // namespace hexcone::conformance
