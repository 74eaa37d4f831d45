// Generated from shaders/src by `./run generate`: make changes there.
// clang-format off
// NOLINTBEGIN
#pragma once

#include <algorithm>

#include "cpu/function.hpp"

#define HEXCONE_SHADER_FUNCTIONS(EACH) \
  EACH(acescct_to_linear) \
  EACH(acescg_to_linear) \
  EACH(anaglyph_amber_blue) \
  EACH(anaglyph_amber_blue_neutral) \
  EACH(anaglyph_colour) \
  EACH(anaglyph_green_magenta) \
  EACH(anaglyph_green_magenta_neutral) \
  EACH(anaglyph_grey) \
  EACH(anaglyph_half_colour) \
  EACH(anaglyph_red_cyan) \
  EACH(anaglyph_red_cyan_neutral) \
  EACH(blend_color) \
  EACH(blend_color_burn) \
  EACH(blend_color_dodge) \
  EACH(blend_darken) \
  EACH(blend_difference) \
  EACH(blend_exclusion) \
  EACH(blend_hard_light) \
  EACH(blend_hue) \
  EACH(blend_lighten) \
  EACH(blend_luminosity) \
  EACH(blend_multiply) \
  EACH(blend_overlay) \
  EACH(blend_saturation) \
  EACH(blend_screen) \
  EACH(blend_soft_light) \
  EACH(bt1886_to_linear) \
  EACH(bt709_to_linear) \
  EACH(cdl) \
  EACH(cmyk_to_rgb) \
  EACH(composite_over) \
  EACH(css_brightness) \
  EACH(css_contrast) \
  EACH(css_grayscale) \
  EACH(css_hue_rotate) \
  EACH(css_hue_turn) \
  EACH(css_invert) \
  EACH(css_saturate) \
  EACH(css_sepia) \
  EACH(css_turn_hue) \
  EACH(delta_e_2000) \
  EACH(delta_e_ok) \
  EACH(dither) \
  EACH(gamma_to_linear) \
  EACH(hcv_to_rgb) \
  EACH(hcy709_to_rgb) \
  EACH(hcy_shift_hue) \
  EACH(hcy_to_rgb) \
  EACH(hlg_to_display) \
  EACH(hlg_to_linear) \
  EACH(hsl_adjust) \
  EACH(hsl_to_rgb) \
  EACH(hsv_adjust) \
  EACH(hsv_scale_saturation) \
  EACH(hsv_shift_hue) \
  EACH(hsv_to_rgb) \
  EACH(hsv_turn_hue) \
  EACH(hue_to_rgb) \
  EACH(hue_turn) \
  EACH(hwb_to_rgb) \
  EACH(ictcp_to_rec2020) \
  EACH(kelvin_to_linear) \
  EACH(lab_d50_to_xyz) \
  EACH(lab_d65_to_xyz) \
  EACH(lab_to_lch) \
  EACH(lch_to_lab) \
  EACH(linear_to_acescct) \
  EACH(linear_to_acescg) \
  EACH(linear_to_bt1886) \
  EACH(linear_to_bt709) \
  EACH(linear_to_gamma) \
  EACH(linear_to_hlg) \
  EACH(linear_to_logc3) \
  EACH(linear_to_okhsl) \
  EACH(linear_to_okhsv) \
  EACH(linear_to_oklab) \
  EACH(linear_to_p3) \
  EACH(linear_to_pq) \
  EACH(linear_to_rec2020) \
  EACH(linear_to_rgbe) \
  EACH(linear_to_rgbm) \
  EACH(linear_to_srgb) \
  EACH(linear_to_srgb10) \
  EACH(linear_to_srgb10_limited) \
  EACH(linear_to_srgb16) \
  EACH(linear_to_srgb565) \
  EACH(linear_to_srgb8) \
  EACH(linear_to_srgb8_limited) \
  EACH(linear_to_srgb_fast) \
  EACH(linear_to_srgb_fast10) \
  EACH(linear_to_srgb_premultiplied) \
  EACH(linear_to_srgb_rough) \
  EACH(linear_to_srgb_signed) \
  EACH(linear_to_xyz) \
  EACH(logc3_to_linear) \
  EACH(luminance) \
  EACH(mix_hsl) \
  EACH(mix_hsl_longer) \
  EACH(mix_hsv) \
  EACH(mix_hsv_longer) \
  EACH(mix_hue) \
  EACH(mix_hue_longer) \
  EACH(mix_oklab) \
  EACH(mix_oklch) \
  EACH(mix_oklch_longer) \
  EACH(okhsl_to_linear) \
  EACH(okhsv_to_linear) \
  EACH(oklab_to_linear) \
  EACH(oklab_to_linear_in_gamut) \
  EACH(oklab_to_oklch) \
  EACH(oklab_to_p3_in_gamut) \
  EACH(oklch_shift_hue) \
  EACH(oklch_to_oklab) \
  EACH(p010_full_to_ycbcr) \
  EACH(p010_to_ycbcr) \
  EACH(p3_to_linear) \
  EACH(pq_to_linear) \
  EACH(premultiply) \
  EACH(rec2020_to_ictcp) \
  EACH(rec2020_to_linear) \
  EACH(rgb_to_cmyk) \
  EACH(rgb_to_hcv) \
  EACH(rgb_to_hcy) \
  EACH(rgb_to_hcy709) \
  EACH(rgb_to_hsl) \
  EACH(rgb_to_hsv) \
  EACH(rgb_to_hwb) \
  EACH(rgb_to_ycbcr2020) \
  EACH(rgb_to_ycbcr2020_limited) \
  EACH(rgb_to_ycbcr601) \
  EACH(rgb_to_ycbcr601_limited) \
  EACH(rgb_to_ycbcr709) \
  EACH(rgb_to_ycbcr709_limited) \
  EACH(rgb_to_ycocg) \
  EACH(rgb_to_yiq) \
  EACH(rgbe_to_linear) \
  EACH(rgbm_to_linear) \
  EACH(simulate_deuteranopia) \
  EACH(simulate_protanopia) \
  EACH(simulate_tritanopia) \
  EACH(srgb10_limited_to_linear) \
  EACH(srgb10_to_linear) \
  EACH(srgb16_to_linear) \
  EACH(srgb565_to_linear) \
  EACH(srgb8_limited_to_linear) \
  EACH(srgb8_to_linear) \
  EACH(srgb_to_linear) \
  EACH(srgb_to_linear_fast) \
  EACH(srgb_to_linear_fast10) \
  EACH(srgb_to_linear_fast16) \
  EACH(srgb_to_linear_premultiplied) \
  EACH(srgb_to_linear_rough) \
  EACH(srgb_to_linear_signed) \
  EACH(srgb_to_xyz) \
  EACH(srgb_to_xyz_signed) \
  EACH(tonemap_aces_hill) \
  EACH(tonemap_aces_narkowicz) \
  EACH(tonemap_agx) \
  EACH(tonemap_pbr_neutral) \
  EACH(tonemap_reinhard) \
  EACH(tonemap_reinhard_extended) \
  EACH(unpremultiply) \
  EACH(vibrance) \
  EACH(white_balance) \
  EACH(xyy_to_xyz) \
  EACH(xyz_d50_to_d65) \
  EACH(xyz_d65_to_d50) \
  EACH(xyz_to_lab_d50) \
  EACH(xyz_to_lab_d65) \
  EACH(xyz_to_linear) \
  EACH(xyz_to_srgb) \
  EACH(xyz_to_srgb_signed) \
  EACH(xyz_to_xyy) \
  EACH(ycbcr2020_limited_to_rgb) \
  EACH(ycbcr2020_to_rgb) \
  EACH(ycbcr601_limited_to_rgb) \
  EACH(ycbcr601_to_rgb) \
  EACH(ycbcr709_limited_to_rgb) \
  EACH(ycbcr709_to_rgb) \
  EACH(ycocg_to_rgb) \
  EACH(yiq_to_rgb) \
  EACH(yuv420p10_full_to_ycbcr) \
  EACH(yuv420p10_to_ycbcr)

