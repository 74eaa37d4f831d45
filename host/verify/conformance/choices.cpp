#include "verify/conformance/choices.hpp"

#include <glm/matrix.hpp>
#include <stdexcept>

#include "base/text.hpp"
#include "library/reference/hue_models.hpp"
#include "library/reference/perceptual.hpp"
#include "library/reference/xyz.hpp"
#include "verify/conformance/well_posed.hpp"

namespace hexcone::conformance {
namespace {

using reference::Way;
using well_posed::both;
using well_posed::steady;

struct ChoicesRow {
  std::string_view functions;
  Choices choices;
};

// A transfer curve, which treats each channel alone.
Choices curve(const std::vector<Rule>& rules, const Measure& measure = channel_error) {
  return {.inputs = curve_values, .exhaustive = kAll16BitCodes, .measure = measure, .rules = rules};
}

Choices dividing(const std::vector<Rule>& rules, const WellPosed& where = {}) {
  return {.rules = rules, .divides_by_differences = true, .is_well_posed = where};
}

Choices only(const WellPosed& where) { return {.is_well_posed = where}; }

// A slope that an edge of a mask, or the like, is held to its bound up to.
constexpr double kSteep = 100;

// One that jumps as its colour changes, and is no steeper than that elsewhere.
ChoicesRow jumping(const char* function, double slope, const std::vector<Rule>& rules = {}) {
  return {function, {.rules = rules, .is_well_posed = steady(function, {0}, slope)}};
}

Choices gamut_map(const glm::dmat3& to_gamut, const WellPosed& where) {
  return {.measure = distance_in_oklab(glm::inverse(to_gamut)),
          .rules = {kInsideTheCube},
          .is_well_posed = where};
}

Choices to_picker(bool is_hsl) {
  return {.measure = picker_error(is_hsl),
          .rules = {kGreysAreExact, kHueIsInOneTurn},
          .is_well_posed = well_posed::to_picker(is_hsl)};
}

std::function<Inputs()> prepared_by(const char* function) {
  return [=] { return colours_and_prepared(pairings::all_pairings().at(function)); };
}

std::vector<ChoicesRow> choices_rows() {
  const glm::dmat3 same(1);
  const glm::dmat3 to_p3 = reference::between_gamuts(reference::kRec709, reference::kDisplayP3);
  return {
      {"hue_to_rgb hsl_to_rgb hcy_to_rgb hcy709_to_rgb cmyk_to_rgb kelvin_to_linear vibrance "
       "blend_multiply blend_screen blend_overlay blend_darken blend_lighten blend_color_burn "
       "blend_hard_light blend_soft_light blend_difference blend_exclusion blend_color "
       "blend_add blend_subtract blend_linear_burn blend_linear_light blend_pin_light tone_curve "
       "split_tone "
       "colormap_viridis colormap_magma colormap_inferno colormap_plasma colormap_turbo "
       "blend_luminosity css_brightness css_contrast css_invert css_saturate css_grayscale "
       "css_sepia css_hue_rotate tonemap_aces_hill tonemap_pbr_neutral tonemap_agx "
       "anaglyph_red_cyan anaglyph_red_cyan_neutral anaglyph_green_magenta "
       "anaglyph_green_magenta_neutral anaglyph_amber_blue anaglyph_amber_blue_neutral",
       {.rules = {kInsideTheCube}}},

      {"rgb_to_hsv rgb_to_hsl rgb_to_hcv rgb_to_hcy rgb_to_hcy709",
       dividing({kGreysAreExact, kRedIsHueZero, kHueIsInOneTurn})},
      {"rgb_to_hsv_fast",
       dividing({kGreysAreExact, kRedIsHueZero, kHueIsInOneTurn}, well_posed::to_hsv_fast())},
      {"hsv_to_hsl", {.measure = as_colours(reference::hsl_to_rgb), .rules = {kInsideTheCube}}},
      {"hsl_to_hsv", {.measure = as_colours(reference::hsv_to_rgb), .rules = {kInsideTheCube}}},
      {"rgb_to_hwb",
       {.rules = {kRedIsHueZero, kHueIsInOneTurn},
        .divides_by_differences = true,
        .is_grey = [](const Value& hwb) { return hwb.y + hwb.z >= 1; }}},
      {"hsv_shift_hue hsv_scale_saturation", dividing({kGreysAreKept})},
      {"hsv_adjust", dividing({})},
      {"hsl_adjust rgb_to_cmyk blend_color_dodge blend_divide blend_hue "
       "blend_saturation",
       dividing({kInsideTheCube})},
      {"hcy_shift_hue", dividing({kInsideTheCube, kGreysAreKept})},
      {"hue_turn", {.measure = prepared_turn_error, .rules = {kWithinHalfATurn}}},
      {"hsv_turn_hue",
       {.inputs = prepared_by("hue_turn"),
        .rules = {kGreysAreKept},
        .is_well_posed = well_posed::hsv_turn_hue()}},
      {"css_turn_hue", {.inputs = prepared_by("css_hue_turn"), .rules = {kInsideTheCube}}},

      {"srgb_to_linear linear_to_srgb srgb_to_linear_signed linear_to_srgb_signed linear_to_bt709 "
       "bt709_to_linear linear_to_srgb_unit",
       curve({kBlackIsExact, kWhiteIsExact})},
      {"srgb_to_linear_fast srgb_to_linear_fast10 srgb_to_linear_fast16 srgb_to_linear_rough",
       curve({kBlackIsExact, kWhiteIsClose}, encoded_error)},
      {"linear_to_srgb_fast linear_to_srgb_fast10 linear_to_srgb_rough linear_to_bt1886 "
       "bt1886_to_linear linear_to_hlg hlg_to_linear linear_to_prophoto prophoto_to_linear",
       curve({kBlackIsExact, kWhiteIsClose})},
      {"srgb8_to_linear srgb10_to_linear srgb16_to_linear srgb565_to_linear "
       "srgb8_limited_to_linear srgb10_limited_to_linear",
       {.measure = channel_error, .rules = {kInsideTheCube}}},
      {"linear_to_srgb8 linear_to_srgb10 linear_to_srgb16 linear_to_srgb565 "
       "linear_to_srgb8_limited linear_to_srgb10_limited",
       {.inputs = curve_values, .exhaustive = kAll16BitCodes, .rules = {kCodesAreWhole}}},
      {"srgb_to_linear_premultiplied linear_to_srgb_premultiplied premultiply",
       {.rules = {kClearIsBlack}}},
      {"unpremultiply", {.rules = {kClearIsBlack}, .is_well_posed = well_posed::unpremultiply()}},

      {"linear_to_acescct acescct_to_linear linear_to_acescc acescc_to_linear linear_to_logc3 "
       "logc3_to_linear linear_to_logc4 logc4_to_linear linear_to_slog3 slog3_to_linear "
       "linear_to_vlog vlog_to_linear linear_to_log3g10 log3g10_to_linear linear_to_clog3 "
       "clog3_to_linear linear_to_apple_log apple_log_to_linear",
       curve({})},
      {"linear_to_gamma gamma_to_linear", {.rules = {kBlackIsExact, kWhiteIsClose}}},
      {"linear_to_pq", curve({kWhiteIsExact})},
      {"pq_to_linear", curve({kBlackIsExact, kWhiteIsClose, kInsideTheCube}, pq_error)},
      {"linear_to_pq_fast10", curve({kInsideTheCube})},
      {"pq_to_linear_fast10", curve({kInsideTheCube}, pq_error)},
      {"hlg_to_linear_fast10", curve({kBlackIsExact}, hlg_error)},
      {"hlg_to_display hlg_to_display_fast10",
       {.measure = relative_error(100), .rules = {kBlackIsExact}}},
      {"display_to_hlg",
       {.inputs =
            [] {
              return with_argument(scene_light(), {{100, 5000, 1000}});
            },
        .rules = {kBlackIsExact}}},
      {"ictcp_to_rec2020",
       {.inputs = [] { return lab_values(1); }, .measure = relative_error(1e-6)}},
      {"rgb_to_yiq", {.rules = {kGreysHaveNoChroma}}},

      {"xyz_to_linear xyz_to_srgb xyz_to_srgb_signed rec2020_to_ictcp",
       {.exhaustive = kAll8BitColours}},
      {"xyz_to_xyy", {.measure = channel_error, .is_well_posed = well_posed::xyz_to_xyy()}},
      {"linear_to_p3 p3_to_linear linear_to_rec2020 rec2020_to_linear linear_to_acescg "
       "acescg_to_linear",
       {.rules = {kGreysAreKept}}},
      {"oklab_to_linear_in_gamut", gamut_map(same, well_posed::into_gamut(same))},
      {"oklab_to_p3_in_gamut", gamut_map(to_p3, well_posed::into_gamut(to_p3))},
      {"oklch_shift_hue", gamut_map(same, well_posed::oklch_shift_hue())},

      {"linear_to_oklab linear_to_oklab_unsigned",
       {.rules = {kGreysHaveNoChroma}, .is_well_posed = well_posed::to_oklab()}},
      {"oklab_to_oklch oklab_to_oklch_fast", only(well_posed::to_polar(reference::kOklchGrey))},
      {"lab_to_lch", only(well_posed::to_polar(reference::kLchGrey))},
      {"linear_to_okhsl", to_picker(true)},
      {"linear_to_okhsv", to_picker(false)},
      {"okhsl_to_linear", only(well_posed::from_picker(true))},
      {"okhsv_to_linear", only(well_posed::from_picker(false))},
      {"delta_e_ok", {.inputs = [] { return lab_pairs(1); }}},
      {"delta_e_2000",
       {.inputs = [] { return lab_pairs(100); }, .is_well_posed = well_posed::delta_e_2000()}},

      {"mix_oklab", only(well_posed::to_oklab())},
      {"mix_hue", only(well_posed::mix_hue(Way::Shorter))},
      {"mix_hue_longer", only(well_posed::mix_hue(Way::Longer))},
      {"mix_oklch", only(well_posed::mix_oklch(Way::Shorter))},
      {"mix_oklch_longer", only(well_posed::mix_oklch(Way::Longer))},
      {"mix_hsv mix_hsl", dividing({}, well_posed::mix_hsv(Way::Shorter))},
      {"mix_hsv_longer mix_hsl_longer", dividing({}, well_posed::mix_hsv(Way::Longer))},

      {"mix_oklab_alpha", only(both(well_posed::visible_mix(), well_posed::to_oklab()))},
      {"mix_oklch_alpha",
       only(both(well_posed::visible_mix(), well_posed::mix_oklch(Way::Shorter)))},
      {"mix_hsl_alpha",
       dividing({}, both(well_posed::visible_mix(), well_posed::mix_hsv(Way::Shorter)))},

      {"blend_vivid_light", dividing({kInsideTheCube}, well_posed::vivid_light())},
      jumping("blend_hard_mix", 0, {kInsideTheCube}),
      jumping("blend_darker_color", 1.1, {kInsideTheCube}),
      jumping("blend_lighter_color", 1.1, {kInsideTheCube}),
      jumping("posterize", 0, {kInsideTheCube}),
      {"levels", only(both(well_posed::levels(), steady("levels", {0}, kSteep)))},
      jumping("false_color", 0, {kInsideTheCube}),
      jumping("lut_strip_uv", 256),
      jumping("lut_tetrahedral_texel", 0),
      {"lut_tetrahedral_weights", only(well_posed::inside_a_cell())},
      {"mask_distance",
       {.rules = {kInsideTheCube},
        .is_well_posed = both(well_posed::normal_squares(), steady("mask_distance", {2}, kSteep))}},
      {"mask_hue",
       dividing({kInsideTheCube, kGreysAreNotSelected}, steady("mask_hue", {2}, kSteep))},
      {"replace_hue", dividing({kGreysAreKept}, steady("replace_hue", {3}, kSteep))},
      {"chroma_key",
       {.rules = {kInsideTheCube, kGreysAreKept},
        .is_well_posed = both(well_posed::vivid_key(), steady("chroma_key", {0, 1}, kSteep))}},
      {"despill",
       {.rules = {kInsideTheCube, kGreysAreKept},
        .is_well_posed = both(well_posed::vivid_key(), steady("despill", {1}, 0))}},
      {"lift_gamma_gain",
       {.rules = {kInsideTheCube}, .is_well_posed = well_posed::lift_gamma_gain()}},
      {"log_contrast exposure tint tonemap_reinhard_inverse", {.rules = {kBlackIsExact}}},

      {"tonemap_reinhard tonemap_reinhard_extended tonemap_aces_narkowicz tonemap_bt2390",
       {.rules = {kInsideTheCube, kBlackIsExact}}},
      {"tonemap_agx_fast", {.measure = encoded_error, .rules = {kInsideTheCube}}},
      {"simulate_protanopia simulate_deuteranopia simulate_tritanopia simulate_protanomaly "
       "simulate_deuteranomaly simulate_tritanomaly daltonize_protanopia daltonize_deuteranopia "
       "daltonize_tritanopia",
       {.rules = {kInsideTheCube, kGreysAreKept}}},
      {"cdl", {.rules = {kInsideTheCube}, .is_well_posed = well_posed::cdl()}},
      {"cdl_unclamped", only(well_posed::cdl())},
      {"dither",
       {.inputs = colours_on_pixels,
        .rules = {kInsideTheCube},
        .is_well_posed = well_posed::dither()}},
      {"linear_to_rgbm", {.rules = {kInsideTheCube}, .is_well_posed = well_posed::to_rgbm()}},
      {"linear_to_rgbe", only(well_posed::to_rgbe())},
      {"rgbe_to_linear", {.measure = relative_error(1e-6)}},
  };
}

}  // namespace

const std::map<std::string, Choices>& all_choices() {
  static const std::map<std::string, Choices> all = [] {
    std::map<std::string, Choices> by_name;
    for (const ChoicesRow& row : choices_rows()) {
      for (const std::string& name : split(row.functions, " ")) {
        if (!by_name.emplace(name, row.choices).second)
          throw std::logic_error(name + " has two rows of choices");
      }
    }
    return by_name;
  }();
  return all;
}

}  // namespace hexcone::conformance
