// Generated from shaders/src by `./run generate`: make changes there.
// clang-format off
// NOLINTBEGIN
#pragma once

#include <algorithm>

#include "cpu/function.hpp"

#define HEXCONE_SHADER_FUNCTIONS(EACH) \
  EACH(acescc_to_linear) \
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
  EACH(apple_log_to_linear) \
  EACH(blend_add) \
  EACH(blend_color) \
  EACH(blend_color_burn) \
  EACH(blend_color_dodge) \
  EACH(blend_darken) \
  EACH(blend_darker_color) \
  EACH(blend_difference) \
  EACH(blend_divide) \
  EACH(blend_exclusion) \
  EACH(blend_hard_light) \
  EACH(blend_hard_mix) \
  EACH(blend_hue) \
  EACH(blend_lighten) \
  EACH(blend_lighter_color) \
  EACH(blend_linear_burn) \
  EACH(blend_linear_light) \
  EACH(blend_luminosity) \
  EACH(blend_multiply) \
  EACH(blend_overlay) \
  EACH(blend_pin_light) \
  EACH(blend_saturation) \
  EACH(blend_screen) \
  EACH(blend_soft_light) \
  EACH(blend_subtract) \
  EACH(blend_vivid_light) \
  EACH(bt1886_to_linear) \
  EACH(bt709_to_linear) \
  EACH(cdl) \
  EACH(cdl_unclamped) \
  EACH(chroma_key) \
  EACH(clog3_to_linear) \
  EACH(cmyk_to_rgb) \
  EACH(colormap_gradient) \
  EACH(colormap_inferno) \
  EACH(colormap_magma) \
  EACH(colormap_plasma) \
  EACH(colormap_turbo) \
  EACH(colormap_viridis) \
  EACH(composite_over) \
  EACH(contrast_ratio) \
  EACH(css_brightness) \
  EACH(css_contrast) \
  EACH(css_grayscale) \
  EACH(css_hue_rotate) \
  EACH(css_hue_turn) \
  EACH(css_invert) \
  EACH(css_saturate) \
  EACH(css_sepia) \
  EACH(css_turn_hue) \
  EACH(daltonize_deuteranopia) \
  EACH(daltonize_protanopia) \
  EACH(daltonize_tritanopia) \
  EACH(delta_e_2000) \
  EACH(delta_e_ok) \
  EACH(despill) \
  EACH(display_to_hlg) \
  EACH(dither) \
  EACH(exposure) \
  EACH(false_color) \
  EACH(gamma_to_linear) \
  EACH(hcv_to_rgb) \
  EACH(hcy709_to_rgb) \
  EACH(hcy_shift_hue) \
  EACH(hcy_to_rgb) \
  EACH(hlg_to_display) \
  EACH(hlg_to_display_fast10) \
  EACH(hlg_to_linear) \
  EACH(hlg_to_linear_fast10) \
  EACH(hsl_adjust) \
  EACH(hsl_to_hsv) \
  EACH(hsl_to_rgb) \
  EACH(hsv_adjust) \
  EACH(hsv_scale_saturation) \
  EACH(hsv_shift_hue) \
  EACH(hsv_to_hsl) \
  EACH(hsv_to_rgb) \
  EACH(hsv_to_rgb_fast) \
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
  EACH(levels) \
  EACH(lift_gamma_gain) \
  EACH(linear_to_acescc) \
  EACH(linear_to_acescct) \
  EACH(linear_to_acescg) \
  EACH(linear_to_apple_log) \
  EACH(linear_to_bt1886) \
  EACH(linear_to_bt709) \
  EACH(linear_to_clog3) \
  EACH(linear_to_gamma) \
  EACH(linear_to_gamma_fast) \
  EACH(linear_to_hlg) \
  EACH(linear_to_log3g10) \
  EACH(linear_to_logc3) \
  EACH(linear_to_logc4) \
  EACH(linear_to_okhsl) \
  EACH(linear_to_okhsv) \
  EACH(linear_to_oklab) \
  EACH(linear_to_oklab_unsigned) \
  EACH(linear_to_p3) \
  EACH(linear_to_pq) \
  EACH(linear_to_pq_fast10) \
  EACH(linear_to_prophoto) \
  EACH(linear_to_rec2020) \
  EACH(linear_to_rgbe) \
  EACH(linear_to_rgbm) \
  EACH(linear_to_slog3) \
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
  EACH(linear_to_srgb_unit) \
  EACH(linear_to_vlog) \
  EACH(linear_to_xyz) \
  EACH(log3g10_to_linear) \
  EACH(log_contrast) \
  EACH(logc3_to_linear) \
  EACH(logc4_to_linear) \
  EACH(luminance) \
  EACH(lut_strip_uv) \
  EACH(lut_tetrahedral_texel) \
  EACH(lut_tetrahedral_weights) \
  EACH(lut_uvw) \
  EACH(mask_distance) \
  EACH(mask_hue) \
  EACH(mix_hsl) \
  EACH(mix_hsl_alpha) \
  EACH(mix_hsl_longer) \
  EACH(mix_hsv) \
  EACH(mix_hsv_longer) \
  EACH(mix_hue) \
  EACH(mix_hue_longer) \
  EACH(mix_oklab) \
  EACH(mix_oklab_alpha) \
  EACH(mix_oklch) \
  EACH(mix_oklch_alpha) \
  EACH(mix_oklch_longer) \
  EACH(okhsl_to_linear) \
  EACH(okhsv_to_linear) \
  EACH(oklab_to_linear) \
  EACH(oklab_to_linear_in_gamut) \
  EACH(oklab_to_oklch) \
  EACH(oklab_to_oklch_fast) \
  EACH(oklab_to_p3_in_gamut) \
  EACH(oklch_shift_hue) \
  EACH(oklch_to_oklab) \
  EACH(p010_full_to_ycbcr) \
  EACH(p010_to_ycbcr) \
  EACH(p3_to_linear) \
  EACH(posterize) \
  EACH(pq_to_linear) \
  EACH(pq_to_linear_fast10) \
  EACH(premultiply) \
  EACH(prophoto_to_linear) \
  EACH(rec2020_to_ictcp) \
  EACH(rec2020_to_linear) \
  EACH(replace_hue) \
  EACH(rgb_to_cmyk) \
  EACH(rgb_to_hcv) \
  EACH(rgb_to_hcy) \
  EACH(rgb_to_hcy709) \
  EACH(rgb_to_hsl) \
  EACH(rgb_to_hsv) \
  EACH(rgb_to_hsv_fast) \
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
  EACH(simulate_deuteranomaly) \
  EACH(simulate_deuteranopia) \
  EACH(simulate_protanomaly) \
  EACH(simulate_protanopia) \
  EACH(simulate_tritanomaly) \
  EACH(simulate_tritanopia) \
  EACH(slog3_to_linear) \
  EACH(split_tone) \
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
  EACH(tint) \
  EACH(tone_curve) \
  EACH(tonemap_aces_hill) \
  EACH(tonemap_aces_narkowicz) \
  EACH(tonemap_aces_narkowicz_inverse) \
  EACH(tonemap_agx) \
  EACH(tonemap_agx_fast) \
  EACH(tonemap_bt2390) \
  EACH(tonemap_pbr_neutral) \
  EACH(tonemap_pbr_neutral_inverse) \
  EACH(tonemap_reinhard) \
  EACH(tonemap_reinhard_extended) \
  EACH(tonemap_reinhard_inverse) \
  EACH(unpremultiply) \
  EACH(vibrance) \
  EACH(vlog_to_linear) \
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

