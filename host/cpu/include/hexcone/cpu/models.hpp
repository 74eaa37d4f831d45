// Generated from shaders/src by `./run generate`: make changes there.
// clang-format off
// NOLINTBEGIN
#pragma once

#include <span>

// Each function from one colour to another, on many pixels of three floats. One that treats the
// channels alike takes any number of floats. Each keeps the highp contract of the shader with its
// name. Spans must be of one size, and either the same span or apart; otherwise
// std::invalid_argument is thrown and nothing is written.
namespace hexcone::cpu {

// Decodes ACEScc to linear ACEScg.
// takes: acescc   gives: acescg
void acescc_to_linear(std::span<const float> from, std::span<float> to);

// Decodes ACEScct to linear ACEScg.
// takes: acescct   gives: acescg
void acescct_to_linear(std::span<const float> from, std::span<float> to);

// Linear Rec.709 of a linear ACEScg colour.
// takes: acescg   gives: linear
void acescg_to_linear(std::span<const float> from, std::span<float> to);

// Undoes the Apple Log curve.
// takes: apple_log   gives: linear
void apple_log_to_linear(std::span<const float> from, std::span<float> to);

// The light that SDR video is graded to be seen as: BT.1886, with a black of 0.
// takes: bt1886   gives: linear
void bt1886_to_linear(std::span<const float> from, std::span<float> to);

// Undoes the camera curve of BT.709.
// takes: bt709   gives: linear
void bt709_to_linear(std::span<const float> from, std::span<float> to);

// Undoes the Canon Log 3 curve.
// takes: clog3   gives: linear
void clog3_to_linear(std::span<const float> from, std::span<float> to);

// Parts the colours that look alike without the cones for green.
// takes: linear   gives: linear
void daltonize_deuteranopia(std::span<const float> from, std::span<float> to);

// Parts the colours that look alike without the cones for red.
// takes: linear   gives: linear
void daltonize_protanopia(std::span<const float> from, std::span<float> to);

// Parts the colours that look alike without the cones for blue.
// takes: linear   gives: linear
void daltonize_tritanopia(std::span<const float> from, std::span<float> to);

// False colour, to judge exposure.
// takes: linear   gives: srgb
void false_color(std::span<const float> from, std::span<float> to);

// The colour of a hue, chroma and value.
// takes: hcv   gives: rgb
void hcv_to_rgb(std::span<const float> from, std::span<float> to);

// The colour of a hue, relative chroma and Rec.709 luma, within [0, 1].
// takes: hcy709   gives: rgb
void hcy709_to_rgb(std::span<const float> from, std::span<float> to);

// The colour of a hue, relative chroma and Rec.601 luma, within [0, 1].
// takes: hcy   gives: rgb
void hcy_to_rgb(std::span<const float> from, std::span<float> to);

// Decodes HLG, clamped to [0, 2], to scene light.
// takes: hlg   gives: rec2020
void hlg_to_linear(std::span<const float> from, std::span<float> to);

// Decodes HLG to scene light, within half a 10-bit code.
// takes: hlg   gives: rec2020
void hlg_to_linear_fast10(std::span<const float> from, std::span<float> to);

// The HSV of an HSL colour.
// takes: hsl   gives: hsv
void hsl_to_hsv(std::span<const float> from, std::span<float> to);

// The colour of a hue, saturation and lightness, within [0, 1].
// takes: hsl   gives: rgb
void hsl_to_rgb(std::span<const float> from, std::span<float> to);

// The HSL of an HSV colour.
// takes: hsv   gives: hsl
void hsv_to_hsl(std::span<const float> from, std::span<float> to);

// The colour of a hue, saturation and value.
// takes: hsv   gives: rgb
void hsv_to_rgb(std::span<const float> from, std::span<float> to);

// As hx_hsv_to_rgb, for a hue that needs no wrapping.
// takes: hsv   gives: rgb
void hsv_to_rgb_fast(std::span<const float> from, std::span<float> to);

// The colour of a hue, whiteness and blackness.
// takes: hwb   gives: rgb
void hwb_to_rgb(std::span<const float> from, std::span<float> to);

// The linear Rec.2020 light of an ICtCp.
// takes: ictcp   gives: rec2020
void ictcp_to_rec2020(std::span<const float> from, std::span<float> to);

// XYZ of a Lab colour, both relative to D50.
// takes: lab_d50   gives: xyz_d50
void lab_d50_to_xyz(std::span<const float> from, std::span<float> to);

// XYZ of a Lab colour, both relative to D65.
// takes: lab_d65   gives: xyz
void lab_d65_to_xyz(std::span<const float> from, std::span<float> to);

// LCh of a CIE Lab colour, for either white.
// takes: lab_d50   gives: lch
void lab_to_lch(std::span<const float> from, std::span<float> to);

// CIE Lab of an LCh colour.
// takes: lch   gives: lab_d50
void lch_to_lab(std::span<const float> from, std::span<float> to);

// Encodes linear ACEScg as ACEScc.
// takes: acescg   gives: acescc
void linear_to_acescc(std::span<const float> from, std::span<float> to);

// Encodes linear ACEScg as ACEScct.
// takes: acescg   gives: acescct
void linear_to_acescct(std::span<const float> from, std::span<float> to);

// Linear ACEScg of a linear Rec.709 colour.
// takes: linear   gives: acescg
void linear_to_acescg(std::span<const float> from, std::span<float> to);

// Encodes linear light by the Apple Log curve.
// takes: linear   gives: apple_log
void linear_to_apple_log(std::span<const float> from, std::span<float> to);

// The signal that a BT.1886 display with a black of 0 shows as this light.
// takes: linear   gives: bt1886
void linear_to_bt1886(std::span<const float> from, std::span<float> to);

// Encodes linear light by the camera curve of BT.709, which BT.601 and 10-bit BT.2020 share.
// takes: linear   gives: bt709
void linear_to_bt709(std::span<const float> from, std::span<float> to);

// Encodes linear light by the Canon Log 3 curve.
// takes: linear   gives: clog3
void linear_to_clog3(std::span<const float> from, std::span<float> to);

// Encodes scene light as HLG.
// takes: rec2020   gives: hlg
void linear_to_hlg(std::span<const float> from, std::span<float> to);

// Encodes linear light by RED's Log3G10 curve.
// takes: linear   gives: log3g10
void linear_to_log3g10(std::span<const float> from, std::span<float> to);

// Encodes linear light by ARRI's LogC3 curve for EI 800.
// takes: linear   gives: logc3
void linear_to_logc3(std::span<const float> from, std::span<float> to);

// Encodes linear light by ARRI's LogC4 curve.
// takes: linear   gives: logc4
void linear_to_logc4(std::span<const float> from, std::span<float> to);

// Hue, saturation and lightness in OKHSL.
// takes: linear   gives: okhsl
void linear_to_okhsl(std::span<const float> from, std::span<float> to);

// Hue, saturation and value in OKHSV.
// takes: linear   gives: okhsv
void linear_to_okhsv(std::span<const float> from, std::span<float> to);

// Oklab of a linear-light Rec.709 colour: L is 1 for white, and greys have a = b = 0 exactly.
// takes: linear   gives: oklab
void linear_to_oklab(std::span<const float> from, std::span<float> to);

// As hx_linear_to_oklab, for light with no negative channel.
// takes: linear   gives: oklab
void linear_to_oklab_unsigned(std::span<const float> from, std::span<float> to);

// Linear Display P3 of a linear Rec.709 colour.
// takes: linear   gives: p3
void linear_to_p3(std::span<const float> from, std::span<float> to);

// Encodes linear light, clamped, as PQ.
// takes: rec2020   gives: pq
void linear_to_pq(std::span<const float> from, std::span<float> to);

// Encodes linear light as PQ, within half a 10-bit code.
// takes: rec2020   gives: pq
void linear_to_pq_fast10(std::span<const float> from, std::span<float> to);

// Encodes linear light by the curve of ProPhoto RGB, and keeps the primaries.
// takes: linear   gives: prophoto_rgb
void linear_to_prophoto(std::span<const float> from, std::span<float> to);

// Linear Rec.2020 of a linear Rec.709 colour.
// takes: linear   gives: rec2020
void linear_to_rec2020(std::span<const float> from, std::span<float> to);

// Encodes linear light by Sony's S-Log3 curve.
// takes: linear   gives: slog3
void linear_to_slog3(std::span<const float> from, std::span<float> to);

// Encodes linear light as sRGB.
// takes: linear   gives: srgb
void linear_to_srgb(std::span<const float> from, std::span<float> to);

// Encodes linear light, clamped, as the nearest 10-bit sRGB codes, 0 to 1023.
// takes: linear   gives: srgb10
void linear_to_srgb10(std::span<const float> from, std::span<float> to);

// Encodes linear light, clamped, as the nearest limited-range 10-bit codes, 64 to 940.
// takes: linear   gives: srgb10_limited
void linear_to_srgb10_limited(std::span<const float> from, std::span<float> to);

// Encodes linear light, clamped, as the nearest 16-bit sRGB codes, 0 to 65535.
// takes: linear   gives: srgb16
void linear_to_srgb16(std::span<const float> from, std::span<float> to);

// Encodes linear light, clamped, as the nearest RGB565 codes, up to 31, 63 and 31.
// takes: linear   gives: srgb565
void linear_to_srgb565(std::span<const float> from, std::span<float> to);

// Encodes linear light, clamped, as the nearest 8-bit sRGB codes, 0 to 255.
// takes: linear   gives: srgb8
void linear_to_srgb8(std::span<const float> from, std::span<float> to);

// Encodes linear light, clamped, as the nearest limited-range 8-bit codes, 16 to 235.
// takes: linear   gives: srgb8_limited
void linear_to_srgb8_limited(std::span<const float> from, std::span<float> to);

// Encodes sRGB without changing any 8-bit code.
// takes: linear   gives: srgb
void linear_to_srgb_fast(std::span<const float> from, std::span<float> to);

// Encodes sRGB without changing any 10-bit code.
// takes: linear   gives: srgb
void linear_to_srgb_fast10(std::span<const float> from, std::span<float> to);

// Encodes sRGB roughly.
// takes: linear   gives: srgb
void linear_to_srgb_rough(std::span<const float> from, std::span<float> to);

// Encodes linear light as sRGB with negatives mirrored, as CSS and scRGB do.
// takes: linear   gives: srgb
void linear_to_srgb_signed(std::span<const float> from, std::span<float> to);

// As exact as hx_linear_to_srgb from 0 to 1.
// takes: linear   gives: srgb
void linear_to_srgb_unit(std::span<const float> from, std::span<float> to);

// Encodes linear light by Panasonic's V-Log curve.
// takes: linear   gives: vlog
void linear_to_vlog(std::span<const float> from, std::span<float> to);

// The XYZ of a linear-light Rec.709 colour.
// takes: linear   gives: xyz
void linear_to_xyz(std::span<const float> from, std::span<float> to);

// Undoes RED's Log3G10 curve.
// takes: log3g10   gives: linear
void log3g10_to_linear(std::span<const float> from, std::span<float> to);

// Undoes the LogC3 curve for EI 800.
// takes: logc3   gives: linear
void logc3_to_linear(std::span<const float> from, std::span<float> to);

// Undoes ARRI's LogC4 curve.
// takes: logc4   gives: linear
void logc4_to_linear(std::span<const float> from, std::span<float> to);

// The linear-light colour of an OKHSL.
// takes: okhsl   gives: linear
void okhsl_to_linear(std::span<const float> from, std::span<float> to);

// The linear-light colour of an OKHSV.
// takes: okhsv   gives: linear
void okhsv_to_linear(std::span<const float> from, std::span<float> to);

// The linear-light Rec.709 colour of an Oklab one.
// takes: oklab   gives: linear
void oklab_to_linear(std::span<const float> from, std::span<float> to);

// The linear-light Rec.709 colour of an Oklab one, brought into sRGB's gamut.
// takes: oklab   gives: linear
void oklab_to_linear_in_gamut(std::span<const float> from, std::span<float> to);

// Oklch of an Oklab colour.
// takes: oklab   gives: oklch
void oklab_to_oklch(std::span<const float> from, std::span<float> to);

// As hx_oklab_to_oklch, with no square root.
// takes: oklab   gives: oklch
void oklab_to_oklch_fast(std::span<const float> from, std::span<float> to);

// The linear Display P3 colour of an Oklab one, brought into that gamut.
// takes: oklab   gives: p3
void oklab_to_p3_in_gamut(std::span<const float> from, std::span<float> to);

// Oklab of an Oklch colour.
// takes: oklch   gives: oklab
void oklch_to_oklab(std::span<const float> from, std::span<float> to);

// Full-range P010, for a full-range `_to_rgb` function.
// takes: samples   gives: ycbcr2020
void p010_full_to_ycbcr(std::span<const float> from, std::span<float> to);

// Limited-range P010, for a `_limited_to_rgb` function.
// takes: samples   gives: ycbcr2020_limited
void p010_to_ycbcr(std::span<const float> from, std::span<float> to);

// Linear Rec.709 of a linear Display P3 colour.
// takes: p3   gives: linear
void p3_to_linear(std::span<const float> from, std::span<float> to);

// Decodes PQ, clamped, to linear light.
// takes: pq   gives: rec2020
void pq_to_linear(std::span<const float> from, std::span<float> to);

// Decodes PQ, within half a 10-bit code.
// takes: pq   gives: rec2020
void pq_to_linear_fast10(std::span<const float> from, std::span<float> to);

// Undoes the curve of ProPhoto RGB, which is a power of 1.8 with a straight foot.
// takes: prophoto_rgb   gives: linear
void prophoto_to_linear(std::span<const float> from, std::span<float> to);

// ICtCp of linear Rec.2020 light, where 1 is 10,000 cd/m2.
// takes: rec2020   gives: ictcp
void rec2020_to_ictcp(std::span<const float> from, std::span<float> to);

// Linear Rec.709 of a linear Rec.2020 colour.
// takes: rec2020   gives: linear
void rec2020_to_linear(std::span<const float> from, std::span<float> to);

// Hue, chroma and value of any colour, negative and HDR included.
// takes: rgb   gives: hcv
void rgb_to_hcv(std::span<const float> from, std::span<float> to);

// Hue, relative chroma and Rec.601 luma of a colour.
// takes: rgb   gives: hcy
void rgb_to_hcy(std::span<const float> from, std::span<float> to);

// Hue, relative chroma and Rec.709 luma of a colour.
// takes: rgb   gives: hcy709
void rgb_to_hcy709(std::span<const float> from, std::span<float> to);

// Hue, saturation and lightness of a colour.
// takes: rgb   gives: hsl
void rgb_to_hsl(std::span<const float> from, std::span<float> to);

// Hue, saturation and value of a colour, HDR included.
// takes: rgb   gives: hsv
void rgb_to_hsv(std::span<const float> from, std::span<float> to);

// As hx_rgb_to_hsv, with one division.
// takes: rgb   gives: hsv
void rgb_to_hsv_fast(std::span<const float> from, std::span<float> to);

// Hue, whiteness and blackness of a colour.
// takes: rgb   gives: hwb
void rgb_to_hwb(std::span<const float> from, std::span<float> to);

// Full-range BT.2020 YCbCr of an encoded colour.
// takes: rgb   gives: ycbcr2020
void rgb_to_ycbcr2020(std::span<const float> from, std::span<float> to);

// Limited-range BT.2020 YCbCr of an encoded colour, as in UHD video.
// takes: rgb   gives: ycbcr2020_limited
void rgb_to_ycbcr2020_limited(std::span<const float> from, std::span<float> to);

// Full-range BT.601 YCbCr of an encoded colour, as in JPEG.
// takes: rgb   gives: ycbcr601
void rgb_to_ycbcr601(std::span<const float> from, std::span<float> to);

// Limited-range BT.601 YCbCr of an encoded colour, as in SD video.
// takes: rgb   gives: ycbcr601_limited
void rgb_to_ycbcr601_limited(std::span<const float> from, std::span<float> to);

// Full-range BT.709 YCbCr of an encoded colour.
// takes: rgb   gives: ycbcr709
void rgb_to_ycbcr709(std::span<const float> from, std::span<float> to);

// Limited-range BT.709 YCbCr of an encoded colour, as in HD video.
// takes: rgb   gives: ycbcr709_limited
void rgb_to_ycbcr709_limited(std::span<const float> from, std::span<float> to);

// YCoCg of a colour.
// takes: rgb   gives: ycocg
void rgb_to_ycocg(std::span<const float> from, std::span<float> to);

// YIQ of an encoded colour.
// takes: rgb   gives: yiq
void rgb_to_yiq(std::span<const float> from, std::span<float> to);

// A colour as it looks without the cones for green.
// takes: linear   gives: linear
void simulate_deuteranopia(std::span<const float> from, std::span<float> to);

// A colour as it looks without the cones for red.
// takes: linear   gives: linear
void simulate_protanopia(std::span<const float> from, std::span<float> to);

// A colour as it looks without the cones for blue.
// takes: linear   gives: linear
void simulate_tritanopia(std::span<const float> from, std::span<float> to);

// Undoes Sony's S-Log3 curve.
// takes: slog3   gives: linear
void slog3_to_linear(std::span<const float> from, std::span<float> to);

// Decodes limited-range 10-bit codes, 64 to 940.
// takes: srgb10_limited   gives: linear
void srgb10_limited_to_linear(std::span<const float> from, std::span<float> to);

// Decodes 10-bit sRGB codes, 0 to 1023.
// takes: srgb10   gives: linear
void srgb10_to_linear(std::span<const float> from, std::span<float> to);

// Decodes 16-bit sRGB codes, 0 to 65535.
// takes: srgb16   gives: linear
void srgb16_to_linear(std::span<const float> from, std::span<float> to);

// Decodes RGB565 codes, up to 31, 63 and 31.
// takes: srgb565   gives: linear
void srgb565_to_linear(std::span<const float> from, std::span<float> to);

// Decodes limited-range 8-bit codes, 16 to 235.
// takes: srgb8_limited   gives: linear
void srgb8_limited_to_linear(std::span<const float> from, std::span<float> to);

// Decodes 8-bit sRGB codes, 0 to 255.
// takes: srgb8   gives: linear
void srgb8_to_linear(std::span<const float> from, std::span<float> to);

// Decodes sRGB to linear light.
// takes: srgb   gives: linear
void srgb_to_linear(std::span<const float> from, std::span<float> to);

// Decodes sRGB without changing any 8-bit code.
// takes: srgb   gives: linear
void srgb_to_linear_fast(std::span<const float> from, std::span<float> to);

// Decodes sRGB without changing any 10-bit code.
// takes: srgb   gives: linear
void srgb_to_linear_fast10(std::span<const float> from, std::span<float> to);

// Decodes sRGB without changing any 16-bit code.
// takes: srgb   gives: linear
void srgb_to_linear_fast16(std::span<const float> from, std::span<float> to);

// Decodes sRGB roughly.
// takes: srgb   gives: linear
void srgb_to_linear_rough(std::span<const float> from, std::span<float> to);

// Decodes sRGB to linear light with negatives mirrored, as CSS and scRGB do.
// takes: srgb   gives: linear
void srgb_to_linear_signed(std::span<const float> from, std::span<float> to);

// The XYZ of an sRGB colour.
// takes: srgb   gives: xyz
void srgb_to_xyz(std::span<const float> from, std::span<float> to);

// The XYZ of an sRGB colour with negatives mirrored, as CSS does.
// takes: srgb   gives: xyz
void srgb_to_xyz_signed(std::span<const float> from, std::span<float> to);

// Stephen Hill's fit of ACES, which fades bright colours to white.
// takes: linear   gives: linear
void tonemap_aces_hill(std::span<const float> from, std::span<float> to);

// Krzysztof Narkowicz's fit of ACES, on each channel.
// takes: linear   gives: linear
void tonemap_aces_narkowicz(std::span<const float> from, std::span<float> to);

// Undoes hx_tonemap_aces_narkowicz.
// takes: linear   gives: linear
void tonemap_aces_narkowicz_inverse(std::span<const float> from, std::span<float> to);

// AgX, as three.js has it.
// takes: linear   gives: linear
void tonemap_agx(std::span<const float> from, std::span<float> to);

// As hx_tonemap_agx, for a result in 8 bits.
// takes: linear   gives: linear
void tonemap_agx_fast(std::span<const float> from, std::span<float> to);

// Khronos PBR Neutral, which keeps a material's base colour as it is until the highlights.
// takes: linear   gives: linear
void tonemap_pbr_neutral(std::span<const float> from, std::span<float> to);

// Undoes hx_tonemap_pbr_neutral.
// takes: linear   gives: linear
void tonemap_pbr_neutral_inverse(std::span<const float> from, std::span<float> to);

// Reinhard's x / (1 + x), on each channel.
// takes: linear   gives: linear
void tonemap_reinhard(std::span<const float> from, std::span<float> to);

// Undoes hx_tonemap_reinhard.
// takes: linear   gives: linear
void tonemap_reinhard_inverse(std::span<const float> from, std::span<float> to);

// Undoes Panasonic's V-Log curve.
// takes: vlog   gives: linear
void vlog_to_linear(std::span<const float> from, std::span<float> to);

// XYZ of a chromaticity and a luminance.
// takes: xyy   gives: xyz
void xyy_to_xyz(std::span<const float> from, std::span<float> to);

// Adapts XYZ from a D50 white to D65, by the Bradford transform.
// takes: xyz_d50   gives: xyz
void xyz_d50_to_d65(std::span<const float> from, std::span<float> to);

// Adapts XYZ from a D65 white to D50, by the Bradford transform.
// takes: xyz   gives: xyz_d50
void xyz_d65_to_d50(std::span<const float> from, std::span<float> to);

// Lab of an XYZ, both relative to D50, as CSS and ICC profiles have it.
// takes: xyz_d50   gives: lab_d50
void xyz_to_lab_d50(std::span<const float> from, std::span<float> to);

// Lab of an XYZ, both relative to D65.
// takes: xyz   gives: lab_d65
void xyz_to_lab_d65(std::span<const float> from, std::span<float> to);

// The linear-light Rec.709 colour of an XYZ.
// takes: xyz   gives: linear
void xyz_to_linear(std::span<const float> from, std::span<float> to);

// The sRGB colour of an XYZ, not clipped.
// takes: xyz   gives: srgb
void xyz_to_srgb(std::span<const float> from, std::span<float> to);

// The sRGB colour of an XYZ with negatives mirrored, as CSS does.
// takes: xyz   gives: srgb
void xyz_to_srgb_signed(std::span<const float> from, std::span<float> to);

// Chromaticity and luminance of an XYZ.
// takes: xyz   gives: xyy
void xyz_to_xyy(std::span<const float> from, std::span<float> to);

// The encoded colour of a limited-range BT.2020 YCbCr.
// takes: ycbcr2020_limited   gives: rgb
void ycbcr2020_limited_to_rgb(std::span<const float> from, std::span<float> to);

// The encoded colour of a full-range BT.2020 YCbCr.
// takes: ycbcr2020   gives: rgb
void ycbcr2020_to_rgb(std::span<const float> from, std::span<float> to);

// The encoded colour of a limited-range BT.601 YCbCr.
// takes: ycbcr601_limited   gives: rgb
void ycbcr601_limited_to_rgb(std::span<const float> from, std::span<float> to);

// The encoded colour of a full-range BT.601 YCbCr.
// takes: ycbcr601   gives: rgb
void ycbcr601_to_rgb(std::span<const float> from, std::span<float> to);

// The encoded colour of a limited-range BT.709 YCbCr.
// takes: ycbcr709_limited   gives: rgb
void ycbcr709_limited_to_rgb(std::span<const float> from, std::span<float> to);

// The encoded colour of a full-range BT.709 YCbCr.
// takes: ycbcr709   gives: rgb
void ycbcr709_to_rgb(std::span<const float> from, std::span<float> to);

// The colour of a YCoCg.
// takes: ycocg   gives: rgb
void ycocg_to_rgb(std::span<const float> from, std::span<float> to);

// The encoded colour of a YIQ.
// takes: yiq   gives: rgb
void yiq_to_rgb(std::span<const float> from, std::span<float> to);

// Full-range yuv420p10, or 422 or 444, for a full-range `_to_rgb` function.
// takes: samples   gives: ycbcr2020
void yuv420p10_full_to_ycbcr(std::span<const float> from, std::span<float> to);

// Limited-range yuv420p10, or 422 or 444, for a `_limited_to_rgb` function.
// takes: samples   gives: ycbcr2020_limited
void yuv420p10_to_ycbcr(std::span<const float> from, std::span<float> to);

}  // namespace hexcone::cpu
// NOLINTEND
