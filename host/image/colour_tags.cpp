#include "image/colour_tags.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <glm/geometric.hpp>
#include <map>

#include "hexcone/cpu/steps.hpp"

namespace hexcone::image {
namespace {

const glm::dvec2 kD65 = kSrgbPrimaries[3];
constexpr glm::dvec2 kIlluminantC{0.310, 0.316};

const std::map<int, Primaries> kCicpPrimaries{
    {1, kSrgbPrimaries},
    {4, {{{0.670, 0.330}, {0.210, 0.710}, {0.140, 0.080}, kIlluminantC}}},
    {5, {{{0.640, 0.330}, {0.290, 0.600}, {0.150, 0.060}, kD65}}},
    {6, {{{0.630, 0.340}, {0.310, 0.595}, {0.155, 0.070}, kD65}}},
    {7, {{{0.630, 0.340}, {0.310, 0.595}, {0.155, 0.070}, kD65}}},
    {8, {{{0.681, 0.319}, {0.243, 0.692}, {0.145, 0.049}, kIlluminantC}}},
    {9, {{{0.708, 0.292}, {0.170, 0.797}, {0.131, 0.046}, kD65}}},
    {11, {{{0.680, 0.320}, {0.265, 0.690}, {0.150, 0.060}, {0.314, 0.351}}}},
    {12, {{{0.680, 0.320}, {0.265, 0.690}, {0.150, 0.060}, kD65}}},
    {22, {{{0.630, 0.340}, {0.295, 0.605}, {0.155, 0.077}, kD65}}}};

// What becomes 1 in an HDR picture: HLG's 75% on a display of 1000 cd/m2.
constexpr float kWhiteNits = 203;

std::optional<cpu::Chain> curve_of(int transfer) {
  namespace steps = cpu::steps;
  switch (transfer) {
    // These are cameras' curves, whose pictures are made to be seen by BT.1886.
    case 1:
    case 6:
    case 14:
    case 15:
      return cpu::Chain{steps::bt1886_to_linear()};
    case 4:
      return cpu::Chain{steps::gamma_to_linear(2.2F)};
    case 5:
      return cpu::Chain{steps::gamma_to_linear(2.8F)};
    case 8:
      return cpu::Chain();
    case 13:
      return cpu::Chain{steps::srgb_to_linear()};
    case 16:
      return cpu::Chain{steps::pq_to_linear(), steps::scale(10000 / kWhiteNits, 0)};
    case 18:
      return cpu::Chain{steps::hlg_to_display(1000), steps::scale(1 / kWhiteNits, 0)};
    default:
      return {};
  }
}

}  // namespace

std::optional<ColourTags> cicp_tags(int primaries, int transfer, bool is_full_range,
                                    bool is_16_bit) {
  std::optional<cpu::Chain> curve = curve_of(transfer);
  if (!curve || !kCicpPrimaries.contains(primaries)) return {};
  if (primaries == 1 && transfer == 13 && is_full_range) return ColourTags();
  // Black is 16 and white 235, shifted to the picture's depth.
  if (!is_full_range)
    curve->insert(curve->begin(),
                  cpu::steps::scale((is_16_bit ? 65535.0F / 256 : 255.0F) / 219, -16.0F / 219));
  return ColourTags{fmt::format("its cICP of primaries {} and curve {}{}", primaries, transfer,
                                is_full_range ? "" : ", in narrow range"),
                    kCicpPrimaries.at(primaries), *curve};
}

ColourTags png_tags(const std::optional<Primaries>& primaries, double gamma) {
  // Browsers take a gamma of 2.2 for sRGB's curve, unless it comes with primaries.
  const bool has_gamma = gamma != 0 && (primaries || std::abs(gamma * 2.2 - 1) > 0.05);
  if (!has_gamma && (!primaries || are_srgb(*primaries))) return {};
  return {fmt::format("its {}{}{}", primaries ? "cHRM" : "", primaries && has_gamma ? " and " : "",
                      has_gamma ? fmt::format("gAMA of {:.3g}", gamma) : ""),
          primaries.value_or(kSrgbPrimaries),
          cpu::Chain{has_gamma ? cpu::steps::gamma_to_linear(static_cast<float>(1 / gamma))
                               : cpu::steps::srgb_to_linear()},
          !primaries || are_srgb(*primaries)};
}

ColourTags adobe_rgb_tags() {
  return {"Adobe RGB, which its Exif names",
          {kSrgbPrimaries[0], {0.21, 0.71}, kSrgbPrimaries[2], kD65},
          cpu::Chain{cpu::steps::gamma_to_linear(563.0F / 256)}};
}

ColourTags linear_tags(const std::optional<Primaries>& primaries, const std::string& name) {
  if (!primaries || are_srgb(*primaries)) return {"", kSrgbPrimaries, cpu::Chain()};
  return {"its " + name, *primaries, cpu::Chain()};
}

bool are_srgb(const Primaries& primaries) {
  return std::ranges::equal(primaries, kSrgbPrimaries,
                            [](glm::dvec2 a, glm::dvec2 b) { return distance(a, b) < 1e-3; });
}

}  // namespace hexcone::image