inline constexpr std::array<Function, 266> kFunctions{{
    {"acescc_to_linear", {3}, 3, true, true, false, false},
    {"acescct_to_linear", {3}, 3, true, true, false, false},
    {"acescg_to_linear", {3}, 3, false, false, false, false, Affine{{{1.70505095e+00F, -6.21792078e-01F, -8.32588747e-02F, 0.00000000e+00F}, {-1.30256414e-01F, 1.14080477e+00F, -1.05483187e-02F, 0.00000000e+00F}, {-2.40033567e-02F, -1.28968954e-01F, 1.15297234e+00F, 0.00000000e+00F}}}},
    {"anaglyph_amber_blue", {3, 3}, 3, false, false, false, false},
    {"anaglyph_amber_blue_neutral", {3, 3}, 3, false, false, false, false},
    {"anaglyph_colour", {3, 3}, 3, false, false, false, false},
    {"anaglyph_green_magenta", {3, 3}, 3, false, false, false, false},
    {"anaglyph_green_magenta_neutral", {3, 3}, 3, false, false, false, false},
    {"anaglyph_grey", {3, 3}, 3, false, false, false, false},
    {"anaglyph_half_colour", {3, 3}, 3, false, false, false, false},
    {"anaglyph_red_cyan", {3, 3}, 3, false, false, false, false},
    {"anaglyph_red_cyan_neutral", {3, 3}, 3, false, false, false, false},
    {"apple_log_to_linear", {3}, 3, true, true, false, false},
    {"blend_add", {3, 3}, 3, true, true, false, false},
    {"blend_color", {3, 3}, 3, false, true, false, false},
    {"blend_color_burn", {3, 3}, 3, true, true, false, false},
    {"blend_color_dodge", {3, 3}, 3, true, true, false, false},
    {"blend_darken", {3, 3}, 3, true, true, false, false},
    {"blend_darker_color", {3, 3}, 3, false, true, false, false},
    {"blend_difference", {3, 3}, 3, true, true, false, false},
    {"blend_divide", {3, 3}, 3, true, true, false, false},
    {"blend_exclusion", {3, 3}, 3, true, true, false, false},
    {"blend_hard_light", {3, 3}, 3, true, true, false, false},
    {"blend_hard_mix", {3, 3}, 3, true, true, false, false},
    {"blend_hue", {3, 3}, 3, false, true, false, false},
    {"blend_lighten", {3, 3}, 3, true, true, false, false},
    {"blend_lighter_color", {3, 3}, 3, false, true, false, false},
    {"blend_linear_burn", {3, 3}, 3, true, true, false, false},
    {"blend_linear_light", {3, 3}, 3, true, true, false, false},
    {"blend_luminosity", {3, 3}, 3, false, true, false, false},
    {"blend_multiply", {3, 3}, 3, true, true, false, false},
    {"blend_overlay", {3, 3}, 3, true, true, false, false},
    {"blend_pin_light", {3, 3}, 3, true, true, false, false},
    {"blend_saturation", {3, 3}, 3, false, true, false, false},
    {"blend_screen", {3, 3}, 3, true, true, false, false},
    {"blend_soft_light", {3, 3}, 3, true, true, false, false},
    {"blend_subtract", {3, 3}, 3, true, true, false, false},
    {"blend_vivid_light", {3, 3}, 3, true, true, false, false},
    {"bt1886_to_linear", {3}, 3, true, true, false, false},
    {"bt709_to_linear", {3}, 3, true, true, false, false},
    {"cdl", {3, 3, 3, 3, 1}, 3, false, true, false, false},
    {"cdl_unclamped", {3, 3, 3, 3, 1}, 3, false, true, false, false},
    {"chroma_key", {3, 3, 1, 1, 1}, 4, false, true, false, false},
    {"clamp", {3, 3, 3}, 3, true, true, false, false},
    {"clog3_to_linear", {3}, 3, true, true, false, false},
    {"cmyk_to_rgb", {4}, 3, false, true, true, false},
    {"colormap_gradient", {1, 3, 3, 3}, 3, false, true, false, false},
    {"colormap_inferno", {1}, 3, false, false, false, false},
    {"colormap_magma", {1}, 3, false, false, false, false},
    {"colormap_plasma", {1}, 3, false, false, false, false},
    {"colormap_turbo", {1}, 3, false, false, false, false},
    {"colormap_viridis", {1}, 3, false, false, false, false},
    {"composite_over", {4, 4}, 4, false, true, false, false},
    {"contrast_ratio", {3, 3}, 1, false, false, false, false},
    {"css_brightness", {3, 1}, 3, true, true, false, false},
    {"css_contrast", {3, 1}, 3, true, true, false, false},
    {"css_grayscale", {3, 1}, 3, false, true, false, false},
    {"css_hue_rotate", {3, 1}, 3, false, false, false, false},
    {"css_hue_turn", {1}, 2, false, false, false, false},
    {"css_invert", {3, 1}, 3, true, true, false, false},
    {"css_saturate", {3, 1}, 3, false, true, false, false},
    {"css_sepia", {3, 1}, 3, false, false, false, false},
    {"css_turn_hue", {3, 2}, 3, false, false, false, false},
    {"daltonize_deuteranopia", {3}, 3, false, false, false, false},
    {"daltonize_protanopia", {3}, 3, false, false, false, false},
    {"daltonize_tritanopia", {3}, 3, false, false, false, false},
    {"delta_e_2000", {3, 3}, 1, false, false, false, false},
    {"delta_e_ok", {3, 3}, 1, false, false, false, false},
    {"despill", {3, 3, 1}, 3, false, true, false, false},
    {"display_to_hlg", {3, 1}, 3, false, true, false, false},
    {"dither", {3, 2, 1}, 3, false, true, false, false},
    {"exposure", {3, 1}, 3, true, true, false, false},
    {"false_color", {3}, 3, false, false, false, false},
    {"gamma_to_linear", {3, 1}, 3, true, true, false, false},
    {"hcv_to_rgb", {3}, 3, false, false, false, false},
    {"hcy709_to_rgb", {3}, 3, false, false, false, false},
    {"hcy_shift_hue", {3, 1}, 3, false, false, false, false},
    {"hcy_to_rgb", {3}, 3, false, false, false, false},
    {"hlg_to_display", {3, 1}, 3, false, true, false, false},
    {"hlg_to_display_fast10", {3, 1}, 3, false, true, false, false},
    {"hlg_to_linear", {3}, 3, true, true, false, false},
    {"hlg_to_linear_fast10", {3}, 3, true, true, false, false},
    {"hsl_adjust", {3, 3}, 3, false, false, false, false},
    {"hsl_to_hsv", {3}, 3, false, false, false, false},
    {"hsl_to_rgb", {3}, 3, false, false, false, false},
    {"hsv_adjust", {3, 3}, 3, false, false, false, false},
    {"hsv_scale_saturation", {3, 1}, 3, false, true, false, false},
    {"hsv_shift_hue", {3, 1}, 3, false, false, false, false},
    {"hsv_to_hsl", {3}, 3, false, false, false, false},
    {"hsv_to_rgb", {3}, 3, false, false, false, false},
    {"hsv_to_rgb_fast", {3}, 3, false, false, false, false},
    {"hsv_turn_hue", {3, 3}, 3, false, true, false, false},
    {"hue_to_rgb", {1}, 3, false, false, false, false},
    {"hue_turn", {1}, 3, false, false, false, false},
    {"hwb_to_rgb", {3}, 3, false, false, false, false},
    {"ictcp_to_rec2020", {3}, 3, false, false, false, false},
    {"kelvin_to_linear", {1}, 3, false, false, false, false},
    {"lab_d50_to_xyz", {3}, 3, false, false, false, false},
    {"lab_d65_to_xyz", {3}, 3, false, false, false, false},
    {"lab_to_lch", {3}, 3, false, false, false, false},
    {"lch_to_lab", {3}, 3, false, false, false, false},
    {"levels", {3, 1, 1, 1, 2}, 3, false, true, false, false},
    {"lift_gamma_gain", {3, 3, 3, 3}, 3, true, true, false, false},
    {"linear_to_acescc", {3}, 3, true, true, false, false},
    {"linear_to_acescct", {3}, 3, true, true, false, false},
    {"linear_to_acescg", {3}, 3, false, false, false, false, Affine{{{6.13097429e-01F, 3.39523107e-01F, 4.73794527e-02F, 0.00000000e+00F}, {7.01937228e-02F, 9.16353881e-01F, 1.34523977e-02F, 0.00000000e+00F}, {2.06155926e-02F, 1.09569788e-01F, 8.69814634e-01F, 0.00000000e+00F}}}},
    {"linear_to_apple_log", {3}, 3, true, true, false, false},
    {"linear_to_bt1886", {3}, 3, true, true, false, false},
    {"linear_to_bt709", {3}, 3, true, true, false, false},
    {"linear_to_clog3", {3}, 3, true, true, false, false},
    {"linear_to_gamma", {3, 1}, 3, true, true, false, false},
    {"linear_to_gamma_fast", {3, 1}, 3, true, true, false, false},
    {"linear_to_hlg", {3}, 3, true, true, false, false},
    {"linear_to_log3g10", {3}, 3, true, true, false, false},
    {"linear_to_logc3", {3}, 3, true, true, false, false},
    {"linear_to_logc4", {3}, 3, true, true, false, false},
    {"linear_to_okhsl", {3}, 3, false, false, false, false},
    {"linear_to_okhsv", {3}, 3, false, false, false, false},
    {"linear_to_oklab", {3}, 3, false, false, false, false},
    {"linear_to_oklab_unsigned", {3}, 3, false, false, false, false},
    {"linear_to_p3", {3}, 3, false, false, false, false, Affine{{{8.22461963e-01F, 1.77538037e-01F, 0.00000000e+00F, 0.00000000e+00F}, {3.31941992e-02F, 9.66805816e-01F, 0.00000000e+00F, 0.00000000e+00F}, {1.70826316e-02F, 7.23974109e-02F, 9.10519958e-01F, 0.00000000e+00F}}}},
    {"linear_to_pq", {3}, 3, true, true, false, false},
    {"linear_to_pq_fast10", {3}, 3, true, true, false, false},
    {"linear_to_prophoto", {3}, 3, true, true, false, false},
    {"linear_to_rec2020", {3}, 3, false, false, false, false, Affine{{{6.27403915e-01F, 3.29283029e-01F, 4.33130674e-02F, 0.00000000e+00F}, {6.90972880e-02F, 9.19540405e-01F, 1.13623161e-02F, 0.00000000e+00F}, {1.63914394e-02F, 8.80132914e-02F, 8.95595253e-01F, 0.00000000e+00F}}}},
    {"linear_to_rgbe", {3}, 4, false, true, false, true},
    {"linear_to_rgbm", {3}, 4, false, true, false, true},
    {"linear_to_slog3", {3}, 3, true, true, false, false},
    {"linear_to_srgb", {3}, 3, true, true, false, false},
    {"linear_to_srgb10", {3}, 3, true, true, false, false},
    {"linear_to_srgb10_limited", {3}, 3, true, true, false, false},
    {"linear_to_srgb16", {3}, 3, true, true, false, false},
    {"linear_to_srgb565", {3}, 3, false, false, false, false},
    {"linear_to_srgb8", {3}, 3, true, true, false, false},
    {"linear_to_srgb8_limited", {3}, 3, true, true, false, false},
    {"linear_to_srgb_fast", {3}, 3, true, true, false, false},
    {"linear_to_srgb_fast10", {3}, 3, true, true, false, false},
    {"linear_to_srgb_premultiplied", {4}, 4, false, true, false, false},
    {"linear_to_srgb_rough", {3}, 3, true, true, false, false},
    {"linear_to_srgb_signed", {3}, 3, true, true, false, false},
    {"linear_to_srgb_unit", {3}, 3, true, true, false, false},
    {"linear_to_vlog", {3}, 3, true, true, false, false},
    {"linear_to_xyz", {3}, 3, false, false, false, false, Affine{{{4.12390798e-01F, 3.57584327e-01F, 1.80480793e-01F, 0.00000000e+00F}, {2.12639004e-01F, 7.15168655e-01F, 7.21923113e-02F, 0.00000000e+00F}, {1.93308182e-02F, 1.19194783e-01F, 9.50532138e-01F, 0.00000000e+00F}}}},
    {"log3g10_to_linear", {3}, 3, true, true, false, false},
    {"log_contrast", {3, 1, 1}, 3, true, true, false, false},
    {"logc3_to_linear", {3}, 3, true, true, false, false},
    {"logc4_to_linear", {3}, 3, true, true, false, false},
    {"luminance", {3}, 1, false, false, false, false},
    {"lut_strip_uv", {3, 1}, 4, false, false, false, true},
    {"lut_tetrahedral_texel", {3, 1, 1}, 3, false, true, false, false},
    {"lut_tetrahedral_weights", {3, 1}, 4, false, false, false, true},
    {"lut_uvw", {3, 1}, 3, true, true, false, false},
    {"mask_distance", {3, 3, 1, 1}, 1, false, false, false, false},
    {"mask_hue", {3, 1, 1, 1, 1}, 1, false, false, false, false},
    {"matrix", {3, 3, 3, 3, 3}, 3, false, false, false, false},
    {"mix", {3, 3, 1}, 3, true, true, false, false},
    {"mix_hsl", {3, 3, 1}, 3, false, false, false, false},
    {"mix_hsl_alpha", {4, 4, 1}, 4, false, false, false, false},
    {"mix_hsl_longer", {3, 3, 1}, 3, false, false, false, false},
    {"mix_hsv", {3, 3, 1}, 3, false, false, false, false},
    {"mix_hsv_longer", {3, 3, 1}, 3, false, false, false, false},
    {"mix_hue", {1, 1, 1}, 1, false, false, false, false},
    {"mix_hue_longer", {1, 1, 1}, 1, false, false, false, false},
    {"mix_oklab", {3, 3, 1}, 3, false, false, false, false},
    {"mix_oklab_alpha", {4, 4, 1}, 4, false, false, false, false},
    {"mix_oklch", {3, 3, 1}, 3, false, false, false, false},
    {"mix_oklch_alpha", {4, 4, 1}, 4, false, false, false, false},
    {"mix_oklch_longer", {3, 3, 1}, 3, false, false, false, false},
    {"okhsl_to_linear", {3}, 3, false, false, false, false},
    {"okhsv_to_linear", {3}, 3, false, false, false, false},
    {"oklab_to_linear", {3}, 3, false, false, false, false},
    {"oklab_to_linear_in_gamut", {3}, 3, false, false, false, false},
    {"oklab_to_oklch", {3}, 3, false, false, false, false},
    {"oklab_to_oklch_fast", {3}, 3, false, false, false, false},
    {"oklab_to_p3_in_gamut", {3}, 3, false, false, false, false},
    {"oklch_shift_hue", {3, 1}, 3, false, false, false, false},
    {"oklch_to_oklab", {3}, 3, false, false, false, false},
    {"p010_full_to_ycbcr", {3}, 3, false, false, false, false, Affine{{{1.00096226e+00F, 0.00000000e+00F, 0.00000000e+00F, 0.00000000e+00F}, {0.00000000e+00F, 1.00096226e+00F, 0.00000000e+00F, 1.47205591e-03F}, {0.00000000e+00F, 0.00000000e+00F, 1.00096226e+00F, 1.47205591e-03F}}}},
    {"p010_to_ycbcr", {3}, 3, true, true, false, false, Affine{{{1.00390625e+00F, 0.00000000e+00F, 0.00000000e+00F, 0.00000000e+00F}, {0.00000000e+00F, 1.00390625e+00F, 0.00000000e+00F, 0.00000000e+00F}, {0.00000000e+00F, 0.00000000e+00F, 1.00390625e+00F, 0.00000000e+00F}}}},
    {"p3_to_linear", {3}, 3, false, false, false, false, Affine{{{1.22494018e+00F, -2.24940181e-01F, 0.00000000e+00F, 0.00000000e+00F}, {-4.20569554e-02F, 1.04205692e+00F, 0.00000000e+00F, 0.00000000e+00F}, {-1.96375549e-02F, -7.86360502e-02F, 1.09827363e+00F, 0.00000000e+00F}}}},
    {"posterize", {3, 1}, 3, true, true, false, false},
    {"pq_to_linear", {3}, 3, true, true, false, false},
    {"pq_to_linear_fast10", {3}, 3, true, true, false, false},
    {"premultiply", {4}, 4, false, true, false, false},
    {"prophoto_to_linear", {3}, 3, true, true, false, false},
    {"rec2020_to_ictcp", {3}, 3, false, false, false, false},
    {"rec2020_to_linear", {3}, 3, false, false, false, false, Affine{{{1.66049099e+00F, -5.87641120e-01F, -7.28498623e-02F, 0.00000000e+00F}, {-1.24550477e-01F, 1.13289988e+00F, -8.34942330e-03F, 0.00000000e+00F}, {-1.81507636e-02F, -1.00578904e-01F, 1.11872971e+00F, 0.00000000e+00F}}}},
    {"replace_hue", {3, 1, 3, 1, 1}, 3, false, true, false, false},
    {"rgb_to_cmyk", {3}, 4, false, true, false, true},
    {"rgb_to_hcv", {3}, 3, false, false, false, false},
    {"rgb_to_hcy", {3}, 3, false, false, false, false},
    {"rgb_to_hcy709", {3}, 3, false, false, false, false},
    {"rgb_to_hsl", {3}, 3, false, false, false, false},
    {"rgb_to_hsv", {3}, 3, false, false, false, false},
    {"rgb_to_hsv_fast", {3}, 3, false, false, false, false},
    {"rgb_to_hwb", {3}, 3, false, false, false, false},
    {"rgb_to_ycbcr2020", {3}, 3, false, false, false, false, Affine{{{2.62699991e-01F, 6.77999973e-01F, 5.93000017e-02F, 0.00000000e+00F}, {-1.39630049e-01F, -3.60369891e-01F, 4.99999940e-01F, 5.01960814e-01F}, {4.99999940e-01F, -4.59785670e-01F, -4.02143002e-02F, 5.01960814e-01F}}}},
    {"rgb_to_ycbcr2020_limited", {3}, 3, false, false, false, false, Affine{{{2.25612938e-01F, 5.82282364e-01F, 5.09282425e-02F, 6.27451017e-02F}, {-1.22655421e-01F, -3.16560239e-01F, 4.39215720e-01F, 5.01960814e-01F}, {4.39215660e-01F, -4.03890133e-01F, -3.53254974e-02F, 5.01960814e-01F}}}},
    {"rgb_to_ycbcr601", {3}, 3, false, false, false, false, Affine{{{2.98999995e-01F, 5.87000012e-01F, 1.14000000e-01F, 0.00000000e+00F}, {-1.68735892e-01F, -3.31264108e-01F, 4.99999940e-01F, 5.01960814e-01F}, {4.99999940e-01F, -4.18687612e-01F, -8.13124180e-02F, 5.01960814e-01F}}}},
    {"rgb_to_ycbcr601_limited", {3}, 3, false, false, false, false, Affine{{{2.56788224e-01F, 5.04129410e-01F, 9.79058817e-02F, 6.27451017e-02F}, {-1.48222923e-01F, -2.90992796e-01F, 4.39215720e-01F, 5.01960814e-01F}, {4.39215720e-01F, -3.67788345e-01F, -7.14273751e-02F, 5.01960814e-01F}}}},
    {"rgb_to_ycbcr709", {3}, 3, false, false, false, false, Affine{{{2.12599993e-01F, 7.15200007e-01F, 7.22000003e-02F, 0.00000000e+00F}, {-1.14572108e-01F, -3.85427892e-01F, 4.99999940e-01F, 5.01960814e-01F}, {4.99999940e-01F, -4.54152882e-01F, -4.58470881e-02F, 5.01960814e-01F}}}},
    {"rgb_to_ycbcr709_limited", {3}, 3, false, false, false, false, Affine{{{1.82585895e-01F, 6.14230573e-01F, 6.20070621e-02F, 6.27451017e-02F}, {-1.00643724e-01F, -3.38571966e-01F, 4.39215720e-01F, 5.01960814e-01F}, {4.39215720e-01F, -3.98942173e-01F, -4.02735174e-02F, 5.01960814e-01F}}}},
    {"rgb_to_ycocg", {3}, 3, false, false, false, false, Affine{{{2.50000000e-01F, 5.00000000e-01F, 2.50000000e-01F, 0.00000000e+00F}, {5.00000000e-01F, 0.00000000e+00F, -5.00000000e-01F, 0.00000000e+00F}, {-2.50000000e-01F, 5.00000000e-01F, -2.50000000e-01F, 0.00000000e+00F}}}},
    {"rgb_to_yiq", {3}, 3, false, false, false, false, Affine{{{2.98999995e-01F, 5.86999953e-01F, 1.14000000e-01F, 0.00000000e+00F}, {5.95900595e-01F, -2.74556667e-01F, -3.21343929e-01F, 0.00000000e+00F}, {2.11536616e-01F, -5.22736192e-01F, 3.11199546e-01F, 0.00000000e+00F}}}},
    {"rgbe_to_linear", {4}, 3, false, true, true, false},
    {"rgbm_to_linear", {4}, 3, false, true, true, false},
    {"scale", {3, 3, 3}, 3, true, true, false, false},
    {"simulate_deuteranomaly", {3, 1}, 3, false, false, false, false},
    {"simulate_deuteranopia", {3}, 3, false, false, false, false},
    {"simulate_protanomaly", {3, 1}, 3, false, false, false, false},
    {"simulate_protanopia", {3}, 3, false, false, false, false},
    {"simulate_tritanomaly", {3, 1}, 3, false, false, false, false},
    {"simulate_tritanopia", {3}, 3, false, false, false, false},
    {"slog3_to_linear", {3}, 3, true, true, false, false},
    {"split_tone", {3, 3, 3, 1}, 3, false, true, false, false},
    {"srgb10_limited_to_linear", {3}, 3, true, true, false, false},
    {"srgb10_to_linear", {3}, 3, true, true, false, false},
    {"srgb16_to_linear", {3}, 3, true, true, false, false},
    {"srgb565_to_linear", {3}, 3, false, false, false, false},
    {"srgb8_limited_to_linear", {3}, 3, true, true, false, false},
    {"srgb8_to_linear", {3}, 3, true, true, false, false},
    {"srgb_to_linear", {3}, 3, true, true, false, false},
    {"srgb_to_linear_fast", {3}, 3, true, true, false, false},
    {"srgb_to_linear_fast10", {3}, 3, true, true, false, false},
    {"srgb_to_linear_fast16", {3}, 3, true, true, false, false},
    {"srgb_to_linear_premultiplied", {4}, 4, false, true, false, false},
    {"srgb_to_linear_rough", {3}, 3, true, true, false, false},
    {"srgb_to_linear_signed", {3}, 3, true, true, false, false},
    {"srgb_to_xyz", {3}, 3, false, false, false, false},
    {"srgb_to_xyz_signed", {3}, 3, false, false, false, false},
    {"tint", {3, 1}, 3, false, false, false, false},
    {"tone_curve", {3, 1, 1, 1}, 3, true, true, false, false},
    {"tonemap_aces_hill", {3}, 3, false, false, false, false},
    {"tonemap_aces_narkowicz", {3}, 3, true, true, false, false},
    {"tonemap_aces_narkowicz_inverse", {3}, 3, true, true, false, false},
    {"tonemap_agx", {3}, 3, false, false, false, false},
    {"tonemap_agx_fast", {3}, 3, false, false, false, false},
    {"tonemap_bt2390", {3, 1, 1}, 3, false, true, false, false},
    {"tonemap_pbr_neutral", {3}, 3, false, true, false, false},
    {"tonemap_pbr_neutral_inverse", {3}, 3, false, true, false, false},
    {"tonemap_reinhard", {3}, 3, true, true, false, false},
    {"tonemap_reinhard_extended", {3, 1}, 3, true, true, false, false},
    {"tonemap_reinhard_inverse", {3}, 3, true, true, false, false},
    {"unpremultiply", {4}, 4, false, true, false, false},
    {"vibrance", {3, 1}, 3, false, true, false, false},
    {"vlog_to_linear", {3}, 3, true, true, false, false},
    {"white_balance", {3, 1}, 3, false, false, false, false},
    {"xyy_to_xyz", {3}, 3, false, false, false, false},
    {"xyz_d50_to_d65", {3}, 3, false, false, false, false, Affine{{{9.55473423e-01F, -2.30984557e-02F, 6.32592440e-02F, 0.00000000e+00F}, {-2.83697098e-02F, 1.00999534e+00F, 2.10414417e-02F, 0.00000000e+00F}, {1.23140151e-02F, -2.05076486e-02F, 1.33036590e+00F, 0.00000000e+00F}}}},
    {"xyz_d65_to_d50", {3}, 3, false, false, false, false, Affine{{{1.04792976e+00F, 2.29468718e-02F, -5.01922667e-02F, 0.00000000e+00F}, {2.96278093e-02F, 9.90434408e-01F, -1.70737989e-02F, 0.00000000e+00F}, {-9.24304128e-03F, 1.50551908e-02F, 7.51874268e-01F, 0.00000000e+00F}}}},
    {"xyz_to_lab_d50", {3}, 3, false, false, false, false},
    {"xyz_to_lab_d65", {3}, 3, false, false, false, false},
    {"xyz_to_linear", {3}, 3, false, false, false, false, Affine{{{3.24096990e+00F, -1.53738320e+00F, -4.98610765e-01F, 0.00000000e+00F}, {-9.69243646e-01F, 1.87596750e+00F, 4.15550582e-02F, 0.00000000e+00F}, {5.56300804e-02F, -2.03976959e-01F, 1.05697155e+00F, 0.00000000e+00F}}}},
    {"xyz_to_srgb", {3}, 3, false, false, false, false},
    {"xyz_to_srgb_signed", {3}, 3, false, false, false, false},
    {"xyz_to_xyy", {3}, 3, false, false, false, false},
    {"ycbcr2020_limited_to_rgb", {3}, 3, false, false, false, false, Affine{{{1.16438365e+00F, 0.00000000e+00F, 1.67867410e+00F, -9.15687978e-01F}, {1.16438365e+00F, -1.87326103e-01F, -6.50424302e-01F, 3.47458512e-01F}, {1.16438353e+00F, 2.14177227e+00F, 0.00000000e+00F, -1.14814508e+00F}}}},
    {"ycbcr2020_to_rgb", {3}, 3, false, false, false, false, Affine{{{1.00000000e+00F, 0.00000000e+00F, 1.47460008e+00F, -7.40191460e-01F}, {9.99999940e-01F, -1.64553136e-01F, -5.71353197e-01F, 3.69396150e-01F}, {1.00000000e+00F, 1.88139999e+00F, 0.00000000e+00F, -9.44389045e-01F}}}},
    {"ycbcr601_limited_to_rgb", {3}, 3, false, false, false, false, Affine{{{1.16438365e+00F, 0.00000000e+00F, 1.59602666e+00F, -8.74202192e-01F}, {1.16438365e+00F, -3.91762227e-01F, -8.12967539e-01F, 5.31667769e-01F}, {1.16438353e+00F, 2.01723194e+00F, 0.00000000e+00F, -1.08563066e+00F}}}},
    {"ycbcr601_to_rgb", {3}, 3, false, false, false, false, Affine{{{1.00000000e+00F, 0.00000000e+00F, 1.40199995e+00F, -7.03749061e-01F}, {1.00000000e+00F, -3.44136238e-01F, -7.14136243e-01F, 5.31211317e-01F}, {1.00000000e+00F, 1.77199996e+00F, 0.00000000e+00F, -8.89474511e-01F}}}},
    {"ycbcr709_limited_to_rgb", {3}, 3, false, false, false, false, Affine{{{1.16438365e+00F, 0.00000000e+00F, 1.79274106e+00F, -9.72945154e-01F}, {1.16438353e+00F, -2.13248610e-01F, -5.32909334e-01F, 3.01482677e-01F}, {1.16438353e+00F, 2.11240172e+00F, 0.00000000e+00F, -1.13340223e+00F}}}},
    {"ycbcr709_to_rgb", {3}, 3, false, false, false, false, Affine{{{1.00000000e+00F, 0.00000000e+00F, 1.57480001e+00F, -7.90487885e-01F}, {1.00000000e+00F, -1.87324256e-01F, -4.68124270e-01F, 3.29009473e-01F}, {1.00000000e+00F, 1.85560000e+00F, 0.00000000e+00F, -9.31438506e-01F}}}},
    {"ycocg_to_rgb", {3}, 3, false, false, false, false, Affine{{{1.00000000e+00F, 1.00000000e+00F, -1.00000000e+00F, 0.00000000e+00F}, {1.00000000e+00F, 0.00000000e+00F, 1.00000000e+00F, 0.00000000e+00F}, {1.00000000e+00F, -1.00000000e+00F, -1.00000000e+00F, 0.00000000e+00F}}}},
    {"yiq_to_rgb", {3}, 3, false, false, false, false, Affine{{{1.00000000e+00F, 9.55986321e-01F, 6.20824814e-01F, 0.00000000e+00F}, {1.00000000e+00F, -2.72012830e-01F, -6.47204220e-01F, 0.00000000e+00F}, {1.00000000e+00F, -1.10674024e+00F, 1.70423043e+00F, 0.00000000e+00F}}}},
    {"yuv420p10_full_to_ycbcr", {3}, 3, false, false, false, false, Affine{{{6.40615845e+01F, 0.00000000e+00F, 0.00000000e+00F, 0.00000000e+00F}, {0.00000000e+00F, 6.40615845e+01F, 0.00000000e+00F, 1.47205591e-03F}, {0.00000000e+00F, 0.00000000e+00F, 6.40615845e+01F, 1.47205591e-03F}}}},
    {"yuv420p10_to_ycbcr", {3}, 3, true, true, false, false, Affine{{{6.42500000e+01F, 0.00000000e+00F, 0.00000000e+00F, 0.00000000e+00F}, {0.00000000e+00F, 6.42500000e+01F, 0.00000000e+00F, 0.00000000e+00F}, {0.00000000e+00F, 0.00000000e+00F, 6.42500000e+01F, 0.00000000e+00F}}}},
}};

// The count of the functions if none has that name.
constexpr std::size_t index_of(std::string_view name) {
  const auto found = std::ranges::lower_bound(kFunctions, name, {}, &Function::name);
  return found != kFunctions.end() && found->name == name ? static_cast<std::size_t>(found - kFunctions.begin()) : kFunctions.size();
}

}  // namespace hexcone::cpu
// NOLINTEND
