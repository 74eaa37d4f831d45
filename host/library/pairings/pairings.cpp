#include "library/pairings/pairings.hpp"

#include <glm/matrix.hpp>

#include "library/pairings/adapt.hpp"
#include "library/reference/anaglyph.hpp"
#include "library/reference/blending.hpp"
#include "library/reference/cameras.hpp"
#include "library/reference/codes.hpp"
#include "library/reference/colour_blindness.hpp"
#include "library/reference/colour_maps.hpp"
#include "library/reference/css.hpp"
#include "library/reference/displays.hpp"
#include "library/reference/edits.hpp"
#include "library/reference/gamut_mapping.hpp"
#include "library/reference/grading.hpp"
#include "library/reference/hue_models.hpp"
#include "library/reference/keys.hpp"
#include "library/reference/log_curves.hpp"
#include "library/reference/luts.hpp"
#include "library/reference/packing.hpp"
#include "library/reference/perceptual.hpp"
#include "library/reference/pickers.hpp"
#include "library/reference/srgb.hpp"
#include "library/reference/tone_maps.hpp"
#include "library/reference/tones.hpp"
#include "library/reference/video.hpp"
#include "library/reference/vision.hpp"
#include "library/reference/xyz.hpp"

namespace hexcone::pairings {
namespace {

using namespace reference;
using glm::dvec3;

Pairings hue_models() {
  return {
      {"hue_to_rgb", by(hue_to_rgb)},
      {"rgb_to_hsv", by(rgb_to_hsv)},
      {"hsv_to_rgb", by(hsv_to_rgb)},
      {"rgb_to_hsl", by(rgb_to_hsl)},
      {"hsl_to_rgb", by(hsl_to_rgb)},
      {"hsv_to_hsl", by([](dvec3 it) { return rgb_to_hsl(hsv_to_rgb(it)); })},
      {"hsl_to_hsv", by([](dvec3 it) { return rgb_to_hsv(hsl_to_rgb(it)); })},
      {"rgb_to_hcv", by(rgb_to_hcv)},
      {"hcv_to_rgb", by(hcv_to_rgb)},
      {"rgb_to_hcy", by(rgb_to_hcy)},
      {"hcy_to_rgb", by(hcy_to_rgb)},
      {"rgb_to_hcy709", by(rgb_to_hcy709)},
      {"hcy709_to_rgb", by(hcy709_to_rgb)},
      {"rgb_to_hwb", by(rgb_to_hwb)},
      {"hwb_to_rgb", by(hwb_to_rgb)},
      {"hsv_shift_hue", by(hsv_shift_hue)},
      {"hsv_scale_saturation", by(hsv_scale_saturation)},
      {"hsv_adjust", by(hsv_adjust)},
      {"hsl_adjust", by(hsl_adjust)},
      {"hcy_shift_hue", by(hcy_shift_hue)},
      {"hue_turn", by(hue_turn)},
      {"hsv_turn_hue", by(hsv_turn_hue)},
  };
}

Pairings srgb_curves() {
  Pairings all{
      {"srgb_to_linear_signed", by(srgb_to_linear_signed)},
      {"linear_to_srgb_signed", by(linear_to_srgb_signed)},
      {"srgb_to_linear_premultiplied", by(srgb_to_linear_premultiplied)},
      {"linear_to_srgb_premultiplied", by(linear_to_srgb_premultiplied)},
      {"srgb_to_linear", by(srgb_to_linear)},
      {"linear_to_srgb", by(linear_to_srgb)},
  };
  const auto add = [&](const std::string& codes, const CodeRange& range) {
    all[codes + "_to_linear"] = given(codes_to_linear, range);
    all["linear_to_" + codes] = given(linear_to_unrounded_codes, range);
  };
  add("srgb8", {.white = dvec3(255)});
  add("srgb10", {.white = dvec3(1023)});
  add("srgb16", {.white = dvec3(65535)});
  add("srgb565", {.white = {31, 63, 31}});
  add("srgb8_limited", {.black = 16, .white = dvec3(235)});
  add("srgb10_limited", {.black = 64, .white = dvec3(940)});
  return all;
}

Pairings perceptual_spaces() {
  return {
      {"linear_to_oklab", by(linear_to_oklab)},
      {"oklab_to_linear", by(oklab_to_linear)},
      {"linear_to_okhsl", by(linear_to_okhsl)},
      {"okhsl_to_linear", by(okhsl_to_linear)},
      {"linear_to_okhsv", by(linear_to_okhsv)},
      {"okhsv_to_linear", by(okhsv_to_linear)},
      {"oklab_to_oklch", given(to_polar, kOklchGrey)},
      {"oklch_to_oklab", by(from_polar)},
      {"lab_to_lch", given(to_polar, kLchGrey)},
      {"lch_to_lab", by(from_polar)},
      {"xyz_to_lab_d65", given(xyz_to_lab, kD65)},
      {"lab_d65_to_xyz", given(lab_to_xyz, kD65)},
      {"xyz_to_lab_d50", given(xyz_to_lab, kD50)},
      {"lab_d50_to_xyz", given(lab_to_xyz, kD50)},
      {"delta_e_ok", by(delta_e_ok)},
      {"delta_e_2000", by(delta_e_2000)},
  };
}

Pairings gamuts() {
  const glm::dmat3 same(1);
  Pairings all{
      {"linear_to_xyz", by(linear_to_xyz)},
      {"xyz_to_linear", by(xyz_to_linear)},
      {"srgb_to_xyz", by(srgb_to_xyz)},
      {"xyz_to_srgb", by(xyz_to_srgb)},
      {"xyz_to_xyy", by(xyz_to_xyy)},
      {"xyy_to_xyz", by(xyy_to_xyz)},
      {"srgb_to_xyz_signed", by([](dvec3 it) { return linear_to_xyz(srgb_to_linear_signed(it)); })},
      {"xyz_to_srgb_signed", by([](dvec3 it) { return linear_to_srgb_signed(xyz_to_linear(it)); })},
      {"xyz_d65_to_d50", times(bradford(kD65, kD50))},
      {"xyz_d50_to_d65", times(bradford(kD50, kD65))},
      {"oklab_to_linear_in_gamut", given(oklab_into_gamut, same)},
      {"oklab_to_p3_in_gamut", given(oklab_into_gamut, between_gamuts(kRec709, kDisplayP3))},
      {"oklch_shift_hue", by([=](dvec3 rgb, double turns) {
         return oklab_into_gamut(turned_in_oklab(rgb, turns), same);
       })},
  };
  const auto add = [&](const std::string& name, const Gamut& gamut) {
    all["linear_to_" + name] = times(between_gamuts(kRec709, gamut));
    all[name + "_to_linear"] = times(between_gamuts(gamut, kRec709));
  };
  add("p3", kDisplayP3);
  add("rec2020", kRec2020);
  add("acescg", kAcesCg);
  return all;
}

Pairings video() {
  // P010 has each code in the top 10 of 16 bits, and yuv420p10 in the bottom 10.
  const auto unpack = [](double steps_per_code, bool is_limited) {
    return by([=](dvec3 samples) {
      return ten_bit_codes_to_ycbcr(samples * 65535.0 / steps_per_code, is_limited);
    });
  };
  Pairings all{
      {"linear_to_pq", each_channel(encode_pq)},
      {"pq_to_linear", each_channel(decode_pq)},
      {"linear_to_hlg", each_channel(encode_hlg)},
      {"hlg_to_linear", each_channel(decode_hlg)},
      {"linear_to_bt709", each_channel(encode_bt709)},
      {"bt709_to_linear", each_channel(decode_bt709)},
      {"linear_to_bt1886", each_channel(encode_bt1886)},
      {"bt1886_to_linear", each_channel(decode_bt1886)},
      {"linear_to_acescct", each_channel(encode_acescct)},
      {"acescct_to_linear", each_channel(decode_acescct)},
      {"linear_to_acescc", each_channel(encode_acescc)},
      {"acescc_to_linear", each_channel(decode_acescc)},
      {"linear_to_prophoto", each_channel(encode_prophoto)},
      {"prophoto_to_linear", each_channel(decode_prophoto)},
      {"linear_to_logc3", each_channel(encode_logc3)},
      {"logc3_to_linear", each_channel(decode_logc3)},
      {"linear_to_gamma", by([](dvec3 rgb, double gamma) { return signed_power(rgb, 1 / gamma); })},
      {"gamma_to_linear", by(signed_power)},
      {"hlg_to_display", by(hlg_to_display)},
      {"display_to_hlg", by(display_to_hlg)},
      {"rec2020_to_ictcp", by(rec2020_to_ictcp)},
      {"ictcp_to_rec2020", by(ictcp_to_rec2020)},
      {"rgb_to_ycocg", by(rgb_to_ycocg)},
      {"ycocg_to_rgb", by(ycocg_to_rgb)},
      {"rgb_to_yiq", times(yiq_matrix())},
      {"yiq_to_rgb", times(glm::inverse(yiq_matrix()))},
      {"p010_to_ycbcr", unpack(64, true)},
      {"p010_full_to_ycbcr", unpack(64, false)},
      {"yuv420p10_to_ycbcr", unpack(1, true)},
      {"yuv420p10_full_to_ycbcr", unpack(1, false)},
  };
  for (const auto& [standard, weights] :
       {std::pair{"601", kLuma601}, {"709", kLuma709}, {"2020", kLuma2020}}) {
    for (const bool is_limited : {false, true}) {
      const std::string name = std::string("ycbcr") + standard + (is_limited ? "_limited" : "");
      all["rgb_to_" + name] = given(rgb_to_ycbcr, weights, is_limited);
      all[name + "_to_rgb"] = given(ycbcr_to_rgb, weights, is_limited);
    }
  }
  return all;
}

Pairings cameras() {
  Pairings all{
      {"linear_to_clog3", each_channel(encode_clog3)},
      {"clog3_to_linear", each_channel(decode_clog3)},
      {"linear_to_apple_log", each_channel(encode_apple_log)},
      {"apple_log_to_linear", each_channel(decode_apple_log)},
  };
  const auto add = [&](const std::string& name, const CameraLog& log) {
    all["linear_to_" + name] = each_channel([=](double it) { return log.encode(it); });
    all[name + "_to_linear"] = each_channel([=](double it) { return log.decode(it); });
  };
  add("logc4", kLogC4);
  add("slog3", kSLog3);
  add("vlog", kVLog);
  add("log3g10", kLog3G10);
  return all;
}

Pairings blends() {
  const auto each = [](double (*mode)(double, double)) {
    return by(
        [=](dvec3 b, dvec3 s) { return dvec3(mode(b.r, s.r), mode(b.g, s.g), mode(b.b, s.b)); });
  };
  return {
      {"blend_multiply", each(multiply)},
      {"blend_screen", each(screen)},
      {"blend_overlay", each(overlay)},
      {"blend_darken", each(darken)},
      {"blend_lighten", each(lighten)},
      {"blend_color_dodge", each(color_dodge)},
      {"blend_color_burn", each(color_burn)},
      {"blend_hard_light", each(hard_light)},
      {"blend_soft_light", each(soft_light)},
      {"blend_difference", each(difference)},
      {"blend_exclusion", each(exclusion)},
      {"blend_hue", by(blend_hue)},
      {"blend_saturation", by(blend_saturation)},
      {"blend_color", by(blend_color)},
      {"blend_luminosity", by(blend_luminosity)},
      {"premultiply", by(premultiply)},
      {"unpremultiply", by(unpremultiply)},
      {"composite_over", by(composite_over)},
      {"blend_add", each(linear_dodge)},
      {"blend_subtract", each(subtract)},
      {"blend_divide", each(divide)},
      {"blend_linear_burn", each(linear_burn)},
      {"blend_linear_light", each(linear_light)},
      {"blend_vivid_light", each(vivid_light)},
      {"blend_pin_light", each(pin_light)},
      {"blend_hard_mix", each(hard_mix)},
      {"blend_darker_color", by(darker_color)},
      {"blend_lighter_color", by(lighter_color)},
  };
}

Pairings mixes() {
  Pairings all{{"mix_oklab", by(mix_oklab)},
               {"mix_oklab_alpha", by(mix_oklab_alpha)},
               {"mix_oklch_alpha", by(mix_oklch_alpha)},
               {"mix_hsl_alpha", by(mix_hsl_alpha)}};
  for (const Way way : {Way::Shorter, Way::Longer}) {
    const auto add = [&]<typename End>(const std::string& name, End (*mix)(End, End, double, Way)) {
      all[name + (way == Way::Longer ? "_longer" : "")] =
          by([=](End a, End b, double t) { return mix(a, b, t, way); });
    };
    add("mix_hue", mix_hue);
    add("mix_oklch", mix_oklch);
    add("mix_hsv", mix_hsv);
    add("mix_hsl", mix_hsl);
  }
  return all;
}

Pairings looks() {
  return {
      {"css_brightness", by(css_brightness)},
      {"css_contrast", by(css_contrast)},
      {"css_invert", by(css_invert)},
      {"css_saturate", by(css_saturate)},
      {"css_grayscale", by(css_grayscale)},
      {"css_sepia", by(css_sepia)},
      {"css_hue_rotate", by(css_hue_rotate)},
      {"css_hue_turn", by(css_hue_turn)},
      {"css_turn_hue", by(css_turn_hue)},
      {"luminance", by(luminance)},
      {"kelvin_to_linear", by(kelvin_to_linear)},
      {"white_balance", by(white_balance)},
      {"tint", by(tint)},
      {"exposure", by(exposure)},
      {"levels", by(levels)},
      {"lift_gamma_gain", by(lift_gamma_gain)},
      {"log_contrast", by(log_contrast)},
      {"tone_curve", by(tone_curve)},
      {"split_tone", by(split_tone)},
      {"posterize", by(posterize)},
      {"vibrance", by(vibrance)},
      {"cdl", by(cdl)},
      {"cdl_unclamped", by(cdl_unclamped)},
      {"dither", by(dither)},
      {"tonemap_reinhard", each_channel(reinhard)},
      {"tonemap_reinhard_extended", by(reinhard_extended)},
      {"tonemap_aces_narkowicz", each_channel(aces_narkowicz)},
      {"tonemap_aces_hill", by(aces_hill)},
      {"tonemap_pbr_neutral", by(pbr_neutral)},
      {"tonemap_agx", by(agx)},
      {"tonemap_bt2390", by(bt2390)},
      {"tonemap_reinhard_inverse", each_channel(undo_reinhard)},
      {"tonemap_aces_narkowicz_inverse", each_channel(undo_aces_narkowicz)},
      {"tonemap_pbr_neutral_inverse", by(undo_pbr_neutral)},
      {"mask_hue", by(mask_hue)},
      {"mask_distance", by(mask_distance)},
      {"replace_hue", by(replace_hue)},
      {"chroma_key", by(chroma_key)},
      {"despill", by(despill)},
      {"lut_uvw", by(lut_uvw)},
      {"lut_strip_uv", by(lut_strip_uv)},
      {"lut_tetrahedral_texel", by(lut_tetrahedral_texel)},
      {"lut_tetrahedral_weights", by(lut_tetrahedral_weights)},
  };
}

Pairings colour_maps() {
  const auto map = [](ColourMap which) {
    return by([=](double t) { return colour_map(t, which); });
  };
  return {
      {"colormap_viridis", map(ColourMap::Viridis)},
      {"colormap_magma", map(ColourMap::Magma)},
      {"colormap_inferno", map(ColourMap::Inferno)},
      {"colormap_plasma", map(ColourMap::Plasma)},
      {"colormap_turbo", map(ColourMap::Turbo)},
      {"colormap_gradient", by(gradient_of_three)},
      {"false_color", by(false_colour)},
  };
}

Pairings vision() {
  Pairings all{{"contrast_ratio", by(contrast_ratio)}};
  const auto add = [&](const std::string& stem, Dichromacy kind) {
    all["simulate_" + stem + "opia"] = given(simulate, kind, 1.0);
    all["simulate_" + stem + "omaly"] =
        by([=](dvec3 rgb, double severity) { return simulate(rgb, kind, severity); });
    all["daltonize_" + stem + "opia"] = given(daltonize, kind);
  };
  add("protan", Dichromacy::Protanopia);
  add("deuteran", Dichromacy::Deuteranopia);
  add("tritan", Dichromacy::Tritanopia);
  return all;
}

Pairings packing() {
  return {
      {"rgb_to_cmyk", by(rgb_to_cmyk)},       {"cmyk_to_rgb", by(cmyk_to_rgb)},
      {"linear_to_rgbm", by(linear_to_rgbm)}, {"rgbm_to_linear", by(rgbm_to_linear)},
      {"linear_to_rgbe", by(linear_to_rgbe)}, {"rgbe_to_linear", by(rgbe_to_linear)},
  };
}

Pairings anaglyphs() {
  Pairings all{
      {"anaglyph_colour", by(anaglyph_colour)},
      {"anaglyph_half_colour", by(anaglyph_half_colour)},
      {"anaglyph_grey", by(anaglyph_grey)},
  };
  const auto add = [&](const std::string& name, const Glasses& glasses) {
    for (const bool neutral : {false, true})
      all["anaglyph_" + name + (neutral ? "_neutral" : "")] =
          by([=](dvec3 left, dvec3 right) { return dubois(left, right, glasses, neutral); });
  };
  add("red_cyan", red_cyan());
  add("green_magenta", green_magenta());
  add("amber_blue", amber_blue());
  return all;
}

}  // namespace

const Pairings& all_pairings() {
  static const Pairings all = [] {
    Pairings joined;
    for (const auto group : {hue_models, srgb_curves, perceptual_spaces, gamuts, video, cameras,
                             blends, mixes, looks, colour_maps, vision, packing, anaglyphs})
      joined.merge(group());
    // A cheaper form has the reference of what it stands in for.
    for (const catalog::Entry* it : catalog::Catalog::built_in().functions()) {
      const std::string& exact = it->meaning().approximates;
      if (!exact.empty())
        joined.emplace(it->short_name(),
                       joined.at(catalog::Catalog::built_in().function(exact).short_name()));
    }
    return joined;
  }();
  return all;
}

}  // namespace hexcone::pairings
