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

constexpr float kHlgPeakNits = 1000;

TransferFunction by_steps(const cpu::Chain& decode, const cpu::Chain& encode) {
  return {[decode](const Image& stored, const Image& light) {
            apply(decode, stored.view(), light.view());
          },
          [encode](const Image& light) { apply(encode, light.view(), light.view()); }};
}

TransferFunction gamma_curve(float gamma) {
  return by_steps({cpu::steps::gamma_to_linear(gamma)}, {cpu::steps::linear_to_gamma(gamma)});
}

// BT.2100's inverse OOTF, at the system gamma of 1.2 that this peak has, and then its OETF.
void encode_hlg(const Image& light) {
  for (std::size_t i = 0; i < light.pixel_count(); ++i) {
    const std::span<float> rgb = light.floats().subspan(i * light.layout().channels(), 3);
    for (float& channel : rgb) channel = std::max(channel, 0.0F) * (kWhiteNits / kHlgPeakNits);
    const float luminance = 0.2627F * rgb[0] + 0.6780F * rgb[1] + 0.0593F * rgb[2];
    const float gain = luminance > 0 ? std::pow(luminance, -0.2F / 1.2F) : 0;
    for (float& channel : rgb) channel *= gain;
  }
  apply(cpu::steps::linear_to_hlg(), light.view(), light.view());
}

std::optional<TransferFunction> curve_of(int transfer) {
  namespace steps = cpu::steps;
  switch (transfer) {
    // These are cameras' curves, whose pictures are made to be seen by BT.1886.
    case 1:
    case 6:
    case 14:
    case 15:
      return by_steps({steps::bt1886_to_linear()}, {steps::linear_to_bt1886()});
    case 4:
      return gamma_curve(2.2F);
    case 5:
      return gamma_curve(2.8F);
    case 8:
      return by_steps({}, {});
    case 13:
      return srgb_curve();
    case 16:
      return by_steps({steps::pq_to_linear(), steps::scale(10000 / kWhiteNits, 0)},
                      {steps::scale(kWhiteNits / 10000, 0), steps::linear_to_pq()});
    case 18:
      return TransferFunction{
          by_steps({steps::hlg_to_display(kHlgPeakNits), steps::scale(1 / kWhiteNits, 0)}, {})
              .decode,
          encode_hlg};
    default:
      return {};
  }
}

// Black is 16 and white 235, shifted to the picture's depth.
TransferFunction in_narrow_range(const TransferFunction& curve, bool is_16_bit) {
  const float top = is_16_bit ? 65535.0F / 256 : 255.0F;
  const TransferFunction range = by_steps({cpu::steps::scale(top / 219, -16.0F / 219)},
                                          {cpu::steps::scale(219 / top, 16 / top)});
  return {[=](const Image& stored, const Image& light) {
            range.decode(stored, light);
            curve.decode(light, light);
          },
          [=](const Image& light) {
            curve.encode(light);
            range.encode(light);
          }};
}

}  // namespace

TransferFunction srgb_curve() {
  return by_steps({cpu::steps::srgb_to_linear()}, {cpu::steps::linear_to_srgb()});
}

std::optional<ColourTags> cicp_tags(int primaries, int transfer, bool is_full_range,
                                    bool is_16_bit) {
  const std::optional<TransferFunction> curve = curve_of(transfer);
  if (!curve || !kCicpPrimaries.contains(primaries)) return {};
  if (primaries == 1 && transfer == 13 && is_full_range) return ColourTags();
  return ColourTags{fmt::format("its cICP of primaries {} and curve {}{}", primaries, transfer,
                                is_full_range ? "" : ", in narrow range"),
                    kCicpPrimaries.at(primaries),
                    is_full_range ? *curve : in_narrow_range(*curve, is_16_bit)};
}

ColourTags png_tags(const std::optional<Primaries>& primaries, double gamma) {
  // Writers stand a gamma of 2.2 in for sRGB's curve, alone or with sRGB's own primaries.
  const bool has_gamut = primaries && !are_srgb(*primaries);
  const bool has_gamma = gamma != 0 && (has_gamut || std::abs(gamma * 2.2 - 1) > 0.05);
  if (!has_gamma && !has_gamut) return {};
  return {fmt::format("its {}{}{}", primaries ? "cHRM" : "", primaries && has_gamma ? " and " : "",
                      has_gamma ? fmt::format("gAMA of {:.3g}", gamma) : ""),
          primaries.value_or(kSrgbPrimaries),
          has_gamma ? gamma_curve(static_cast<float>(1 / gamma)) : srgb_curve(), !has_gamut};
}

ColourTags adobe_rgb_tags() {
  return {"Adobe RGB, which its Exif names",
          {kSrgbPrimaries[0], {0.21, 0.71}, kSrgbPrimaries[2], kD65},
          gamma_curve(563.0F / 256)};
}

ColourTags linear_tags(const std::optional<Primaries>& primaries, const std::string& name) {
  if (!primaries || are_srgb(*primaries)) return {"", kSrgbPrimaries, by_steps({}, {})};
  return {"its " + name, *primaries, by_steps({}, {})};
}

bool are_srgb(const Primaries& primaries) {
  return std::ranges::equal(primaries, kSrgbPrimaries,
                            [](glm::dvec2 a, glm::dvec2 b) { return distance(a, b) < 1e-3; });
}

}  // namespace hexcone::image
