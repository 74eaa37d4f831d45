#include "library/reference/tone_maps.hpp"

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>
#include <glm/exponential.hpp>

#include "library/reference/video.hpp"
#include "library/reference/xyz.hpp"

namespace hexcone::reference {
namespace {

// Of PBR Neutral.
constexpr double kFresnel = 0.04;
constexpr double kStart = 0.8 - kFresnel;
constexpr double kDesaturation = 0.15;

constexpr double kBrightestShown = 1023.0 / 1024;

}  // namespace

double reinhard(double light) { return light > 0 ? light / (1 + light) : 0; }

glm::dvec3 reinhard_extended(glm::dvec3 rgb, double white) {
  rgb = glm::max(rgb, 0.0);
  return glm::min(rgb * (1.0 + rgb / (white * white)) / (1.0 + rgb), 1.0);
}

double aces_narkowicz(double light) {
  if (light < 0) return 0;
  return std::min(light * (2.51 * light + 0.03) / (light * (2.43 * light + 0.59) + 0.14), 1.0);
}

glm::dvec3 aces_hill(glm::dvec3 rgb) {
  rgb = glm::max(rgb, 0.0);
  static const glm::dmat3 before = from_rows(
      {0.59719, 0.35458, 0.04823}, {0.07600, 0.90834, 0.01566}, {0.02840, 0.13383, 0.83777});
  static const glm::dmat3 after = from_rows(
      {1.60475, -0.53108, -0.07367}, {-0.10208, 1.10813, -0.00605}, {-0.00327, -0.07276, 1.07602});
  const glm::dvec3 x = before * rgb;
  const glm::dvec3 fitted =
      (x * x + 0.0245786 * x - 0.000090537) / (0.983729 * x * x + 0.4329510 * x + 0.238081);
  return glm::clamp(after * fitted, 0.0, 1.0);
}

glm::dvec3 pbr_neutral(glm::dvec3 rgb) {
  rgb = glm::max(rgb, 0.0);
  const double low = std::min({rgb.r, rgb.g, rgb.b});
  rgb -= low <= 2 * kFresnel ? low - low * low / (4 * kFresnel) : kFresnel;
  const double peak = std::max({rgb.r, rgb.g, rgb.b});
  if (peak <= kStart) return rgb;
  const double new_peak = 1 - (1 - kStart) * (1 - kStart) / (peak + 1 - 2 * kStart);
  const double kept = 1 / (kDesaturation * (peak - new_peak) + 1);
  return rgb * (new_peak / peak) * kept + new_peak * (1 - kept);
}

glm::dvec3 bt2390(glm::dvec3 rgb, double peak, double white) {
  rgb = glm::max(rgb, 0.0);
  const double nits = white * std::max({rgb.r, rgb.g, rgb.b});
  const double span = encode_pq(std::max(peak, white) / 10000);
  const double most = encode_pq(white / 10000) / span;
  const double knee = 1.5 * most - 0.5;
  const double signal = encode_pq(nits / 10000) / span;
  if (signal < knee) return rgb;
  const double t = signal < 1 ? (signal - knee) / (1 - knee) : 1;
  const double rolled = (2 * t * t * t - 3 * t * t + 1) * knee +
                        (t * t * t - 2 * t * t + t) * (1 - knee) +
                        (-2 * t * t * t + 3 * t * t) * most;
  return rgb * (10000 * decode_pq(rolled * span) / nits);
}

double undo_reinhard(double shown) { return 1 / (1 - std::clamp(shown, 0.0, kBrightestShown)) - 1; }

double undo_aces_narkowicz(double shown) {
  shown = std::clamp(shown, 0.0, 1.0);
  const double a = 2.51 - 2.43 * shown;
  const double b = 0.03 - 0.59 * shown;
  const double c = -0.14 * shown;
  return -2 * c / (b + std::sqrt(b * b - 4 * a * c));
}

glm::dvec3 undo_pbr_neutral(glm::dvec3 shown) {
  shown = glm::clamp(shown, 0.0, kBrightestShown);
  const double new_peak = std::max({shown.r, shown.g, shown.b});
  if (new_peak > kStart) {
    const double peak = (1 - kStart) * (1 - kStart) / (1 - new_peak) - 1 + 2 * kStart;
    const double kept = 1 / (kDesaturation * (peak - new_peak) + 1);
    shown = glm::max((shown - new_peak * (1 - kept)) / kept * (peak / new_peak), 0.0);
  }
  const double low = std::min({shown.r, shown.g, shown.b});
  return shown + (low < kFresnel ? std::sqrt(4 * kFresnel * low) - low : kFresnel);
}

glm::dmat3 agx_inset_of_rec709() {
  return from_rows({0.856627153315983, 0.0951212405381588, 0.0482516061458583},
                   {0.137318972929847, 0.761241990602591, 0.101439036467562},
                   {0.11189821299995, 0.0767994186031903, 0.811302368396859}) *
         from_rows({0.6274, 0.3293, 0.0433}, {0.0691, 0.9195, 0.0113}, {0.0164, 0.0880, 0.8956});
}

glm::dmat3 agx_to_rec709() {
  return from_rows({1.6605, -0.5876, -0.0728}, {-0.1246, 1.1329, -0.0083},
                   {-0.0182, -0.1006, 1.1187});
}

glm::dvec3 agx_signal(glm::dvec3 rgb) {
  rgb = glm::max(rgb, 0.0);
  constexpr double kDarkest = -12.47393;
  constexpr double kBrightest = 4.026069;
  static const glm::dmat3 inset = agx_inset_of_rec709();
  static const glm::dmat3 outset =
      from_rows({1.1271005818144368, -0.11060664309660323, -0.016493938717834573},
                {-0.1413297634984383, 1.157823702216272, -0.016493938717834257},
                {-0.14132976349843826, -0.11060664309660294, 1.2519364065950405});
  const glm::dvec3 stops = glm::log2(glm::max(inset * rgb, 1e-10));
  const glm::dvec3 x = glm::clamp((stops - kDarkest) / (kBrightest - kDarkest), 0.0, 1.0);
  glm::dvec3 signal(0);
  for (const double term : kAgxContrast) signal = signal * x + term;
  return glm::max(outset * signal, 0.0);
}

glm::dvec3 agx(glm::dvec3 rgb) {
  return glm::clamp(agx_to_rec709() * glm::pow(agx_signal(rgb), glm::dvec3(2.2)), 0.0, 1.0);
}

}  // namespace hexcone::reference
