#include "library/catalog/rgb.hpp"

#include <fmt/format.h>

#include <cmath>
#include <glm/matrix.hpp>
#include <vector>

namespace hexcone::catalog {
namespace {

using reference::kD65;

// The sources are CSS Color 4 and OpenColorIO 2.5's built-in transforms.
const Primaries kSrgb{reference::kRec709};
const Primaries kP3{reference::kDisplayP3};
const Primaries kBt2020{reference::kRec2020};
const Primaries kAp1{reference::kAcesCg};
const Primaries kAp0{{{0.7347, 0.2653}, {0, 1}, {0.0001, -0.077}, kAp1.white}};
const Primaries kAdobe{{kSrgb.red, {0.21, 0.71}, kSrgb.blue, kD65}};
const Primaries kRomm{
    {{0.734699, 0.265301}, {0.159597, 0.840403}, {0.036598, 0.000105}, reference::kD50}};
const Primaries kArri3{{{0.684, 0.313}, {0.221, 0.848}, {0.0861, -0.102}, kD65}, true};
const Primaries kArri4{{{0.7347, 0.2653}, {0.1424, 0.8576}, {0.0991, -0.0308}, kD65}, true};
const Primaries kSony{{{0.766, 0.275}, {0.225, 0.8}, {0.089, -0.087}, kD65}, true};
const Primaries kCanon{{{0.74, 0.27}, {0.17, 1.14}, {0.08, -0.1}, kD65}, true};
const Primaries kPanasonic{{{0.73, 0.28}, {0.165, 0.84}, {0.1, -0.03}, kD65}};
const Primaries kRed{{{0.780308, 0.304253}, {0.121595, 1.493994}, {0.095612, -0.084589}, kD65}};

std::vector<NamedRgb> rgb_rows() {
  const Curve srgb{"srgb", "srgb_to_linear", "linear_to_srgb"};
  // clang-format off
  return {
      {"srgb", {kSrgb, srgb}, "sRGB"},
      {"linear", {kSrgb}, "Linear light, Rec.709"},
      {"p3", {kP3}, "Linear light, Display P3"},
      {"rec2020", {kBt2020}, "Linear light, Rec.2020"},
      {"acescg", {kAp1}, "ACEScg: linear light, AP1"},
      {"aces2065", {kAp0}, "ACES2065-1: linear light, AP0"},
      {"scrgb", {kSrgb, {.name = "scrgb", .holds_hdr = true, .nits = 80}},
       "scRGB: linear light, Rec.709, in which 1 is 80 cd/m2"},
      {"display_p3", {kP3, srgb}, "Display P3, encoded by the sRGB curve"},
      {"a98_rgb", {kAdobe, gamma_curve(563.0 / 256)}, "Adobe RGB (1998)"},
      {"prophoto_rgb", {kRomm, {"prophoto_rgb", "prophoto_to_linear", "linear_to_prophoto"}},
       "ProPhoto RGB"},
      {"bt709", {kSrgb, {"bt709", "bt709_to_linear", "linear_to_bt709"}},
       "The camera curve of BT.709"},
      {"bt1886", {kSrgb, {"bt1886", "bt1886_to_linear", "linear_to_bt1886"}},
       "SDR video as it is shown: BT.1886, Rec.709"},
      {"pq", {kBt2020, {"pq", "pq_to_linear", "linear_to_pq", true, 10000}}, "HDR10: PQ, Rec.2020"},
      {"hlg", {kBt2020, {"hlg", "hlg_to_display", "display_to_hlg", true, 1, 0, true}},
       "HLG as it is shown, Rec.2020"},
      {"acescct", {kAp1, {"acescct", "acescct_to_linear", "linear_to_acescct", true}}, "ACEScct"},
      {"acescc", {kAp1, {"acescc", "acescc_to_linear", "linear_to_acescc", true}}, "ACEScc"},
      {"logc3", {kArri3, {"logc3", "logc3_to_linear", "linear_to_logc3", true}},
       "ARRI LogC3 at EI 800, Wide Gamut 3"},
      {"logc4", {kArri4, {"logc4", "logc4_to_linear", "linear_to_logc4", true}},
       "ARRI LogC4, Wide Gamut 4"},
      {"slog3", {kSony, {"slog3", "slog3_to_linear", "linear_to_slog3", true}},
       "Sony S-Log3, S-Gamut3.Cine"},
      {"vlog", {kPanasonic, {"vlog", "vlog_to_linear", "linear_to_vlog", true}},
       "Panasonic V-Log, V-Gamut"},
      {"clog3", {kCanon, {"clog3", "clog3_to_linear", "linear_to_clog3", true}},
       "Canon Log 3, Cinema Gamut D55"},
      {"log3g10", {kRed, {"log3g10", "log3g10_to_linear", "linear_to_log3g10", true}},
       "RED Log3G10, Wide Gamut RGB"},
      {"apple_log", {kBt2020, {"apple_log", "apple_log_to_linear", "linear_to_apple_log", true}},
       "Apple Log, Rec.2020"}};
  // clang-format on
}

glm::dmat3 to_xyz_d65(const Primaries& it) {
  const glm::dmat3 own = reference::to_xyz_matrix(it);
  if (!it.reaches_aces_by_cat02) return reference::bradford(it.white, kD65) * own;
  const glm::dmat3 cat02 = reference::from_rows(
      {0.7328, 0.4296, -0.1624}, {-0.7036, 1.6975, 0.0061}, {0.0030, 0.0136, 0.9834});
  return reference::bradford(kAp0.white, kD65) * reference::von_kries(cat02, it.white, kAp0.white) *
         own;
}

}  // namespace

bool Primaries::are_sound() const {
  const double volume = std::abs(determinant(to_xyz_d65(*this)));
  return white.y > 0 && volume > 1e-6 && volume < 1e6;
}

glm::dmat3 matrix_between(const Primaries& from, const Primaries& to) {
  return from == to ? glm::dmat3(1) : inverse(to_xyz_d65(to)) * to_xyz_d65(from);
}

Curve gamma_curve(double exponent) {
  if (exponent == 1) return {};
  return {.name = fmt::format("gamma{}", exponent),
          .decode = "gamma_to_linear",
          .encode = "linear_to_gamma",
          .exponent = exponent};
}

std::span<const NamedRgb> named_rgbs() {
  static const std::vector<NamedRgb> all = rgb_rows();
  return all;
}

}  // namespace hexcone::catalog
