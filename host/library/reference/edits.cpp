#include "library/reference/edits.hpp"

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>
#include <glm/vec2.hpp>

#include "library/reference/hue_models.hpp"
#include "library/reference/perceptual.hpp"

namespace hexcone::reference {
namespace {

// Premultiplied by the ends' alphas, mixed, and divided by the mix's alpha.
glm::dvec3 mix_weighed(glm::dvec3 a, glm::dvec3 b, double t, glm::dvec2 alphas) {
  const double alpha = std::lerp(alphas.x, alphas.y, t);
  return alpha > 0 ? glm::mix(a * alphas.x, b * alphas.y, t) / alpha : a;
}

// `hue` is the hue's component. An end that has no hue takes the other's.
glm::dvec3 mix_round(glm::dvec3 a, glm::dvec3 b, double t, Way way, int hue, glm::bvec2 has_hue,
                     glm::dvec2 alphas = {1, 1}) {
  if (!has_hue.x) a[hue] = b[hue];
  if (!has_hue.y) b[hue] = a[hue];
  glm::dvec3 mixed = mix_weighed(a, b, t, alphas);
  mixed[hue] = mix_hue(a[hue], b[hue], t, way);
  return mixed;
}

glm::bvec2 have_hues(glm::dvec3 a, glm::dvec3 b, double grey) {
  return {rgb_to_hsv(a).y > grey, rgb_to_hsv(b).y > grey};
}

glm::dvec3 mix_in_oklch(glm::dvec3 a, glm::dvec3 b, double t, Way way, glm::dvec2 alphas) {
  const glm::bvec2 has_hue = have_hues(a, b, kGreyInOklchMix);
  const auto oklch = [](glm::dvec3 rgb, bool keeps_chroma) {
    return to_polar(linear_to_oklab(rgb), 0) * glm::dvec3(1, keeps_chroma ? 1 : 0, 1);
  };
  return oklab_to_linear(
      from_polar(mix_round(oklch(a, has_hue.x), oklch(b, has_hue.y), t, way, 2, has_hue, alphas)));
}

}  // namespace

glm::dvec3 hsv_shift_hue(glm::dvec3 rgb, double turns) {
  // HCV has the same hue, and takes negative colours too.
  return hcv_to_rgb(rgb_to_hcv(rgb) + glm::dvec3(turns, 0, 0));
}

glm::dvec3 hue_turn(double turns) {
  glm::dvec3 turn;
  for (int i = 0; i < 3; ++i) turn[i] = 6 * std::remainder(std::fmod(turns, 1.0) - i / 3.0, 1.0);
  return turn;
}

glm::dvec3 hsv_turn_hue(glm::dvec3 rgb, glm::dvec3 turn) {
  glm::dvec3 turned;
  for (int i = 0; i < 3; ++i) turned[i] = hsv_shift_hue(rgb, turn[i] / 6 + i / 3.0)[i];
  return turned;
}

glm::dvec3 hsv_scale_saturation(glm::dvec3 rgb, double k) { return hsv_adjust(rgb, {0, k, 1}); }

glm::dvec3 hsv_adjust(glm::dvec3 rgb, glm::dvec3 change) {
  const glm::dvec3 hsv = rgb_to_hsv(rgb);
  return hsv_to_rgb({hsv.x + change.x, std::min(hsv.y * change.y, 1.0), hsv.z * change.z});
}

glm::dvec3 hsl_adjust(glm::dvec3 rgb, glm::dvec3 change) {
  const glm::dvec3 hsl = rgb_to_hsl(rgb);
  return hsl_to_rgb(
      {hsl.x + change.x, std::min(hsl.y * change.y, 1.0), std::min(hsl.z * change.z, 1.0)});
}

glm::dvec3 hcy_shift_hue(glm::dvec3 rgb, double turns) {
  return hcy_to_rgb(rgb_to_hcy(rgb) + glm::dvec3(turns, 0, 0));
}

glm::dvec3 mix_oklab(glm::dvec3 a, glm::dvec3 b, double t) {
  return oklab_to_linear(glm::mix(linear_to_oklab(a), linear_to_oklab(b), t));
}

glm::dvec3 mix_oklch(glm::dvec3 a, glm::dvec3 b, double t, Way way) {
  return mix_in_oklch(a, b, t, way, {1, 1});
}

glm::dvec3 mix_hsv(glm::dvec3 a, glm::dvec3 b, double t, Way way) {
  return hsv_to_rgb(
      mix_round(rgb_to_hsv(a), rgb_to_hsv(b), t, way, 0, have_hues(a, b, kGreyInHsvMix)));
}

glm::dvec3 mix_hsl(glm::dvec3 a, glm::dvec3 b, double t, Way way) {
  return hsl_to_rgb(
      mix_round(rgb_to_hsl(a), rgb_to_hsl(b), t, way, 0, have_hues(a, b, kGreyInHsvMix)));
}

double mix_hue(double a, double b, double t, Way way) {
  // Hues that are exactly opposite must not be parted by rounding.
  const double beyond_half = std::abs(b - a) - 0.5;
  if (way == Way::Shorter ? beyond_half > 1e-12 : beyond_half < -1e-12) (b > a ? a : b) += 1;
  const double hue = std::lerp(a, b, t);
  return hue - std::floor(hue);
}

glm::dvec4 mix_oklab_alpha(glm::dvec4 a, glm::dvec4 b, double t) {
  return {oklab_to_linear(mix_weighed(linear_to_oklab(a), linear_to_oklab(b), t, {a.a, b.a})),
          std::lerp(a.a, b.a, t)};
}

glm::dvec4 mix_oklch_alpha(glm::dvec4 a, glm::dvec4 b, double t) {
  return {mix_in_oklch(a, b, t, Way::Shorter, {a.a, b.a}), std::lerp(a.a, b.a, t)};
}

glm::dvec4 mix_hsl_alpha(glm::dvec4 a, glm::dvec4 b, double t) {
  return {hsl_to_rgb(mix_round(rgb_to_hsl(a), rgb_to_hsl(b), t, Way::Shorter, 0,
                               have_hues(a, b, kGreyInHsvMix), {a.a, b.a})),
          std::lerp(a.a, b.a, t)};
}

}  // namespace hexcone::reference
