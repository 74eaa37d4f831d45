#include "conformance/pairings.hpp"

#include <type_traits>
#include <utility>

#include "reference/hue_models.hpp"
#include "reference/srgb.hpp"

namespace hexcone::conformance {
namespace {

template <typename Number>
constexpr auto kTypeOf = static_cast<catalog::Type>(sizeof(Number) / sizeof(double));

template <typename Number>
Number narrow(const Value& value) {
  if constexpr (std::is_same_v<Number, double>) {
    return value.x;
  } else {
    return Number(value);
  }
}

Value widen(const glm::dvec3& value) { return {value, 0}; }

// Any function of doubles and glm vectors, as a Reference.
template <typename Result, typename... Parameters>
Reference by(Result (*function)(Parameters...)) {
  const auto call = [function]<std::size_t... kIndex>(const Arguments& arguments,
                                                      std::index_sequence<kIndex...>) {
    return widen(function(narrow<Parameters>(arguments[kIndex])...));
  };
  return {{{kTypeOf<Parameters>...}, kTypeOf<Result>}, [call](const Arguments& arguments) {
            return call(arguments, std::index_sequence_for<Parameters...>());
          }};
}

Method curve(const Measure& measure, const Rule& white) {
  return {curve_values, kAll16BitCodes, measure, {kBlackIsExact, white}};
}

std::vector<Pairing> make_pairings() {
  namespace ref = reference;
  const Method to_hue_model{colours,
                            kAll8BitColours,
                            hue_model_error,
                            {kGreysAreExact, kRedIsHueZero, kHueIsInOneTurn},
                            true};
  const Method from_hue_model{hue_coordinates, {}, colour_error, {}};
  const Method from_double_cone{hue_coordinates, {}, colour_error, {kInsideTheCube}};
  const Method exact_curve = curve(channel_error, kWhiteIsExact);
  return {
      {"hue_to_rgb", by(ref::hue_to_rgb), {hues, {}, colour_error, {kInsideTheCube}}},
      {"rgb_to_hcv", by(ref::rgb_to_hcv), to_hue_model},
      {"rgb_to_hsv", by(ref::rgb_to_hsv), to_hue_model},
      {"rgb_to_hsl", by(ref::rgb_to_hsl), to_hue_model},
      {"rgb_to_hcy", by(ref::rgb_to_hcy), to_hue_model},
      {"hcv_to_rgb", by(ref::hcv_to_rgb), from_hue_model},
      {"hsv_to_rgb", by(ref::hsv_to_rgb), from_hue_model},
      {"hsl_to_rgb", by(ref::hsl_to_rgb), from_double_cone},
      {"hcy_to_rgb", by(ref::hcy_to_rgb), from_double_cone},
      {"srgb_to_linear", by(ref::srgb_to_linear), exact_curve},
      {"linear_to_srgb", by(ref::linear_to_srgb), exact_curve},
      {"srgb_to_linear_signed", by(ref::srgb_to_linear_signed), exact_curve},
      {"linear_to_srgb_signed", by(ref::linear_to_srgb_signed), exact_curve},
      {"srgb_to_linear_fast", by(ref::srgb_to_linear), curve(encoded_error, kWhiteIsClose)},
      {"linear_to_srgb_fast", by(ref::linear_to_srgb), curve(channel_error, kWhiteIsClose)},
  };
}

}  // namespace

const std::vector<Pairing>& pairings() {
  static const std::vector<Pairing> all = make_pairings();
  return all;
}

}  // namespace hexcone::conformance
