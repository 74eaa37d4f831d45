#include "lint/diagnosis/approximations.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>
#include <glm/trigonometric.hpp>
#include <numbers>

#include "library/reference/hue_models.hpp"

namespace hexcone::diagnosis {
namespace {

template <typename Formula>
auto on_each_channel(Formula formula) {
  return [=](const kernel::Arguments& it) {
    const auto at = [&](int i) { return formula(std::max(it[0][i], 0.0), it[1][i]); };
    return kernel::Value(at(0), at(1), at(2), 0);
  };
}

void add_powers(std::vector<Approximation>& all, const std::string& curve, double gamma) {
  const bool is_usual = curve == "srgb" && gamma == 2.2;
  const std::string name = fmt::format("a plain gamma of {}", gamma);
  for (const bool decodes : {true, false}) {
    const double power = decodes ? gamma : 1 / gamma;
    all.push_back({decodes ? curve + "_to_linear" : "linear_to_" + curve, name,
                   on_each_channel([=](double x, double) { return std::pow(x, power); }), is_usual,
                   !is_usual, gamma});
  }
}

void add_soft_hue(std::vector<Approximation>& all, const std::string& name,
                  glm::dvec3 (*pure)(double hue)) {
  const auto hsv = [=](const kernel::Arguments& it) {
    return kernel::Value(it[0].z * (1.0 - it[0].y * (1.0 - pure(it[0].x))), 0);
  };
  all.push_back({"hsv_to_rgb", name, hsv});
  all.push_back({"hue_to_rgb", name,
                 [=](const kernel::Arguments& it) { return kernel::Value(pure(it[0].x), 0); },
                 false, true});
}

}  // namespace

const std::vector<Approximation>& approximations() {
  static const std::vector<Approximation> list = [] {
    const std::string no_toe = "the curve without its straight piece near black";
    std::vector<Approximation> all{
        {"srgb_to_linear", no_toe,
         on_each_channel([](double x, double) { return std::pow((x + 0.055) / 1.055, 2.4); })},
        {"linear_to_srgb", no_toe, on_each_channel([](double x, double) {
           return std::max(1.055 * std::pow(x, 1 / 2.4) - 0.055, 0.0);
         })},
        {"linear_to_srgb", no_toe, on_each_channel([](double x, double) {
           return 1.055 * std::pow(std::max(x, 0.0031308), 1 / 2.4) - 0.055;
         })},
        {"linear_to_acescct", "ACEScc, " + no_toe, on_each_channel([](double x, double) {
           return (std::log2(std::max(x, 0x1p-15)) + 9.72) / 17.52;
         })},
        {"acescct_to_linear", "ACEScc, " + no_toe,
         on_each_channel([](double x, double) { return std::exp2(17.52 * x - 9.72); })},
        {"blend_soft_light", "soft light with a square root for dark backdrops too",
         on_each_channel([](double b, double s) {
           return b + (2 * s - 1) * (s <= 0.5 ? b * (1 - b) : std::sqrt(b) - b);
         })},
        {"blend_soft_light", "soft light as one polynomial",
         on_each_channel([](double b, double s) { return b + (2 * s - 1) * b * (1 - b); })}};
    for (Approximation& it : all) {
      if (it.of.find("srgb") != std::string::npos) it.lacks = 12.92;
      if (it.of == "blend_soft_light") it.lacks = 16;
    }
    add_soft_hue(all, "a hue with its corners rounded by a cubic",
                 [](double hue) { return glm::smoothstep(0.0, 1.0, reference::hue_to_rgb(hue)); });
    add_soft_hue(all, "a hue made of cosines", [](double hue) {
      return 0.5 + 0.5 * glm::cos(2 * std::numbers::pi * (hue - glm::dvec3(0, 1, 2) / 3.0));
    });
    add_powers(all, "srgb", 2.2);
    add_powers(all, "srgb", 2);
    add_powers(all, "bt709", 2);
    add_powers(all, "bt709", 2.2);
    return all;
  }();
  return list;
}

}  // namespace hexcone::diagnosis
