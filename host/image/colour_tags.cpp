#include "image/colour_tags.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <glm/geometric.hpp>

namespace hexcone::image {
namespace {

// Each has its space as --from spells it. Where several have one space, the first is written.
struct CodePoint {
  int code;
  std::string_view space;
};

constexpr auto kCicpPrimaries = std::to_array<CodePoint>({
    {1, "srgb"},
    {4, "srgb:0.67,0.33,0.21,0.71,0.14,0.08,0.31,0.316"},
    {5, "srgb:0.64,0.33,0.29,0.6,0.15,0.06"},
    {6, "srgb:0.63,0.34,0.31,0.595,0.155,0.07"},
    {7, "srgb:0.63,0.34,0.31,0.595,0.155,0.07"},
    {8, "srgb:0.681,0.319,0.243,0.692,0.145,0.049,0.31,0.316"},
    {9, "rec2020"},
    {11, "srgb:0.68,0.32,0.265,0.69,0.15,0.06,0.314,0.351"},
    {12, "p3"},
    {22, "srgb:0.63,0.34,0.295,0.605,0.155,0.077"},
});

// The first four are written. The cameras' curves are for pictures that are to be seen by BT.1886.
constexpr auto kCicpCurves = std::to_array<CodePoint>({{13, "srgb"},
                                                       {8, "linear"},
                                                       {16, "pq"},
                                                       {18, "hlg"},
                                                       {1, "bt1886"},
                                                       {6, "bt1886"},
                                                       {14, "bt1886"},
                                                       {15, "bt1886"},
                                                       {4, "gamma2.2"},
                                                       {5, "gamma2.8"}});

// As OpenColorIO 2.5's studio config has them.
constexpr auto kInteropIds = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"lin_rec709_scene", "linear"},
    {"lin_ap1_scene", "acescg"},
    {"lin_ap0_scene", "aces2065"},
    {"lin_p3d65_scene", "p3"},
    {"lin_rec2020_scene", "rec2020"},
    {"lin_adobergb_scene", "linear:a98-rgb"},
    {"lin_ciexyzd65_scene", "xyz"},
    {"srgb_rec709_display", "srgb"},
    {"srgb_p3d65_display", "display-p3"},
    {"srgbe_p3d65_display", "display-p3"},
    {"srgb_ap1_scene", "srgb:acescg"},
    {"g18_rec709_scene", "gamma1.8"},
    {"g22_rec709_display", "gamma2.2"},
    {"g22_ap1_scene", "gamma2.2:acescg"},
    {"g22_adobergb_scene", "a98-rgb"},
    {"g24_rec709_display", "bt1886"},
    {"g26_p3d65_display", "gamma2.6:p3"},
    {"pq_rec2020_display", "pq"},
    {"pq_p3d65_display", "pq:p3"},
    {"hlg_rec2020_display", "hlg"},
    {"ocio:itu709_rec709_scene", "bt709"},
    {"ocio:acescc_ap1_scene", "acescc"},
    {"ocio:acescct_ap1_scene", "acescct"},
    {"ocio:applelog_rec2020_scene", "apple-log"},
    {"ocio:arrilogc3_awg3_scene", "logc3"},
    {"ocio:arrilogc4_awg4_scene", "logc4"},
    {"ocio:slog3_sgamut3cine_scene", "slog3"},
    {"ocio:vlog_vgamut_scene", "vlog"},
    {"ocio:canonlog3_cgamutd55_scene", "clog3"},
    {"ocio:redlog3g10_rwg_scene", "log3g10"},
    {"ocio:lin_awg3_scene", "linear:logc3"},
    {"ocio:lin_awg4_scene", "linear:logc4"},
    {"ocio:lin_sgamut3cine_scene", "linear:slog3"},
    {"ocio:lin_vgamut_scene", "linear:vlog"},
    {"ocio:lin_cgamutd55_scene", "linear:clog3"},
    {"ocio:lin_rwg_scene", "linear:log3g10"},
});

// Without its namespace, or whether it is of a scene or a display.
std::string_view core_of(std::string_view id) {
  id.remove_prefix(id.rfind(':') + 1);
  return id.substr(0, id.rfind('_'));
}

const catalog::Rgb& rgb_of(const CodePoint& it) { return catalog::parse_space(it.space).rgb; }

