#include "conformance/pairings.hpp"

#include "conformance/adapt.hpp"
#include "reference/anaglyph.hpp"
#include "reference/codes.hpp"
#include "reference/css.hpp"
#include "reference/hue_models.hpp"
#include "reference/srgb.hpp"
#include "reference/xyz.hpp"

namespace hexcone::conformance {
namespace {

Pairing from_codes(const std::string& name, double black, glm::ivec3 white) {
  Method method{[=] { return whole_codes(white); }, {}, channel_error, {kInsideTheCube}};
  method.usual_high = white;
  return {name, by([=](glm::dvec3 codes) {
            return reference::codes_to_linear(codes, {black, white});
          }),
          method};
}

Pairing to_codes(const std::string& name, double black, glm::dvec3 white) {
  Method method{curve_values, kAll16BitCodes, code_error(white - black), {kCodesAreWhole}};
  method.rounds = true;
  return {name, by([=](glm::dvec3 rgb) {
            return reference::linear_to_unrounded_codes(rgb, {black, white});
          }),
          method};
}

Reference dubois(const reference::Glasses& glasses, bool neutral) {
  return by([=](glm::dvec3 left, glm::dvec3 right) {
    return reference::dubois(left, right, glasses, neutral);
  });
}

Method curve(const Measure& measure, const Rule& white) {
  return {curve_values, kAll16BitCodes, measure, {kBlackIsExact, white}};
}

std::vector<Pairing> core_pairings() {
  namespace ref = reference;
  const Method to_hue_model{colours,         kAll8BitColours,
                            hue_model_error, {kGreysAreExact, kRedIsHueZero, kHueIsInOneTurn},
                            {{}, 0},         true};
  Method to_hwb = to_hue_model;
  to_hwb.rules = {kRedIsHueZero, kHueIsInOneTurn};
  to_hwb.hue.is_grey = [](const Value& hwb) { return hwb.y + hwb.z >= 1; };
  const HuePlaces takes_hue{{{0, 0}}};
  const Method from_hue_model{hue_coordinates, {}, colour_error, {}, takes_hue};
  const Method from_double_cone{hue_coordinates, {}, colour_error, {kInsideTheCube}, takes_hue};
  const Method exact_curve = curve(channel_error, kWhiteIsExact);
  const Method premultiplied{premultiplied_colours, {}, channel_error, {kClearIsBlack}};
  const Method colour_space{colours, kAll8BitColours, colour_error, {}};
  const Method stereo{colour_pairs, {}, colour_error, {kInsideTheCube}};
  const Method plain_stereo{colour_pairs, {}, colour_error, {}};
  const Method filter{colours_and_amounts, {}, colour_error, {kInsideTheCube}};
  return {
      {"hue_to_rgb", by(ref::hue_to_rgb), {hues, {}, colour_error, {kInsideTheCube}, takes_hue}},
      {"rgb_to_hcv", by(ref::rgb_to_hcv), to_hue_model},
      {"rgb_to_hsv", by(ref::rgb_to_hsv), to_hue_model},
      {"rgb_to_hsl", by(ref::rgb_to_hsl), to_hue_model},
      {"rgb_to_hcy", by(ref::rgb_to_hcy), to_hue_model},
      {"hcv_to_rgb", by(ref::hcv_to_rgb), from_hue_model},
      {"hsv_to_rgb", by(ref::hsv_to_rgb), from_hue_model},
      {"hsl_to_rgb", by(ref::hsl_to_rgb), from_double_cone},
      {"hcy_to_rgb", by(ref::hcy_to_rgb), from_double_cone},
      {"rgb_to_hcy709", by(ref::rgb_to_hcy709), to_hue_model},
      {"hcy709_to_rgb", by(ref::hcy709_to_rgb), from_double_cone},
      {"rgb_to_hwb", by(ref::rgb_to_hwb), to_hwb},
      {"hwb_to_rgb", by(ref::hwb_to_rgb), from_hue_model},
      {"srgb_to_linear_rough", by(ref::srgb_to_linear), curve(encoded_error, kWhiteIsClose)},
      {"linear_to_srgb_rough", by(ref::linear_to_srgb), curve(channel_error, kWhiteIsClose)},
      {"srgb_to_linear", by(ref::srgb_to_linear), exact_curve},
      {"linear_to_srgb", by(ref::linear_to_srgb), exact_curve},
      {"srgb_to_linear_signed", by(ref::srgb_to_linear_signed), exact_curve},
      {"linear_to_srgb_signed", by(ref::linear_to_srgb_signed), exact_curve},
      {"srgb_to_linear_fast", by(ref::srgb_to_linear), curve(encoded_error, kWhiteIsClose)},
      {"linear_to_srgb_fast", by(ref::linear_to_srgb), curve(channel_error, kWhiteIsClose)},
      {"srgb_to_linear_premultiplied", by(ref::srgb_to_linear_premultiplied), premultiplied},
      {"linear_to_srgb_premultiplied", by(ref::linear_to_srgb_premultiplied), premultiplied},
      from_codes("srgb8_to_linear", 0, {255, 255, 255}),
      to_codes("linear_to_srgb8", 0, {255, 255, 255}),
      from_codes("srgb10_to_linear", 0, {1023, 1023, 1023}),
      to_codes("linear_to_srgb10", 0, {1023, 1023, 1023}),
      from_codes("srgb16_to_linear", 0, {65535, 65535, 65535}),
      to_codes("linear_to_srgb16", 0, {65535, 65535, 65535}),
      from_codes("srgb565_to_linear", 0, {31, 63, 31}),
      to_codes("linear_to_srgb565", 0, {31, 63, 31}),
      from_codes("srgb8_limited_to_linear", 16, {235, 235, 235}),
      to_codes("linear_to_srgb8_limited", 16, {235, 235, 235}),
      from_codes("srgb10_limited_to_linear", 64, {940, 940, 940}),
      to_codes("linear_to_srgb10_limited", 64, {940, 940, 940}),
      {"linear_to_xyz", by(ref::linear_to_xyz), colour_space},
      {"xyz_to_linear", by(ref::xyz_to_linear), colour_space},
      {"srgb_to_xyz", by(ref::srgb_to_xyz), colour_space},
      {"xyz_to_srgb", by(ref::xyz_to_srgb), colour_space},
      {"anaglyph_red_cyan", dubois(ref::red_cyan(), false), stereo},
      {"anaglyph_red_cyan_neutral", dubois(ref::red_cyan(), true), stereo},
      {"anaglyph_green_magenta", dubois(ref::green_magenta(), false), stereo},
      {"anaglyph_green_magenta_neutral", dubois(ref::green_magenta(), true), stereo},
      {"anaglyph_amber_blue", dubois(ref::amber_blue(), false), stereo},
      {"anaglyph_amber_blue_neutral", dubois(ref::amber_blue(), true), stereo},
      {"anaglyph_colour", by(ref::anaglyph_colour), plain_stereo},
      {"anaglyph_half_colour", by(ref::anaglyph_half_colour), plain_stereo},
      {"anaglyph_grey", by(ref::anaglyph_grey), plain_stereo},
      {"css_brightness", by(ref::css_brightness), filter},
      {"css_contrast", by(ref::css_contrast), filter},
      {"css_invert", by(ref::css_invert), filter},
      {"css_saturate", by(ref::css_saturate), filter},
      {"css_grayscale", by(ref::css_grayscale), filter},
      {"css_sepia", by(ref::css_sepia), filter},
      {"css_hue_rotate",
       by(ref::css_hue_rotate),
       {colours_and_amounts, {}, colour_error, {kInsideTheCube}, {{{1, 0}}}}},
  };
}

}  // namespace

const std::vector<Pairing>& pairings() {
  static const std::vector<Pairing> all = [] {
    std::vector<Pairing> both = core_pairings();
    for (const Pairing& pairing : toolbox_pairings()) both.push_back(pairing);
    return both;
  }();
  return all;
}

}  // namespace hexcone::conformance