namespace hexcone::cpu {

inline constexpr std::array<Function, 186> kFunctions{{
    {"acescct_to_linear", {3}, 3, true, false, false},
    {"acescg_to_linear", {3}, 3, false, false, false},
    {"anaglyph_amber_blue", {3, 3}, 3, false, false, false},
    {"anaglyph_amber_blue_neutral", {3, 3}, 3, false, false, false},
    {"anaglyph_colour", {3, 3}, 3, false, false, false},
    {"anaglyph_green_magenta", {3, 3}, 3, false, false, false},
    {"anaglyph_green_magenta_neutral", {3, 3}, 3, false, false, false},
    {"anaglyph_grey", {3, 3}, 3, false, false, false},
    {"anaglyph_half_colour", {3, 3}, 3, false, false, false},
    {"anaglyph_red_cyan", {3, 3}, 3, false, false, false},
    {"anaglyph_red_cyan_neutral", {3, 3}, 3, false, false, false},
    {"blend_color", {3, 3}, 3, false, false, false},
    {"blend_color_burn", {3, 3}, 3, true, false, false},
    {"blend_color_dodge", {3, 3}, 3, true, false, false},
    {"blend_darken", {3, 3}, 3, true, false, false},
    {"blend_difference", {3, 3}, 3, true, false, false},
    {"blend_exclusion", {3, 3}, 3, true, false, false},
    {"blend_hard_light", {3, 3}, 3, true, false, false},
    {"blend_hue", {3, 3}, 3, false, false, false},
    {"blend_lighten", {3, 3}, 3, true, false, false},
    {"blend_luminosity", {3, 3}, 3, false, false, false},
    {"blend_multiply", {3, 3}, 3, true, false, false},
    {"blend_overlay", {3, 3}, 3, true, false, false},
    {"blend_saturation", {3, 3}, 3, false, false, false},
    {"blend_screen", {3, 3}, 3, true, false, false},
    {"blend_soft_light", {3, 3}, 3, true, false, false},
    {"bt1886_to_linear", {3}, 3, true, false, false},
    {"bt709_to_linear", {3}, 3, true, false, false},
    {"cdl", {3, 3, 3, 3, 1}, 3, false, false, false},
    {"clamp", {3, 3, 3}, 3, true, false, false},
    {"cmyk_to_rgb", {4}, 3, false, true, false},
    {"composite_over", {4, 4}, 4, false, false, false},
    {"css_brightness", {3, 1}, 3, true, false, false},
    {"css_contrast", {3, 1}, 3, true, false, false},
    {"css_grayscale", {3, 1}, 3, false, false, false},
    {"css_hue_rotate", {3, 1}, 3, false, false, false},
    {"css_hue_turn", {1}, 2, false, false, false},
    {"css_invert", {3, 1}, 3, true, false, false},
    {"css_saturate", {3, 1}, 3, false, false, false},
    {"css_sepia", {3, 1}, 3, false, false, false},
    {"css_turn_hue", {3, 2}, 3, false, false, false},
    {"delta_e_2000", {3, 3}, 1, false, false, false},
    {"delta_e_ok", {3, 3}, 1, false, false, false},
    {"dither", {3, 2, 1}, 3, false, false, false},
    {"gamma_to_linear", {3, 1}, 3, true, false, false},
    {"hcv_to_rgb", {3}, 3, false, false, false},
    {"hcy709_to_rgb", {3}, 3, false, false, false},
    {"hcy_shift_hue", {3, 1}, 3, false, false, false},
    {"hcy_to_rgb", {3}, 3, false, false, false},
    {"hlg_to_display", {3, 1}, 3, false, false, false},
    {"hlg_to_linear", {3}, 3, true, false, false},
    {"hsl_adjust", {3, 3}, 3, false, false, false},
    {"hsl_to_rgb", {3}, 3, false, false, false},
    {"hsv_adjust", {3, 3}, 3, false, false, false},
    {"hsv_scale_saturation", {3, 1}, 3, false, false, false},
    {"hsv_shift_hue", {3, 1}, 3, false, false, false},
    {"hsv_to_rgb", {3}, 3, false, false, false},
    {"hsv_turn_hue", {3, 3}, 3, false, false, false},
    {"hue_to_rgb", {1}, 3, false, false, false},
    {"hue_turn", {1}, 3, false, false, false},
    {"hwb_to_rgb", {3}, 3, false, false, false},
    {"ictcp_to_rec2020", {3}, 3, false, false, false},
    {"kelvin_to_linear", {1}, 3, false, false, false},
    {"lab_d50_to_xyz", {3}, 3, false, false, false},
    {"lab_d65_to_xyz", {3}, 3, false, false, false},
    {"lab_to_lch", {3}, 3, false, false, false},
    {"lch_to_lab", {3}, 3, false, false, false},
    {"linear_to_acescct", {3}, 3, true, false, false},
    {"linear_to_acescg", {3}, 3, false, false, false},
    {"linear_to_bt1886", {3}, 3, true, false, false},
    {"linear_to_bt709", {3}, 3, true, false, false},
    {"linear_to_gamma", {3, 1}, 3, true, false, false},
    {"linear_to_hlg", {3}, 3, true, false, false},
    {"linear_to_logc3", {3}, 3, true, false, false},
    {"linear_to_okhsl", {3}, 3, false, false, false},
    {"linear_to_okhsv", {3}, 3, false, false, false},
    {"linear_to_oklab", {3}, 3, false, false, false},
    {"linear_to_p3", {3}, 3, false, false, false},
    {"linear_to_pq", {3}, 3, true, false, false},
    {"linear_to_rec2020", {3}, 3, false, false, false},
    {"linear_to_rgbe", {3}, 4, false, false, true},
    {"linear_to_rgbm", {3}, 4, false, false, true},
    {"linear_to_srgb", {3}, 3, true, false, false},
    {"linear_to_srgb10", {3}, 3, true, false, false},
    {"linear_to_srgb10_limited", {3}, 3, true, false, false},
    {"linear_to_srgb16", {3}, 3, true, false, false},
    {"linear_to_srgb565", {3}, 3, false, false, false},
    {"linear_to_srgb8", {3}, 3, true, false, false},
    {"linear_to_srgb8_limited", {3}, 3, true, false, false},
    {"linear_to_srgb_fast", {3}, 3, true, false, false},
    {"linear_to_srgb_fast10", {3}, 3, true, false, false},
    {"linear_to_srgb_premultiplied", {4}, 4, false, false, false},
    {"linear_to_srgb_rough", {3}, 3, true, false, false},
    {"linear_to_srgb_signed", {3}, 3, true, false, false},
    {"linear_to_xyz", {3}, 3, false, false, false},
    {"logc3_to_linear", {3}, 3, true, false, false},
    {"luminance", {3}, 1, false, false, false},
    {"mix", {3, 3, 1}, 3, true, false, false},
    {"mix_hsl", {3, 3, 1}, 3, false, false, false},
    {"mix_hsl_longer", {3, 3, 1}, 3, false, false, false},
    {"mix_hsv", {3, 3, 1}, 3, false, false, false},
    {"mix_hsv_longer", {3, 3, 1}, 3, false, false, false},
    {"mix_hue", {1, 1, 1}, 1, false, false, false},
    {"mix_hue_longer", {1, 1, 1}, 1, false, false, false},
    {"mix_oklab", {3, 3, 1}, 3, false, false, false},
    {"mix_oklch", {3, 3, 1}, 3, false, false, false},
    {"mix_oklch_longer", {3, 3, 1}, 3, false, false, false},
    {"okhsl_to_linear", {3}, 3, false, false, false},
    {"okhsv_to_linear", {3}, 3, false, false, false},
    {"oklab_to_linear", {3}, 3, false, false, false},
    {"oklab_to_linear_in_gamut", {3}, 3, false, false, false},
    {"oklab_to_oklch", {3}, 3, false, false, false},
    {"oklab_to_p3_in_gamut", {3}, 3, false, false, false},
    {"oklch_shift_hue", {3, 1}, 3, false, false, false},
    {"oklch_to_oklab", {3}, 3, false, false, false},
    {"p010_full_to_ycbcr", {3}, 3, false, false, false},
    {"p010_to_ycbcr", {3}, 3, true, false, false},
    {"p3_to_linear", {3}, 3, false, false, false},
    {"pq_to_linear", {3}, 3, true, false, false},
    {"premultiply", {4}, 4, false, false, false},
    {"rec2020_to_ictcp", {3}, 3, false, false, false},
    {"rec2020_to_linear", {3}, 3, false, false, false},
    {"rgb_to_cmyk", {3}, 4, false, false, true},
    {"rgb_to_hcv", {3}, 3, false, false, false},
    {"rgb_to_hcy", {3}, 3, false, false, false},
    {"rgb_to_hcy709", {3}, 3, false, false, false},
    {"rgb_to_hsl", {3}, 3, false, false, false},
    {"rgb_to_hsv", {3}, 3, false, false, false},
    {"rgb_to_hwb", {3}, 3, false, false, false},
    {"rgb_to_ycbcr2020", {3}, 3, false, false, false},
    {"rgb_to_ycbcr2020_limited", {3}, 3, false, false, false},
    {"rgb_to_ycbcr601", {3}, 3, false, false, false},
    {"rgb_to_ycbcr601_limited", {3}, 3, false, false, false},
    {"rgb_to_ycbcr709", {3}, 3, false, false, false},
    {"rgb_to_ycbcr709_limited", {3}, 3, false, false, false},
    {"rgb_to_ycocg", {3}, 3, false, false, false},
    {"rgb_to_yiq", {3}, 3, false, false, false},
    {"rgbe_to_linear", {4}, 3, false, true, false},
    {"rgbm_to_linear", {4}, 3, false, true, false},
    {"scale", {3, 3, 3}, 3, true, false, false},
    {"simulate_deuteranopia", {3}, 3, false, false, false},
    {"simulate_protanopia", {3}, 3, false, false, false},
    {"simulate_tritanopia", {3}, 3, false, false, false},
    {"srgb10_limited_to_linear", {3}, 3, true, false, false},
    {"srgb10_to_linear", {3}, 3, true, false, false},
    {"srgb16_to_linear", {3}, 3, true, false, false},
    {"srgb565_to_linear", {3}, 3, false, false, false},
    {"srgb8_limited_to_linear", {3}, 3, true, false, false},
    {"srgb8_to_linear", {3}, 3, true, false, false},
    {"srgb_to_linear", {3}, 3, true, false, false},
    {"srgb_to_linear_fast", {3}, 3, true, false, false},
    {"srgb_to_linear_fast10", {3}, 3, true, false, false},
    {"srgb_to_linear_fast16", {3}, 3, true, false, false},
    {"srgb_to_linear_premultiplied", {4}, 4, false, false, false},
    {"srgb_to_linear_rough", {3}, 3, true, false, false},
    {"srgb_to_linear_signed", {3}, 3, true, false, false},
    {"srgb_to_xyz", {3}, 3, false, false, false},
    {"srgb_to_xyz_signed", {3}, 3, false, false, false},
    {"tonemap_aces_hill", {3}, 3, false, false, false},
    {"tonemap_aces_narkowicz", {3}, 3, true, false, false},
    {"tonemap_agx", {3}, 3, false, false, false},
    {"tonemap_pbr_neutral", {3}, 3, false, false, false},
    {"tonemap_reinhard", {3}, 3, true, false, false},
    {"tonemap_reinhard_extended", {3, 1}, 3, true, false, false},
    {"unpremultiply", {4}, 4, false, false, false},
    {"vibrance", {3, 1}, 3, false, false, false},
    {"white_balance", {3, 1}, 3, false, false, false},
    {"xyy_to_xyz", {3}, 3, false, false, false},
    {"xyz_d50_to_d65", {3}, 3, false, false, false},
    {"xyz_d65_to_d50", {3}, 3, false, false, false},
    {"xyz_to_lab_d50", {3}, 3, false, false, false},
    {"xyz_to_lab_d65", {3}, 3, false, false, false},
    {"xyz_to_linear", {3}, 3, false, false, false},
    {"xyz_to_srgb", {3}, 3, false, false, false},
    {"xyz_to_srgb_signed", {3}, 3, false, false, false},
    {"xyz_to_xyy", {3}, 3, false, false, false},
    {"ycbcr2020_limited_to_rgb", {3}, 3, false, false, false},
    {"ycbcr2020_to_rgb", {3}, 3, false, false, false},
    {"ycbcr601_limited_to_rgb", {3}, 3, false, false, false},
    {"ycbcr601_to_rgb", {3}, 3, false, false, false},
    {"ycbcr709_limited_to_rgb", {3}, 3, false, false, false},
    {"ycbcr709_to_rgb", {3}, 3, false, false, false},
    {"ycocg_to_rgb", {3}, 3, false, false, false},
    {"yiq_to_rgb", {3}, 3, false, false, false},
    {"yuv420p10_full_to_ycbcr", {3}, 3, false, false, false},
    {"yuv420p10_to_ycbcr", {3}, 3, true, false, false},
}};

// The count of the functions if none has that name.
constexpr std::size_t index_of(std::string_view name) {
  const auto found = std::ranges::lower_bound(kFunctions, name, {}, &Function::name);
  return found != kFunctions.end() && found->name == name ? static_cast<std::size_t>(found - kFunctions.begin()) : kFunctions.size();
}

}  // namespace hexcone::cpu
// NOLINTEND