bool are_near(const Chromaticities& a, const Chromaticities& b) {
  return std::ranges::equal(a, b, [](glm::dvec2 x, glm::dvec2 y) { return distance(x, y) < 1e-3; });
}

}  // namespace

Chromaticities chromaticities_of(const catalog::Primaries& primaries) {
  return {primaries.red, primaries.green, primaries.blue, primaries.white};
}

std::optional<catalog::Primaries> recognised(const Chromaticities& xy) {
  const catalog::Primaries own{{xy[0], xy[1], xy[2], xy[3]}};
  if (!own.are_sound()) return {};
  for (const catalog::NamedRgb& row : catalog::named_rgbs()) {
    // A profile has its primaries adapted to D50, so only the matrix shows that they are the same.
    const glm::dmat3 off = matrix_between(own, row.rgb.primaries) - glm::dmat3(1);
    if (are_near(xy, chromaticities_of(row.rgb.primaries)) ||
        length(off[0]) + length(off[1]) + length(off[2]) < 2e-3)
      return row.rgb.primaries;
  }
  return own;
}

ColourTags tags_of(const std::optional<Chromaticities>& xy, const catalog::Curve& curve,
                   const std::string& name) {
  if (xy && curve.is_linear() && are_near(*xy, kXyzChromaticities))
    return {"its " + name + ", which are XYZ's", &catalog::parse_space("xyz")};
  const catalog::Primaries& srgb = catalog::srgb().rgb.primaries;
  const std::optional<catalog::Primaries> primaries = xy ? recognised(*xy) : srgb;
  return {.origin = primaries == srgb ? "" : "its " + name,
          .space = &catalog::rgb_space({primaries.value_or(srgb), curve}),
          .has_faulty_primaries = !primaries};
}

std::optional<ColourTags> cicp_tags(int primaries, int transfer, bool is_full_range) {
  const std::span<const CodePoint> gamuts = kCicpPrimaries;
  const std::span<const CodePoint> curves = kCicpCurves;
  const auto gamut = std::ranges::find(gamuts, primaries, &CodePoint::code);
  const auto curve = std::ranges::find(curves, transfer, &CodePoint::code);
  if (gamut == gamuts.end() || curve == curves.end()) return {};
  const catalog::Rgb rgb{rgb_of(*gamut).primaries, rgb_of(*curve).curve};
  const catalog::Space& space = catalog::rgb_space(rgb);
  if (&space == &catalog::srgb() && is_full_range) return ColourTags();
  return ColourTags{fmt::format("its cICP of primaries {} and curve {}{}", primaries, transfer,
                                is_full_range ? "" : ", in narrow range"),
                    &space, !is_full_range};
}

std::string cicp_of(const catalog::Space& space) {
  for (const CodePoint& gamut : kCicpPrimaries) {
    for (const CodePoint& curve : std::span(kCicpCurves).first(4)) {
      if (space.rgb == catalog::Rgb{rgb_of(gamut).primaries, rgb_of(curve).curve})
        return {static_cast<char>(gamut.code), static_cast<char>(curve.code), 0, 1};
    }
  }
  return "";
}

ColourTags png_tags(const std::optional<Chromaticities>& xy, double gamma) {
  ColourTags gamut = tags_of(xy, catalog::srgb().rgb.curve, "cHRM");
  // Writers stand a gamma of 2.2 in for sRGB's curve, alone or with sRGB's own primaries.
  if (gamma == 0 || (gamut.origin.empty() && std::abs(gamma * 2.2 - 1) <= 0.05)) return gamut;
  // The library's power takes no other exponents.
  ColourTags tags = tags_of(xy, catalog::gamma_curve(std::clamp(1 / gamma, 0.125, 8.0)), "cHRM");
  tags.origin = fmt::format("its {}gAMA of {:.3g}", xy ? "cHRM and " : "", gamma);
  return tags;
}

const catalog::Space* space_of_interop_id(std::string_view id) {
  for (const auto& [known, space] : kInteropIds) {
    if (core_of(known) == core_of(id)) return &catalog::parse_space(space);
  }
  return nullptr;
}

std::string interop_id_of(const catalog::Space& space) {
  for (const auto& [id, known] : kInteropIds) {
    if (&catalog::parse_space(known) == &space) return std::string(id);
  }
  return "";
}

}  // namespace hexcone::image
