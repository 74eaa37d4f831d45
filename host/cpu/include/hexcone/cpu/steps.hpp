// Generated from shaders/src by `./run generate`: make changes there.
// clang-format off
// NOLINTBEGIN
#pragma once

#include "hexcone/cpu/apply.hpp"

// A step for each shader function. The colour so far is the first thing that it takes.
namespace hexcone::cpu::steps {

// Decodes ACEScc to linear ACEScg.
// takes: acescc   gives: acescg
inline Step acescc_to_linear() { return Step("acescc_to_linear", {}); }

// Decodes ACEScct to linear ACEScg.
// takes: acescct   gives: acescg
inline Step acescct_to_linear() { return Step("acescct_to_linear", {}); }

// Linear Rec.709 of a linear ACEScg colour.
// takes: acescg   gives: linear
inline Step acescg_to_linear() { return Step("acescg_to_linear", {}); }

// The Dubois anaglyph for amber-blue glasses, each eye clamped.
// takes: linear, linear   gives: linear
inline Step anaglyph_amber_blue(const Operand& right) { return Step("anaglyph_amber_blue", {right}); }

// The Dubois anaglyph for amber-blue glasses that keeps greys grey.
// takes: linear, linear   gives: linear
inline Step anaglyph_amber_blue_neutral(const Operand& right) { return Step("anaglyph_amber_blue_neutral", {right}); }

// A plain red-cyan anaglyph: the left eye's red, the right eye's green and blue.
// takes: linear, linear   gives: linear
inline Step anaglyph_colour(const Operand& right) { return Step("anaglyph_colour", {right}); }

// The Dubois anaglyph for green-magenta glasses, each eye clamped.
// takes: linear, linear   gives: linear
inline Step anaglyph_green_magenta(const Operand& right) { return Step("anaglyph_green_magenta", {right}); }

// The Dubois anaglyph for green-magenta glasses that keeps greys grey.
// takes: linear, linear   gives: linear
inline Step anaglyph_green_magenta_neutral(const Operand& right) { return Step("anaglyph_green_magenta_neutral", {right}); }

// A plain red-cyan anaglyph: each eye's luminance.
// takes: linear, linear   gives: linear
inline Step anaglyph_grey(const Operand& right) { return Step("anaglyph_grey", {right}); }

// A plain red-cyan anaglyph: the left eye's luminance in red, for less rivalry between the eyes.
// takes: linear, linear   gives: linear
inline Step anaglyph_half_colour(const Operand& right) { return Step("anaglyph_half_colour", {right}); }

// The Dubois anaglyph for red-cyan glasses, each eye clamped.
// takes: linear, linear   gives: linear
inline Step anaglyph_red_cyan(const Operand& right) { return Step("anaglyph_red_cyan", {right}); }

// The Dubois anaglyph for red-cyan glasses that keeps greys grey.
// takes: linear, linear   gives: linear
inline Step anaglyph_red_cyan_neutral(const Operand& right) { return Step("anaglyph_red_cyan_neutral", {right}); }

// Undoes the Apple Log curve.
// takes: apple_log   gives: linear
inline Step apple_log_to_linear() { return Step("apple_log_to_linear", {}); }

// Add, or linear dodge: the sum, which stops at white.
// takes: rgb, rgb   gives: rgb
inline Step blend_add(const Operand& source) { return Step("blend_add", {source}); }

// Colour: the source's hue and saturation, with the backdrop's luma.
// takes: rgb, rgb   gives: rgb
inline Step blend_color(const Operand& source) { return Step("blend_color", {source}); }

// Colour burn: darkens the backdrop.
// takes: rgb, rgb   gives: rgb
inline Step blend_color_burn(const Operand& source) { return Step("blend_color_burn", {source}); }

// Colour dodge: brightens the backdrop.
// takes: rgb, rgb   gives: rgb
inline Step blend_color_dodge(const Operand& source) { return Step("blend_color_dodge", {source}); }

// Darken: the lesser of each channel.
// takes: rgb, rgb   gives: rgb
inline Step blend_darken(const Operand& source) { return Step("blend_darken", {source}); }

// Darker colour: whichever of the two has less luma, whole.
// takes: rgb, rgb   gives: rgb
inline Step blend_darker_color(const Operand& source) { return Step("blend_darker_color", {source}); }

// Difference: white inverts, and black changes nothing.
// takes: rgb, rgb   gives: rgb
inline Step blend_difference(const Operand& source) { return Step("blend_difference", {source}); }

// Divide: the backdrop over the source, which stops at white.
// takes: rgb, rgb   gives: rgb
inline Step blend_divide(const Operand& source) { return Step("blend_divide", {source}); }

// Exclusion: as difference, with less contrast.
// takes: rgb, rgb   gives: rgb
inline Step blend_exclusion(const Operand& source) { return Step("blend_exclusion", {source}); }

// Hard light: multiplies where the source is dark, and screens where it is light.
// takes: rgb, rgb   gives: rgb
inline Step blend_hard_light(const Operand& source) { return Step("blend_hard_light", {source}); }

// Hard mix: 1 where the two add up to over 1, and else 0.
// takes: rgb, rgb   gives: rgb
inline Step blend_hard_mix(const Operand& source) { return Step("blend_hard_mix", {source}); }

// Hue: the source's hue, with the backdrop's saturation and luma.
// takes: rgb, rgb   gives: rgb
inline Step blend_hue(const Operand& source) { return Step("blend_hue", {source}); }

// Lighten: the greater of each channel.
// takes: rgb, rgb   gives: rgb
inline Step blend_lighten(const Operand& source) { return Step("blend_lighten", {source}); }

// Lighter colour: whichever of the two has more luma, whole.
// takes: rgb, rgb   gives: rgb
inline Step blend_lighter_color(const Operand& source) { return Step("blend_lighter_color", {source}); }

// Linear burn: darkens by what the source lacks of white.
// takes: rgb, rgb   gives: rgb
inline Step blend_linear_burn(const Operand& source) { return Step("blend_linear_burn", {source}); }

// Linear light: linear burn where the source is dark, and linear dodge where it is light.
// takes: rgb, rgb   gives: rgb
inline Step blend_linear_light(const Operand& source) { return Step("blend_linear_light", {source}); }

// Luminosity: the source's luma, with the backdrop's hue and saturation.
// takes: rgb, rgb   gives: rgb
inline Step blend_luminosity(const Operand& source) { return Step("blend_luminosity", {source}); }

// Multiply: darkens, and white changes nothing.
// takes: rgb, rgb   gives: rgb
inline Step blend_multiply(const Operand& source) { return Step("blend_multiply", {source}); }

// Overlay: multiplies where the backdrop is dark, and screens where it is light.
// takes: rgb, rgb   gives: rgb
inline Step blend_overlay(const Operand& source) { return Step("blend_overlay", {source}); }

// Pin light: darken where the source is dark, and lighten where it is light.
// takes: rgb, rgb   gives: rgb
inline Step blend_pin_light(const Operand& source) { return Step("blend_pin_light", {source}); }

// Saturation: the source's saturation, with the backdrop's hue and luma.
// takes: rgb, rgb   gives: rgb
inline Step blend_saturation(const Operand& source) { return Step("blend_saturation", {source}); }

// Screen: lightens, and black changes nothing.
// takes: rgb, rgb   gives: rgb
inline Step blend_screen(const Operand& source) { return Step("blend_screen", {source}); }

// Soft light: darkens or lightens gently, and mid-grey changes nothing.
// takes: rgb, rgb   gives: rgb
inline Step blend_soft_light(const Operand& source) { return Step("blend_soft_light", {source}); }

// Subtract: the backdrop less the source, which stops at black.
// takes: rgb, rgb   gives: rgb
inline Step blend_subtract(const Operand& source) { return Step("blend_subtract", {source}); }

// Vivid light: colour burn where the source is dark, and colour dodge where it is light.
// takes: rgb, rgb   gives: rgb
inline Step blend_vivid_light(const Operand& source) { return Step("blend_vivid_light", {source}); }

// The light that SDR video is graded to be seen as: BT.1886, with a black of 0.
// takes: bt1886   gives: linear
inline Step bt1886_to_linear() { return Step("bt1886_to_linear", {}); }

// Undoes the camera curve of BT.709.
// takes: bt709   gives: linear
inline Step bt709_to_linear() { return Step("bt709_to_linear", {}); }

// ASC CDL 1.2: slope, offset and power for each channel, then saturation.
// takes: rgb, factor, offset, exponent, factor   gives: rgb
inline Step cdl(const Operand& slope, const Operand& offset, const Operand& power, const Operand& saturation) { return Step("cdl", {slope, offset, power, saturation}); }

// ASC CDL with no clamp, for HDR and log.
// takes: rgb, factor, offset, exponent, factor   gives: rgb
inline Step cdl_unclamped(const Operand& slope, const Operand& offset, const Operand& power, const Operand& saturation) { return Step("cdl_unclamped", {slope, offset, power, saturation}); }

// Keys out a green or a blue screen.
// takes: rgb, rgb, share, share, share   gives: straight rgb
inline Step chroma_key(const Operand& key, const Operand& range, const Operand& softness, const Operand& despill) { return Step("chroma_key", {key, range, softness, despill}); }

// Holds each channel between two ends.
inline Step clamp(const Operand& low, const Operand& high) { return Step("clamp", {low, high}); }

// Undoes the Canon Log 3 curve.
// takes: clog3   gives: linear
inline Step clog3_to_linear() { return Step("clog3_to_linear", {}); }

// The colour of a naive CMYK.
// takes: cmyk   gives: rgb
inline Step cmyk_to_rgb() { return Step("cmyk_to_rgb", {}); }

// A gradient through three colours, at 0, 0.5 and 1.
// takes: share, rgb, rgb, rgb   gives: rgb
inline Step colormap_gradient(const Operand& low, const Operand& middle, const Operand& high) { return Step("colormap_gradient", {low, middle, high}); }

// Inferno: black through red and orange to pale yellow.
// takes: share   gives: srgb
inline Step colormap_inferno() { return Step("colormap_inferno", {}); }

// Magma: black through purple and pink to cream.
// takes: share   gives: srgb
inline Step colormap_magma() { return Step("colormap_magma", {}); }

// Plasma: blue through magenta to yellow.
// takes: share   gives: srgb
inline Step colormap_plasma() { return Step("colormap_plasma", {}); }

// Turbo: a smooth rainbow from dark blue to dark red.
// takes: share   gives: srgb
inline Step colormap_turbo() { return Step("colormap_turbo", {}); }

// Viridis: purple through green to yellow.
// takes: share   gives: srgb
inline Step colormap_viridis() { return Step("colormap_viridis", {}); }

// Puts the source over the backdrop, by Porter and Duff's `over`.
// takes: premultiplied rgb, premultiplied rgb   gives: premultiplied rgb
inline Step composite_over(const Operand& source) { return Step("composite_over", {source}); }

// WCAG's contrast ratio of two linear-light colours, from 1 to 21.
// takes: linear, linear   gives: ratio
inline Step contrast_ratio(const Operand& b) { return Step("contrast_ratio", {b}); }

// CSS brightness(): 0 is black and 1 changes nothing.
// takes: srgb, factor   gives: srgb
inline Step css_brightness(const Operand& amount) { return Step("css_brightness", {amount}); }

// CSS contrast(): 0 is mid-grey and 1 changes nothing.
// takes: srgb, factor   gives: srgb
inline Step css_contrast(const Operand& amount) { return Step("css_contrast", {amount}); }

// CSS grayscale(): 0 changes nothing, and 1 or more is grey.
// takes: srgb, share   gives: srgb
inline Step css_grayscale(const Operand& amount) { return Step("css_grayscale", {amount}); }

// CSS hue-rotate(), in turns.
// takes: srgb, turns   gives: srgb
inline Step css_hue_rotate(const Operand& amount) { return Step("css_hue_rotate", {amount}); }

// Prepares a turn for hx_css_turn_hue: its cosine and its sine.
// takes: turns   gives: prepared
inline Step css_hue_turn() { return Step("css_hue_turn", {}); }

// CSS invert(): 0 changes nothing, and 1 or more gives the negative.
// takes: srgb, share   gives: srgb
inline Step css_invert(const Operand& amount) { return Step("css_invert", {amount}); }

// CSS saturate(): 0 is grey, 1 changes nothing, and more oversaturates.
// takes: srgb, factor   gives: srgb
inline Step css_saturate(const Operand& amount) { return Step("css_saturate", {amount}); }

// CSS sepia(): 0 changes nothing, and 1 or more is sepia.
// takes: srgb, share   gives: srgb
inline Step css_sepia(const Operand& amount) { return Step("css_sepia", {amount}); }

// CSS's hue-rotate(), by what hx_css_hue_turn gave once for the frame.
// takes: srgb, prepared   gives: srgb
inline Step css_turn_hue(const Operand& turn) { return Step("css_turn_hue", {turn}); }

// Parts the colours that look alike without the cones for green.
// takes: linear   gives: linear
inline Step daltonize_deuteranopia() { return Step("daltonize_deuteranopia", {}); }

// Parts the colours that look alike without the cones for red.
// takes: linear   gives: linear
inline Step daltonize_protanopia() { return Step("daltonize_protanopia", {}); }

// Parts the colours that look alike without the cones for blue.
// takes: linear   gives: linear
inline Step daltonize_tritanopia() { return Step("daltonize_tritanopia", {}); }

// CIEDE2000 between two CIE Lab colours that have the same white.
// takes: lab_d50, lab_d50   gives: difference
inline Step delta_e_2000(const Operand& b) { return Step("delta_e_2000", {b}); }

// The distance between two Oklab colours, as in CSS Color 4.
// takes: oklab, oklab   gives: difference
inline Step delta_e_ok(const Operand& b) { return Step("delta_e_ok", {b}); }

// Takes a screen's spill off a subject, and keeps luma.
// takes: rgb, rgb, share   gives: rgb
inline Step despill(const Operand& key, const Operand& amount) { return Step("despill", {key, amount}); }

// The HLG that a display with this peak shows as this Rec.2020 light, in cd/m2.
// takes: nits, nits   gives: hlg
inline Step display_to_hlg(const Operand& peak_nits) { return Step("display_to_hlg", {peak_nits}); }

// Adds under half a code of ordered noise to an encoded colour, so that rounding leaves no bands.
// takes: rgb, pixels, bits   gives: rgb
inline Step dither(const Operand& pixel, const Operand& bits) { return Step("dither", {pixel, bits}); }

// Exposure: each stop doubles the light.
// takes: linear, stops   gives: linear
inline Step exposure(const Operand& stops) { return Step("exposure", {stops}); }

// False colour, to judge exposure.
// takes: linear   gives: srgb
inline Step false_color() { return Step("false_color", {}); }

// Decodes by a plain power, such as 2.2.
// takes: rgb, exponent   gives: linear
inline Step gamma_to_linear(const Operand& exponent) { return Step("gamma_to_linear", {exponent}); }

// The colour of a hue, chroma and value.
// takes: hcv   gives: rgb
inline Step hcv_to_rgb() { return Step("hcv_to_rgb", {}); }

// The colour of a hue, relative chroma and Rec.709 luma, within [0, 1].
// takes: hcy709   gives: rgb
inline Step hcy709_to_rgb() { return Step("hcy709_to_rgb", {}); }

// Turns a colour's hue, and keeps its Rec.601 luma and its HCY chroma.
// takes: rgb, turns   gives: rgb
inline Step hcy_shift_hue(const Operand& turns) { return Step("hcy_shift_hue", {turns}); }

// The colour of a hue, relative chroma and Rec.601 luma, within [0, 1].
// takes: hcy   gives: rgb
inline Step hcy_to_rgb() { return Step("hcy_to_rgb", {}); }

// The Rec.2020 light, in cd/m2, that a display with this peak makes of HLG.
// takes: hlg, nits   gives: nits
inline Step hlg_to_display(const Operand& peak_nits) { return Step("hlg_to_display", {peak_nits}); }

// As hx_hlg_to_display, by hx_hlg_to_linear_fast10.
// takes: hlg, nits   gives: nits
inline Step hlg_to_display_fast10(const Operand& peak_nits) { return Step("hlg_to_display_fast10", {peak_nits}); }

// Decodes HLG, clamped to [0, 2], to scene light.
// takes: hlg   gives: rec2020
inline Step hlg_to_linear() { return Step("hlg_to_linear", {}); }

// Decodes HLG to scene light, within half a 10-bit code.
// takes: hlg   gives: rec2020
inline Step hlg_to_linear_fast10() { return Step("hlg_to_linear_fast10", {}); }

// Turns a colour's hue by change.x, and multiplies its HSL saturation by change.y and its lightness by change.z.
// takes: rgb, turns factor factor   gives: rgb
inline Step hsl_adjust(const Operand& change) { return Step("hsl_adjust", {change}); }

// The HSV of an HSL colour.
// takes: hsl   gives: hsv
inline Step hsl_to_hsv() { return Step("hsl_to_hsv", {}); }

// The colour of a hue, saturation and lightness, within [0, 1].
// takes: hsl   gives: rgb
inline Step hsl_to_rgb() { return Step("hsl_to_rgb", {}); }

// Turns a colour's hue by change.x, and multiplies its HSV saturation by change.y and its value by change.z.
// takes: rgb, turns factor factor   gives: rgb
inline Step hsv_adjust(const Operand& change) { return Step("hsv_adjust", {change}); }

// Multiplies a colour's HSV saturation, which stops at 1.
// takes: rgb, factor   gives: rgb
inline Step hsv_scale_saturation(const Operand& k) { return Step("hsv_scale_saturation", {k}); }

// Turns a colour's hue, and keeps its HSV saturation and value, and its HSL ones too.
// takes: rgb, turns   gives: rgb
inline Step hsv_shift_hue(const Operand& turns) { return Step("hsv_shift_hue", {turns}); }

// The HSL of an HSV colour.
// takes: hsv   gives: hsl
inline Step hsv_to_hsl() { return Step("hsv_to_hsl", {}); }

// The colour of a hue, saturation and value.
// takes: hsv   gives: rgb
inline Step hsv_to_rgb() { return Step("hsv_to_rgb", {}); }

// As hx_hsv_to_rgb, for a hue that needs no wrapping.
// takes: hsv   gives: rgb
inline Step hsv_to_rgb_fast() { return Step("hsv_to_rgb_fast", {}); }

// Turns HSV hue, by what hx_hue_turn gave once for the frame.
// takes: rgb, prepared   gives: rgb
inline Step hsv_turn_hue(const Operand& turn) { return Step("hsv_turn_hue", {turn}); }

// The fully saturated colour of a hue.
// takes: turns   gives: rgb
inline Step hue_to_rgb() { return Step("hue_to_rgb", {}); }

// Prepares a turn for hx_hsv_turn_hue.
// takes: turns   gives: prepared
inline Step hue_turn() { return Step("hue_turn", {}); }

// The colour of a hue, whiteness and blackness.
// takes: hwb   gives: rgb
inline Step hwb_to_rgb() { return Step("hwb_to_rgb", {}); }

// The linear Rec.2020 light of an ICtCp.
// takes: ictcp   gives: rec2020
inline Step ictcp_to_rec2020() { return Step("ictcp_to_rec2020", {}); }

// The colour of a black body, with its largest channel 1.
// takes: kelvin   gives: linear
inline Step kelvin_to_linear() { return Step("kelvin_to_linear", {}); }

// XYZ of a Lab colour, both relative to D50.
// takes: lab_d50   gives: xyz_d50
inline Step lab_d50_to_xyz() { return Step("lab_d50_to_xyz", {}); }

// XYZ of a Lab colour, both relative to D65.
// takes: lab_d65   gives: xyz
inline Step lab_d65_to_xyz() { return Step("lab_d65_to_xyz", {}); }

// LCh of a CIE Lab colour, for either white.
// takes: lab_d50   gives: lch
inline Step lab_to_lch() { return Step("lab_to_lch", {}); }

// CIE Lab of an LCh colour.
// takes: lch   gives: lab_d50
inline Step lch_to_lab() { return Step("lch_to_lab", {}); }

// Levels: stretches `black` and `white` to the two ends of `span`, and clips what is beyond them.
// takes: rgb, black, share, exponent, black share   gives: rgb
inline Step levels(const Operand& black, const Operand& white, const Operand& gamma, const Operand& span) { return Step("levels", {black, white, gamma, span}); }

// Lift raises the shadows and leaves white alone, gain scales the highlights, and a gamma over 1 lightens the midtones.
// takes: rgb, offset, exponent, factor   gives: rgb
inline Step lift_gamma_gain(const Operand& lift, const Operand& gamma, const Operand& gain) { return Step("lift_gamma_gain", {lift, gamma, gain}); }

// Encodes linear ACEScg as ACEScc.
// takes: acescg   gives: acescc
inline Step linear_to_acescc() { return Step("linear_to_acescc", {}); }

// Encodes linear ACEScg as ACEScct.
// takes: acescg   gives: acescct
inline Step linear_to_acescct() { return Step("linear_to_acescct", {}); }

// Linear ACEScg of a linear Rec.709 colour.
// takes: linear   gives: acescg
inline Step linear_to_acescg() { return Step("linear_to_acescg", {}); }

// Encodes linear light by the Apple Log curve.
// takes: linear   gives: apple_log
inline Step linear_to_apple_log() { return Step("linear_to_apple_log", {}); }

// The signal that a BT.1886 display with a black of 0 shows as this light.
// takes: linear   gives: bt1886
inline Step linear_to_bt1886() { return Step("linear_to_bt1886", {}); }

// Encodes linear light by the camera curve of BT.709, which BT.601 and 10-bit BT.2020 share.
// takes: linear   gives: bt709
inline Step linear_to_bt709() { return Step("linear_to_bt709", {}); }

// Encodes linear light by the Canon Log 3 curve.
// takes: linear   gives: clog3
inline Step linear_to_clog3() { return Step("linear_to_clog3", {}); }

// Undoes hx_gamma_to_linear, with the same exponent.
// takes: linear, exponent   gives: rgb
inline Step linear_to_gamma(const Operand& exponent) { return Step("linear_to_gamma", {exponent}); }

// As exact as hx_linear_to_gamma, but 0 gives 0 only where the GPU's pow does.
// takes: linear, exponent   gives: rgb
inline Step linear_to_gamma_fast(const Operand& exponent) { return Step("linear_to_gamma_fast", {exponent}); }

// Encodes scene light as HLG.
// takes: rec2020   gives: hlg
inline Step linear_to_hlg() { return Step("linear_to_hlg", {}); }

// Encodes linear light by RED's Log3G10 curve.
// takes: linear   gives: log3g10
inline Step linear_to_log3g10() { return Step("linear_to_log3g10", {}); }

// Encodes linear light by ARRI's LogC3 curve for EI 800.
// takes: linear   gives: logc3
inline Step linear_to_logc3() { return Step("linear_to_logc3", {}); }

// Encodes linear light by ARRI's LogC4 curve.
// takes: linear   gives: logc4
inline Step linear_to_logc4() { return Step("linear_to_logc4", {}); }

// Hue, saturation and lightness in OKHSL.
// takes: linear   gives: okhsl
inline Step linear_to_okhsl() { return Step("linear_to_okhsl", {}); }

// Hue, saturation and value in OKHSV.
// takes: linear   gives: okhsv
inline Step linear_to_okhsv() { return Step("linear_to_okhsv", {}); }

// Oklab of a linear-light Rec.709 colour: L is 1 for white, and greys have a = b = 0 exactly.
// takes: linear   gives: oklab
inline Step linear_to_oklab() { return Step("linear_to_oklab", {}); }

// As hx_linear_to_oklab, for light with no negative channel.
// takes: linear   gives: oklab
inline Step linear_to_oklab_unsigned() { return Step("linear_to_oklab_unsigned", {}); }

// Linear Display P3 of a linear Rec.709 colour.
// takes: linear   gives: p3
inline Step linear_to_p3() { return Step("linear_to_p3", {}); }

// Encodes linear light, clamped, as PQ.
// takes: rec2020   gives: pq
inline Step linear_to_pq() { return Step("linear_to_pq", {}); }

// Encodes linear light as PQ, within half a 10-bit code.
// takes: rec2020   gives: pq
inline Step linear_to_pq_fast10() { return Step("linear_to_pq_fast10", {}); }

// Encodes linear light by the curve of ProPhoto RGB, and keeps the primaries.
// takes: linear   gives: prophoto_rgb
inline Step linear_to_prophoto() { return Step("linear_to_prophoto", {}); }

// Linear Rec.2020 of a linear Rec.709 colour.
// takes: linear   gives: rec2020
inline Step linear_to_rec2020() { return Step("linear_to_rec2020", {}); }

// Packs light as Greg Ward's RGBE: the four bytes of a Radiance pixel, each over 255.
// takes: linear   gives: rgbe
inline Step linear_to_rgbe() { return Step("linear_to_rgbe", {}); }

// Packs light from 0 to 6 as Brian Karis's RGBM.
// takes: linear   gives: rgbm
inline Step linear_to_rgbm() { return Step("linear_to_rgbm", {}); }

// Encodes linear light by Sony's S-Log3 curve.
// takes: linear   gives: slog3
inline Step linear_to_slog3() { return Step("linear_to_slog3", {}); }

// Encodes linear light as sRGB.
// takes: linear   gives: srgb
inline Step linear_to_srgb() { return Step("linear_to_srgb", {}); }

// Encodes linear light, clamped, as the nearest 10-bit sRGB codes, 0 to 1023.
// takes: linear   gives: srgb10
inline Step linear_to_srgb10() { return Step("linear_to_srgb10", {}); }

// Encodes linear light, clamped, as the nearest limited-range 10-bit codes, 64 to 940.
// takes: linear   gives: srgb10_limited
inline Step linear_to_srgb10_limited() { return Step("linear_to_srgb10_limited", {}); }

// Encodes linear light, clamped, as the nearest 16-bit sRGB codes, 0 to 65535.
// takes: linear   gives: srgb16
inline Step linear_to_srgb16() { return Step("linear_to_srgb16", {}); }

// Encodes linear light, clamped, as the nearest RGB565 codes, up to 31, 63 and 31.
// takes: linear   gives: srgb565
inline Step linear_to_srgb565() { return Step("linear_to_srgb565", {}); }

// Encodes linear light, clamped, as the nearest 8-bit sRGB codes, 0 to 255.
// takes: linear   gives: srgb8
inline Step linear_to_srgb8() { return Step("linear_to_srgb8", {}); }

// Encodes linear light, clamped, as the nearest limited-range 8-bit codes, 16 to 235.
// takes: linear   gives: srgb8_limited
inline Step linear_to_srgb8_limited() { return Step("linear_to_srgb8_limited", {}); }

// Encodes sRGB without changing any 8-bit code.
// takes: linear   gives: srgb
inline Step linear_to_srgb_fast() { return Step("linear_to_srgb_fast", {}); }

// Encodes sRGB without changing any 10-bit code.
// takes: linear   gives: srgb
inline Step linear_to_srgb_fast10() { return Step("linear_to_srgb_fast10", {}); }

// Encodes premultiplied linear light as premultiplied sRGB.
// takes: premultiplied linear   gives: premultiplied srgb
inline Step linear_to_srgb_premultiplied() { return Step("linear_to_srgb_premultiplied", {}); }

// Encodes sRGB roughly.
// takes: linear   gives: srgb
inline Step linear_to_srgb_rough() { return Step("linear_to_srgb_rough", {}); }

// Encodes linear light as sRGB with negatives mirrored, as CSS and scRGB do.
// takes: linear   gives: srgb
inline Step linear_to_srgb_signed() { return Step("linear_to_srgb_signed", {}); }

// As exact as hx_linear_to_srgb from 0 to 1.
// takes: linear   gives: srgb
inline Step linear_to_srgb_unit() { return Step("linear_to_srgb_unit", {}); }

// Encodes linear light by Panasonic's V-Log curve.
// takes: linear   gives: vlog
inline Step linear_to_vlog() { return Step("linear_to_vlog", {}); }

// The XYZ of a linear-light Rec.709 colour.
// takes: linear   gives: xyz
inline Step linear_to_xyz() { return Step("linear_to_xyz", {}); }

// Undoes RED's Log3G10 curve.
// takes: log3g10   gives: linear
inline Step log3g10_to_linear() { return Step("log3g10_to_linear", {}); }

// Contrast about mid grey: multiplies each channel's distance in stops from `pivot`.
// takes: linear, exponent, light   gives: linear
inline Step log_contrast(const Operand& amount, const Operand& pivot) { return Step("log_contrast", {amount, pivot}); }

// Undoes the LogC3 curve for EI 800.
// takes: logc3   gives: linear
inline Step logc3_to_linear() { return Step("logc3_to_linear", {}); }

// Undoes ARRI's LogC4 curve.
// takes: logc4   gives: linear
inline Step logc4_to_linear() { return Step("logc4_to_linear", {}); }

// The luminance, Y, of a linear-light Rec.709 colour.
// takes: linear   gives: light
inline Step luminance() { return Step("luminance", {}); }

// Where to sample a LUT in a 2D strip, such as 256x16.
// takes: rgb, count   gives: uv uv uv share
inline Step lut_strip_uv(const Operand& size) { return Step("lut_strip_uv", {size}); }

// One of the four texels that tetrahedral interpolation of a 3D LUT reads, for a `corner` from 0 to 3.
// takes: rgb, count, count   gives: texel
inline Step lut_tetrahedral_texel(const Operand& size, const Operand& corner) { return Step("lut_tetrahedral_texel", {size, corner}); }

// The weights of those four texels, which add up to 1.
// takes: rgb, count   gives: share
inline Step lut_tetrahedral_weights(const Operand& size) { return Step("lut_tetrahedral_weights", {size}); }

// Where to sample a LUT in a 3D texture.
// takes: rgb, count   gives: uv
inline Step lut_uvw(const Operand& size) { return Step("lut_uvw", {size}); }

// Selects the colours near one colour, by their distance from it in RGB.
// takes: rgb, rgb, distance, distance   gives: mask
inline Step mask_distance(const Operand& colour, const Operand& range, const Operand& softness) { return Step("mask_distance", {colour, range, softness}); }

// Selects a range of hue.
// takes: rgb, turns, arc, arc, share   gives: mask
inline Step mask_hue(const Operand& hue, const Operand& range, const Operand& softness, const Operand& chroma) { return Step("mask_hue", {hue, range, softness, chroma}); }

// A matrix times the colour, plus an offset. Each row gives one channel.
inline Step matrix(const Operand& first_row, const Operand& second_row, const Operand& third_row, const Operand& offset) { return Step("matrix", {first_row, second_row, third_row, offset}); }

// From the colour at a share of 0 to the other at 1, in whatever space they are. Both ends are exact.
inline Step mix(const Operand& other, const Operand& share) { return Step("mix", {other, share}); }

// Mixes two colours in HSL, the shorter way round.
// takes: rgb, rgb, share   gives: rgb
inline Step mix_hsl(const Operand& b, const Operand& t) { return Step("mix_hsl", {b, t}); }

// As hx_mix_hsl, for colours with alpha.
// takes: straight rgb, straight rgb, share   gives: straight rgb
inline Step mix_hsl_alpha(const Operand& b, const Operand& t) { return Step("mix_hsl_alpha", {b, t}); }

// As hx_mix_hsl, the longer way round.
// takes: rgb, rgb, share   gives: rgb
inline Step mix_hsl_longer(const Operand& b, const Operand& t) { return Step("mix_hsl_longer", {b, t}); }

// Mixes two colours in HSV, the shorter way round.
// takes: rgb, rgb, share   gives: rgb
inline Step mix_hsv(const Operand& b, const Operand& t) { return Step("mix_hsv", {b, t}); }

// As hx_mix_hsv, the longer way round.
// takes: rgb, rgb, share   gives: rgb
inline Step mix_hsv_longer(const Operand& b, const Operand& t) { return Step("mix_hsv_longer", {b, t}); }

// Mixes two hues the shorter way round.
// takes: turns, turns, share   gives: turns
inline Step mix_hue(const Operand& b, const Operand& t) { return Step("mix_hue", {b, t}); }

// Mixes two hues the longer way round.
// takes: turns, turns, share   gives: turns
inline Step mix_hue_longer(const Operand& b, const Operand& t) { return Step("mix_hue_longer", {b, t}); }

// Mixes two linear-light colours in Oklab.
// takes: linear, linear, share   gives: linear
inline Step mix_oklab(const Operand& b, const Operand& t) { return Step("mix_oklab", {b, t}); }

// As hx_mix_oklab, for colours with alpha.
// takes: straight linear, straight linear, share   gives: straight linear
inline Step mix_oklab_alpha(const Operand& b, const Operand& t) { return Step("mix_oklab_alpha", {b, t}); }

// Mixes two linear-light colours in Oklch, the shorter way round.
// takes: linear, linear, share   gives: linear
inline Step mix_oklch(const Operand& b, const Operand& t) { return Step("mix_oklch", {b, t}); }

// As hx_mix_oklch, for colours with alpha.
// takes: straight linear, straight linear, share   gives: straight linear
inline Step mix_oklch_alpha(const Operand& b, const Operand& t) { return Step("mix_oklch_alpha", {b, t}); }

// As hx_mix_oklch, the longer way round.
// takes: linear, linear, share   gives: linear
inline Step mix_oklch_longer(const Operand& b, const Operand& t) { return Step("mix_oklch_longer", {b, t}); }

// The linear-light colour of an OKHSL.
// takes: okhsl   gives: linear
inline Step okhsl_to_linear() { return Step("okhsl_to_linear", {}); }

// The linear-light colour of an OKHSV.
// takes: okhsv   gives: linear
inline Step okhsv_to_linear() { return Step("okhsv_to_linear", {}); }

// The linear-light Rec.709 colour of an Oklab one.
// takes: oklab   gives: linear
inline Step oklab_to_linear() { return Step("oklab_to_linear", {}); }

// The linear-light Rec.709 colour of an Oklab one, brought into sRGB's gamut.
// takes: oklab   gives: linear
inline Step oklab_to_linear_in_gamut() { return Step("oklab_to_linear_in_gamut", {}); }

// Oklch of an Oklab colour.
// takes: oklab   gives: oklch
inline Step oklab_to_oklch() { return Step("oklab_to_oklch", {}); }

// As hx_oklab_to_oklch, with no square root.
// takes: oklab   gives: oklch
inline Step oklab_to_oklch_fast() { return Step("oklab_to_oklch_fast", {}); }

// The linear Display P3 colour of an Oklab one, brought into that gamut.
// takes: oklab   gives: p3
inline Step oklab_to_p3_in_gamut() { return Step("oklab_to_p3_in_gamut", {}); }

// Turns a colour's hue in Oklch, and keeps its lightness.
// takes: linear, turns   gives: linear
inline Step oklch_shift_hue(const Operand& turns) { return Step("oklch_shift_hue", {turns}); }

// Oklab of an Oklch colour.
// takes: oklch   gives: oklab
inline Step oklch_to_oklab() { return Step("oklch_to_oklab", {}); }

// Full-range P010, for a full-range `_to_rgb` function.
// takes: samples   gives: ycbcr2020
inline Step p010_full_to_ycbcr() { return Step("p010_full_to_ycbcr", {}); }

// Limited-range P010, for a `_limited_to_rgb` function.
// takes: samples   gives: ycbcr2020_limited
inline Step p010_to_ycbcr() { return Step("p010_to_ycbcr", {}); }

// Linear Rec.709 of a linear Display P3 colour.
// takes: p3   gives: linear
inline Step p3_to_linear() { return Step("p3_to_linear", {}); }

// Posterize: cuts each channel into that many bands of one width, and spreads them from black to white.
// takes: rgb, count   gives: rgb
inline Step posterize(const Operand& levels) { return Step("posterize", {levels}); }

// Decodes PQ, clamped, to linear light.
// takes: pq   gives: rec2020
inline Step pq_to_linear() { return Step("pq_to_linear", {}); }

// Decodes PQ, within half a 10-bit code.
// takes: pq   gives: rec2020
inline Step pq_to_linear_fast10() { return Step("pq_to_linear_fast10", {}); }

// Multiplies a colour by its alpha.
// takes: straight rgb   gives: premultiplied rgb
inline Step premultiply() { return Step("premultiply", {}); }

// Undoes the curve of ProPhoto RGB, which is a power of 1.8 with a straight foot.
// takes: prophoto_rgb   gives: linear
inline Step prophoto_to_linear() { return Step("prophoto_to_linear", {}); }

// ICtCp of linear Rec.2020 light, where 1 is 10,000 cd/m2.
// takes: rec2020   gives: ictcp
inline Step rec2020_to_ictcp() { return Step("rec2020_to_ictcp", {}); }

// Linear Rec.709 of a linear Rec.2020 colour.
// takes: rec2020   gives: linear
inline Step rec2020_to_linear() { return Step("rec2020_to_linear", {}); }

// Paints a range of hue in another colour, and keeps its shading.
// takes: rgb, turns, rgb, arc, arc   gives: rgb
inline Step replace_hue(const Operand& hue, const Operand& colour, const Operand& range, const Operand& softness) { return Step("replace_hue", {hue, colour, range, softness}); }

// Cyan, magenta, yellow and black by the naive formula of CSS Color 5.
// takes: rgb   gives: cmyk
inline Step rgb_to_cmyk() { return Step("rgb_to_cmyk", {}); }

// Hue, chroma and value of any colour, negative and HDR included.
// takes: rgb   gives: hcv
inline Step rgb_to_hcv() { return Step("rgb_to_hcv", {}); }

// Hue, relative chroma and Rec.601 luma of a colour.
// takes: rgb   gives: hcy
inline Step rgb_to_hcy() { return Step("rgb_to_hcy", {}); }

// Hue, relative chroma and Rec.709 luma of a colour.
// takes: rgb   gives: hcy709
inline Step rgb_to_hcy709() { return Step("rgb_to_hcy709", {}); }

// Hue, saturation and lightness of a colour.
// takes: rgb   gives: hsl
inline Step rgb_to_hsl() { return Step("rgb_to_hsl", {}); }

// Hue, saturation and value of a colour, HDR included.
// takes: rgb   gives: hsv
inline Step rgb_to_hsv() { return Step("rgb_to_hsv", {}); }

// As hx_rgb_to_hsv, with one division.
// takes: rgb   gives: hsv
inline Step rgb_to_hsv_fast() { return Step("rgb_to_hsv_fast", {}); }

// Hue, whiteness and blackness of a colour.
// takes: rgb   gives: hwb
inline Step rgb_to_hwb() { return Step("rgb_to_hwb", {}); }

// Full-range BT.2020 YCbCr of an encoded colour.
// takes: rgb   gives: ycbcr2020
inline Step rgb_to_ycbcr2020() { return Step("rgb_to_ycbcr2020", {}); }

// Limited-range BT.2020 YCbCr of an encoded colour, as in UHD video.
// takes: rgb   gives: ycbcr2020_limited
inline Step rgb_to_ycbcr2020_limited() { return Step("rgb_to_ycbcr2020_limited", {}); }

// Full-range BT.601 YCbCr of an encoded colour, as in JPEG.
// takes: rgb   gives: ycbcr601
inline Step rgb_to_ycbcr601() { return Step("rgb_to_ycbcr601", {}); }

// Limited-range BT.601 YCbCr of an encoded colour, as in SD video.
// takes: rgb   gives: ycbcr601_limited
inline Step rgb_to_ycbcr601_limited() { return Step("rgb_to_ycbcr601_limited", {}); }

// Full-range BT.709 YCbCr of an encoded colour.
// takes: rgb   gives: ycbcr709
inline Step rgb_to_ycbcr709() { return Step("rgb_to_ycbcr709", {}); }

// Limited-range BT.709 YCbCr of an encoded colour, as in HD video.
// takes: rgb   gives: ycbcr709_limited
inline Step rgb_to_ycbcr709_limited() { return Step("rgb_to_ycbcr709_limited", {}); }

// YCoCg of a colour.
// takes: rgb   gives: ycocg
inline Step rgb_to_ycocg() { return Step("rgb_to_ycocg", {}); }

// YIQ of an encoded colour.
// takes: rgb   gives: yiq
inline Step rgb_to_yiq() { return Step("rgb_to_yiq", {}); }

// Unpacks RGBE as stb_image does, without the half step that Ward's own code adds to each byte.
// takes: rgbe   gives: linear
inline Step rgbe_to_linear() { return Step("rgbe_to_linear", {}); }

// Unpacks RGBM whose range is 6.
// takes: rgbm   gives: linear
inline Step rgbm_to_linear() { return Step("rgbm_to_linear", {}); }

// Each channel times a gain, plus an offset.
inline Step scale(const Operand& gain, const Operand& offset) { return Step("scale", {gain, offset}); }

// A colour as it looks with weak cones for green.
// takes: linear, share   gives: linear
inline Step simulate_deuteranomaly(const Operand& severity) { return Step("simulate_deuteranomaly", {severity}); }

// A colour as it looks without the cones for green.
// takes: linear   gives: linear
inline Step simulate_deuteranopia() { return Step("simulate_deuteranopia", {}); }

// A colour as it looks with weak cones for red.
// takes: linear, share   gives: linear
inline Step simulate_protanomaly(const Operand& severity) { return Step("simulate_protanomaly", {severity}); }

// A colour as it looks without the cones for red.
// takes: linear   gives: linear
inline Step simulate_protanopia() { return Step("simulate_protanopia", {}); }

// A colour as it looks with weak cones for blue.
// takes: linear, share   gives: linear
inline Step simulate_tritanomaly(const Operand& severity) { return Step("simulate_tritanomaly", {severity}); }

// A colour as it looks without the cones for blue.
// takes: linear   gives: linear
inline Step simulate_tritanopia() { return Step("simulate_tritanopia", {}); }

// Undoes Sony's S-Log3 curve.
// takes: slog3   gives: linear
inline Step slog3_to_linear() { return Step("slog3_to_linear", {}); }

// Split toning: tints the shadows with one colour and the highlights with another.
// takes: rgb, rgb, rgb, offset   gives: rgb
inline Step split_tone(const Operand& shadows, const Operand& highlights, const Operand& balance) { return Step("split_tone", {shadows, highlights, balance}); }

// Decodes limited-range 10-bit codes, 64 to 940.
// takes: srgb10_limited   gives: linear
inline Step srgb10_limited_to_linear() { return Step("srgb10_limited_to_linear", {}); }

// Decodes 10-bit sRGB codes, 0 to 1023.
// takes: srgb10   gives: linear
inline Step srgb10_to_linear() { return Step("srgb10_to_linear", {}); }

// Decodes 16-bit sRGB codes, 0 to 65535.
// takes: srgb16   gives: linear
inline Step srgb16_to_linear() { return Step("srgb16_to_linear", {}); }

// Decodes RGB565 codes, up to 31, 63 and 31.
// takes: srgb565   gives: linear
inline Step srgb565_to_linear() { return Step("srgb565_to_linear", {}); }

// Decodes limited-range 8-bit codes, 16 to 235.
// takes: srgb8_limited   gives: linear
inline Step srgb8_limited_to_linear() { return Step("srgb8_limited_to_linear", {}); }

// Decodes 8-bit sRGB codes, 0 to 255.
// takes: srgb8   gives: linear
inline Step srgb8_to_linear() { return Step("srgb8_to_linear", {}); }

// Decodes sRGB to linear light.
// takes: srgb   gives: linear
inline Step srgb_to_linear() { return Step("srgb_to_linear", {}); }

// Decodes sRGB without changing any 8-bit code.
// takes: srgb   gives: linear
inline Step srgb_to_linear_fast() { return Step("srgb_to_linear_fast", {}); }

// Decodes sRGB without changing any 10-bit code.
// takes: srgb   gives: linear
inline Step srgb_to_linear_fast10() { return Step("srgb_to_linear_fast10", {}); }

// Decodes sRGB without changing any 16-bit code.
// takes: srgb   gives: linear
inline Step srgb_to_linear_fast16() { return Step("srgb_to_linear_fast16", {}); }

// Decodes premultiplied sRGB to premultiplied linear light.
// takes: premultiplied srgb   gives: premultiplied linear
inline Step srgb_to_linear_premultiplied() { return Step("srgb_to_linear_premultiplied", {}); }

// Decodes sRGB roughly.
// takes: srgb   gives: linear
inline Step srgb_to_linear_rough() { return Step("srgb_to_linear_rough", {}); }

// Decodes sRGB to linear light with negatives mirrored, as CSS and scRGB do.
// takes: srgb   gives: linear
inline Step srgb_to_linear_signed() { return Step("srgb_to_linear_signed", {}); }

// The XYZ of an sRGB colour.
// takes: srgb   gives: xyz
inline Step srgb_to_xyz() { return Step("srgb_to_xyz", {}); }

// The XYZ of an sRGB colour with negatives mirrored, as CSS does.
// takes: srgb   gives: xyz
inline Step srgb_to_xyz_signed() { return Step("srgb_to_xyz_signed", {}); }

// The other axis of white balance: towards magenta for an amount over 0, and towards green under it.
// takes: linear, offset   gives: linear
inline Step tint(const Operand& amount) { return Step("tint", {amount}); }

// A smooth tone curve that keeps black and white, and adds these amounts at 0.25, 0.5 and 0.75.
// takes: rgb, offset, offset, offset   gives: rgb
inline Step tone_curve(const Operand& shadows, const Operand& midtones, const Operand& highlights) { return Step("tone_curve", {shadows, midtones, highlights}); }

// Stephen Hill's fit of ACES, which fades bright colours to white.
// takes: linear   gives: linear
inline Step tonemap_aces_hill() { return Step("tonemap_aces_hill", {}); }

// Krzysztof Narkowicz's fit of ACES, on each channel.
// takes: linear   gives: linear
inline Step tonemap_aces_narkowicz() { return Step("tonemap_aces_narkowicz", {}); }

// Undoes hx_tonemap_aces_narkowicz.
// takes: linear   gives: linear
inline Step tonemap_aces_narkowicz_inverse() { return Step("tonemap_aces_narkowicz_inverse", {}); }

// AgX, as three.js has it.
// takes: linear   gives: linear
inline Step tonemap_agx() { return Step("tonemap_agx", {}); }

// As hx_tonemap_agx, for a result in 8 bits.
// takes: linear   gives: linear
inline Step tonemap_agx_fast() { return Step("tonemap_agx_fast", {}); }

// BT.2390's roll-off from a master's `peak` to a display's `white`, both in cd/m2.
// takes: linear, peak, display-white   gives: linear
inline Step tonemap_bt2390(const Operand& peak, const Operand& white) { return Step("tonemap_bt2390", {peak, white}); }

// Khronos PBR Neutral, which keeps a material's base colour as it is until the highlights.
// takes: linear   gives: linear
inline Step tonemap_pbr_neutral() { return Step("tonemap_pbr_neutral", {}); }

// Undoes hx_tonemap_pbr_neutral.
// takes: linear   gives: linear
inline Step tonemap_pbr_neutral_inverse() { return Step("tonemap_pbr_neutral_inverse", {}); }

// Reinhard's x / (1 + x), on each channel.
// takes: linear   gives: linear
inline Step tonemap_reinhard() { return Step("tonemap_reinhard", {}); }

// Reinhard's curve, bent so that `white` and all above it give 1.
// takes: linear, white   gives: linear
inline Step tonemap_reinhard_extended(const Operand& white) { return Step("tonemap_reinhard_extended", {white}); }

// Undoes hx_tonemap_reinhard.
// takes: linear   gives: linear
inline Step tonemap_reinhard_inverse() { return Step("tonemap_reinhard_inverse", {}); }

// Divides a colour by its alpha, and does not clamp it.
// takes: premultiplied rgb   gives: straight rgb
inline Step unpremultiply() { return Step("unpremultiply", {}); }

// Scales chroma by `amount` in dull colours, and less in vivid ones.
// takes: rgb, factor   gives: rgb
inline Step vibrance(const Operand& amount) { return Step("vibrance", {amount}); }

// Undoes Panasonic's V-Log curve.
// takes: vlog   gives: linear
inline Step vlog_to_linear() { return Step("vlog_to_linear", {}); }

// Makes the light of a black body look as that of 6500 K does, by the Bradford transform.
// takes: linear, kelvin   gives: linear
inline Step white_balance(const Operand& kelvin) { return Step("white_balance", {kelvin}); }

// XYZ of a chromaticity and a luminance.
// takes: xyy   gives: xyz
inline Step xyy_to_xyz() { return Step("xyy_to_xyz", {}); }

// Adapts XYZ from a D50 white to D65, by the Bradford transform.
// takes: xyz_d50   gives: xyz
inline Step xyz_d50_to_d65() { return Step("xyz_d50_to_d65", {}); }

// Adapts XYZ from a D65 white to D50, by the Bradford transform.
// takes: xyz   gives: xyz_d50
inline Step xyz_d65_to_d50() { return Step("xyz_d65_to_d50", {}); }

// Lab of an XYZ, both relative to D50, as CSS and ICC profiles have it.
// takes: xyz_d50   gives: lab_d50
inline Step xyz_to_lab_d50() { return Step("xyz_to_lab_d50", {}); }

// Lab of an XYZ, both relative to D65.
// takes: xyz   gives: lab_d65
inline Step xyz_to_lab_d65() { return Step("xyz_to_lab_d65", {}); }

// The linear-light Rec.709 colour of an XYZ.
// takes: xyz   gives: linear
inline Step xyz_to_linear() { return Step("xyz_to_linear", {}); }

// The sRGB colour of an XYZ, not clipped.
// takes: xyz   gives: srgb
inline Step xyz_to_srgb() { return Step("xyz_to_srgb", {}); }

// The sRGB colour of an XYZ with negatives mirrored, as CSS does.
// takes: xyz   gives: srgb
inline Step xyz_to_srgb_signed() { return Step("xyz_to_srgb_signed", {}); }

// Chromaticity and luminance of an XYZ.
// takes: xyz   gives: xyy
inline Step xyz_to_xyy() { return Step("xyz_to_xyy", {}); }

// The encoded colour of a limited-range BT.2020 YCbCr.
// takes: ycbcr2020_limited   gives: rgb
inline Step ycbcr2020_limited_to_rgb() { return Step("ycbcr2020_limited_to_rgb", {}); }

// The encoded colour of a full-range BT.2020 YCbCr.
// takes: ycbcr2020   gives: rgb
inline Step ycbcr2020_to_rgb() { return Step("ycbcr2020_to_rgb", {}); }

// The encoded colour of a limited-range BT.601 YCbCr.
// takes: ycbcr601_limited   gives: rgb
inline Step ycbcr601_limited_to_rgb() { return Step("ycbcr601_limited_to_rgb", {}); }

// The encoded colour of a full-range BT.601 YCbCr.
// takes: ycbcr601   gives: rgb
inline Step ycbcr601_to_rgb() { return Step("ycbcr601_to_rgb", {}); }

// The encoded colour of a limited-range BT.709 YCbCr.
// takes: ycbcr709_limited   gives: rgb
inline Step ycbcr709_limited_to_rgb() { return Step("ycbcr709_limited_to_rgb", {}); }

// The encoded colour of a full-range BT.709 YCbCr.
// takes: ycbcr709   gives: rgb
inline Step ycbcr709_to_rgb() { return Step("ycbcr709_to_rgb", {}); }

// The colour of a YCoCg.
// takes: ycocg   gives: rgb
inline Step ycocg_to_rgb() { return Step("ycocg_to_rgb", {}); }

// The encoded colour of a YIQ.
// takes: yiq   gives: rgb
inline Step yiq_to_rgb() { return Step("yiq_to_rgb", {}); }

// Full-range yuv420p10, or 422 or 444, for a full-range `_to_rgb` function.
// takes: samples   gives: ycbcr2020
inline Step yuv420p10_full_to_ycbcr() { return Step("yuv420p10_full_to_ycbcr", {}); }

// Limited-range yuv420p10, or 422 or 444, for a `_limited_to_rgb` function.
// takes: samples   gives: ycbcr2020_limited
inline Step yuv420p10_to_ycbcr() { return Step("yuv420p10_to_ycbcr", {}); }

}  // namespace hexcone::cpu::steps
// NOLINTEND
