// Generated from shaders/src by `./run generate`: make changes there.
// clang-format off
// NOLINTBEGIN
#include "hexcone/cpu/models.hpp"

#include "cpu/generated/functions.hpp"
#include "cpu/spans.hpp"

namespace hexcone::cpu {

template <std::size_t kValue> constexpr std::size_t kIndex = kValue;

void acescc_to_linear(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("acescc_to_linear")>, from, to); }
void acescct_to_linear(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("acescct_to_linear")>, from, to); }
void acescg_to_linear(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("acescg_to_linear")>, from, to); }
void apple_log_to_linear(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("apple_log_to_linear")>, from, to); }
void bt1886_to_linear(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("bt1886_to_linear")>, from, to); }
void bt709_to_linear(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("bt709_to_linear")>, from, to); }
void clog3_to_linear(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("clog3_to_linear")>, from, to); }
void daltonize_deuteranopia(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("daltonize_deuteranopia")>, from, to); }
void daltonize_protanopia(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("daltonize_protanopia")>, from, to); }
void daltonize_tritanopia(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("daltonize_tritanopia")>, from, to); }
void false_color(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("false_color")>, from, to); }
void hcv_to_rgb(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("hcv_to_rgb")>, from, to); }
void hcy709_to_rgb(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("hcy709_to_rgb")>, from, to); }
void hcy_to_rgb(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("hcy_to_rgb")>, from, to); }
void hlg_to_linear(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("hlg_to_linear")>, from, to); }
void hlg_to_linear_fast10(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("hlg_to_linear_fast10")>, from, to); }
void hsl_to_hsv(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("hsl_to_hsv")>, from, to); }
void hsl_to_rgb(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("hsl_to_rgb")>, from, to); }
void hsv_to_hsl(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("hsv_to_hsl")>, from, to); }
void hsv_to_rgb(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("hsv_to_rgb")>, from, to); }
void hsv_to_rgb_fast(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("hsv_to_rgb_fast")>, from, to); }
void hwb_to_rgb(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("hwb_to_rgb")>, from, to); }
void ictcp_to_rec2020(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("ictcp_to_rec2020")>, from, to); }
void lab_d50_to_xyz(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("lab_d50_to_xyz")>, from, to); }
void lab_d65_to_xyz(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("lab_d65_to_xyz")>, from, to); }
void lab_to_lch(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("lab_to_lch")>, from, to); }
void lch_to_lab(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("lch_to_lab")>, from, to); }
void linear_to_acescc(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("linear_to_acescc")>, from, to); }
void linear_to_acescct(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("linear_to_acescct")>, from, to); }
void linear_to_acescg(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("linear_to_acescg")>, from, to); }
void linear_to_apple_log(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("linear_to_apple_log")>, from, to); }
void linear_to_bt1886(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("linear_to_bt1886")>, from, to); }
void linear_to_bt709(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("linear_to_bt709")>, from, to); }
void linear_to_clog3(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("linear_to_clog3")>, from, to); }
void linear_to_hlg(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("linear_to_hlg")>, from, to); }
void linear_to_log3g10(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("linear_to_log3g10")>, from, to); }
void linear_to_logc3(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("linear_to_logc3")>, from, to); }
void linear_to_logc4(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("linear_to_logc4")>, from, to); }
void linear_to_okhsl(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("linear_to_okhsl")>, from, to); }
void linear_to_okhsv(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("linear_to_okhsv")>, from, to); }
void linear_to_oklab(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("linear_to_oklab")>, from, to); }
void linear_to_oklab_unsigned(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("linear_to_oklab_unsigned")>, from, to); }
void linear_to_p3(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("linear_to_p3")>, from, to); }
void linear_to_pq(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("linear_to_pq")>, from, to); }
void linear_to_pq_fast10(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("linear_to_pq_fast10")>, from, to); }
void linear_to_prophoto(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("linear_to_prophoto")>, from, to); }
void linear_to_rec2020(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("linear_to_rec2020")>, from, to); }
void linear_to_slog3(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("linear_to_slog3")>, from, to); }
void linear_to_srgb(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("linear_to_srgb")>, from, to); }
void linear_to_srgb10(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("linear_to_srgb10")>, from, to); }
void linear_to_srgb10_limited(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("linear_to_srgb10_limited")>, from, to); }
void linear_to_srgb16(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("linear_to_srgb16")>, from, to); }
void linear_to_srgb565(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("linear_to_srgb565")>, from, to); }
void linear_to_srgb8(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("linear_to_srgb8")>, from, to); }
void linear_to_srgb8_limited(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("linear_to_srgb8_limited")>, from, to); }
void linear_to_srgb_fast(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("linear_to_srgb_fast")>, from, to); }
void linear_to_srgb_fast10(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("linear_to_srgb_fast10")>, from, to); }
void linear_to_srgb_rough(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("linear_to_srgb_rough")>, from, to); }
void linear_to_srgb_signed(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("linear_to_srgb_signed")>, from, to); }
void linear_to_srgb_unit(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("linear_to_srgb_unit")>, from, to); }
void linear_to_vlog(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("linear_to_vlog")>, from, to); }
void linear_to_xyz(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("linear_to_xyz")>, from, to); }
void log3g10_to_linear(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("log3g10_to_linear")>, from, to); }
void logc3_to_linear(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("logc3_to_linear")>, from, to); }
void logc4_to_linear(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("logc4_to_linear")>, from, to); }
void okhsl_to_linear(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("okhsl_to_linear")>, from, to); }
void okhsv_to_linear(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("okhsv_to_linear")>, from, to); }
void oklab_to_linear(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("oklab_to_linear")>, from, to); }
void oklab_to_linear_in_gamut(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("oklab_to_linear_in_gamut")>, from, to); }
void oklab_to_oklch(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("oklab_to_oklch")>, from, to); }
void oklab_to_oklch_fast(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("oklab_to_oklch_fast")>, from, to); }
void oklab_to_p3_in_gamut(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("oklab_to_p3_in_gamut")>, from, to); }
void oklch_to_oklab(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("oklch_to_oklab")>, from, to); }
void p010_full_to_ycbcr(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("p010_full_to_ycbcr")>, from, to); }
void p010_to_ycbcr(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("p010_to_ycbcr")>, from, to); }
void p3_to_linear(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("p3_to_linear")>, from, to); }
void pq_to_linear(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("pq_to_linear")>, from, to); }
void pq_to_linear_fast10(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("pq_to_linear_fast10")>, from, to); }
void prophoto_to_linear(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("prophoto_to_linear")>, from, to); }
void rec2020_to_ictcp(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("rec2020_to_ictcp")>, from, to); }
void rec2020_to_linear(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("rec2020_to_linear")>, from, to); }
void rgb_to_hcv(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("rgb_to_hcv")>, from, to); }
void rgb_to_hcy(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("rgb_to_hcy")>, from, to); }
void rgb_to_hcy709(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("rgb_to_hcy709")>, from, to); }
void rgb_to_hsl(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("rgb_to_hsl")>, from, to); }
void rgb_to_hsv(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("rgb_to_hsv")>, from, to); }
void rgb_to_hsv_fast(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("rgb_to_hsv_fast")>, from, to); }
void rgb_to_hwb(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("rgb_to_hwb")>, from, to); }
void rgb_to_ycbcr2020(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("rgb_to_ycbcr2020")>, from, to); }
void rgb_to_ycbcr2020_limited(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("rgb_to_ycbcr2020_limited")>, from, to); }
void rgb_to_ycbcr601(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("rgb_to_ycbcr601")>, from, to); }
void rgb_to_ycbcr601_limited(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("rgb_to_ycbcr601_limited")>, from, to); }
void rgb_to_ycbcr709(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("rgb_to_ycbcr709")>, from, to); }
void rgb_to_ycbcr709_limited(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("rgb_to_ycbcr709_limited")>, from, to); }
void rgb_to_ycocg(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("rgb_to_ycocg")>, from, to); }
void rgb_to_yiq(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("rgb_to_yiq")>, from, to); }
void simulate_deuteranopia(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("simulate_deuteranopia")>, from, to); }
void simulate_protanopia(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("simulate_protanopia")>, from, to); }
void simulate_tritanopia(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("simulate_tritanopia")>, from, to); }
void slog3_to_linear(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("slog3_to_linear")>, from, to); }
void srgb10_limited_to_linear(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("srgb10_limited_to_linear")>, from, to); }
void srgb10_to_linear(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("srgb10_to_linear")>, from, to); }
void srgb16_to_linear(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("srgb16_to_linear")>, from, to); }
void srgb565_to_linear(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("srgb565_to_linear")>, from, to); }
void srgb8_limited_to_linear(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("srgb8_limited_to_linear")>, from, to); }
void srgb8_to_linear(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("srgb8_to_linear")>, from, to); }
void srgb_to_linear(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("srgb_to_linear")>, from, to); }
void srgb_to_linear_fast(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("srgb_to_linear_fast")>, from, to); }
void srgb_to_linear_fast10(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("srgb_to_linear_fast10")>, from, to); }
void srgb_to_linear_fast16(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("srgb_to_linear_fast16")>, from, to); }
void srgb_to_linear_rough(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("srgb_to_linear_rough")>, from, to); }
void srgb_to_linear_signed(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("srgb_to_linear_signed")>, from, to); }
void srgb_to_xyz(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("srgb_to_xyz")>, from, to); }
void srgb_to_xyz_signed(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("srgb_to_xyz_signed")>, from, to); }
void tonemap_aces_hill(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("tonemap_aces_hill")>, from, to); }
void tonemap_aces_narkowicz(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("tonemap_aces_narkowicz")>, from, to); }
void tonemap_aces_narkowicz_inverse(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("tonemap_aces_narkowicz_inverse")>, from, to); }
void tonemap_agx(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("tonemap_agx")>, from, to); }
void tonemap_agx_fast(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("tonemap_agx_fast")>, from, to); }
void tonemap_pbr_neutral(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("tonemap_pbr_neutral")>, from, to); }
void tonemap_pbr_neutral_inverse(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("tonemap_pbr_neutral_inverse")>, from, to); }
void tonemap_reinhard(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("tonemap_reinhard")>, from, to); }
void tonemap_reinhard_inverse(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("tonemap_reinhard_inverse")>, from, to); }
void vlog_to_linear(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("vlog_to_linear")>, from, to); }
void xyy_to_xyz(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("xyy_to_xyz")>, from, to); }
void xyz_d50_to_d65(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("xyz_d50_to_d65")>, from, to); }
void xyz_d65_to_d50(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("xyz_d65_to_d50")>, from, to); }
void xyz_to_lab_d50(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("xyz_to_lab_d50")>, from, to); }
void xyz_to_lab_d65(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("xyz_to_lab_d65")>, from, to); }
void xyz_to_linear(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("xyz_to_linear")>, from, to); }
void xyz_to_srgb(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("xyz_to_srgb")>, from, to); }
void xyz_to_srgb_signed(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("xyz_to_srgb_signed")>, from, to); }
void xyz_to_xyy(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("xyz_to_xyy")>, from, to); }
void ycbcr2020_limited_to_rgb(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("ycbcr2020_limited_to_rgb")>, from, to); }
void ycbcr2020_to_rgb(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("ycbcr2020_to_rgb")>, from, to); }
void ycbcr601_limited_to_rgb(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("ycbcr601_limited_to_rgb")>, from, to); }
void ycbcr601_to_rgb(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("ycbcr601_to_rgb")>, from, to); }
void ycbcr709_limited_to_rgb(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("ycbcr709_limited_to_rgb")>, from, to); }
void ycbcr709_to_rgb(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("ycbcr709_to_rgb")>, from, to); }
void ycocg_to_rgb(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("ycocg_to_rgb")>, from, to); }
void yiq_to_rgb(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("yiq_to_rgb")>, from, to); }
void yuv420p10_full_to_ycbcr(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("yuv420p10_full_to_ycbcr")>, from, to); }
void yuv420p10_to_ycbcr(std::span<const float> from, std::span<float> to) { convert_span(kIndex<index_of("yuv420p10_to_ycbcr")>, from, to); }

}  // namespace hexcone::cpu
// NOLINTEND
