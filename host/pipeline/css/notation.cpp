#include "pipeline/css/notation.hpp"

namespace hexcone::css {
namespace {

constexpr Component kHue{.name = "hue", .number = 360};

Component byte(std::string_view name) { return {.name = name, .number = 255, .low = 0, .high = 1}; }
Component share(std::string_view name) {
  return {.name = name, .number = 100, .low = 0, .high = 1};
}
Component amount(std::string_view name) { return {.name = name, .number = 100, .low = 0}; }
Component lightness(double white) {
  return {.name = "lightness", .percent = white, .low = 0, .high = white};
}
Component axis(std::string_view name, double reach) { return {.name = name, .percent = reach}; }
Component chroma(double reach) { return {.name = "chroma", .percent = reach, .low = 0}; }

Notation function(std::string_view name, std::string_view space,
                  const std::array<Component, 3>& components) {
  return {.name = name, .space = space, .components = components};
}

Notation rgb_space(std::string_view name, std::string_view space, bool is_written = true) {
  return {.name = name,
          .is_in_color = true,
          .space = space,
          .components = {{{"red"}, {"green"}, {"blue"}}},
          .is_written = is_written};
}

Notation xyz_space(std::string_view name, std::string_view space) {
  return {.name = name, .is_in_color = true, .space = space, .components = {{{"X"}, {"Y"}, {"Z"}}}};
}

}  // namespace

const std::vector<Notation>& notations() {
  static const std::vector<Notation> all{
      function("rgb", "srgb", {byte("red"), byte("green"), byte("blue")}),
      function("rgba", "srgb", {byte("red"), byte("green"), byte("blue")}),
      function("hsl", "hsl", {kHue, share("saturation"), share("lightness")}),
      function("hsla", "hsl", {kHue, share("saturation"), share("lightness")}),
      function("hwb", "hwb", {kHue, amount("whiteness"), amount("blackness")}),
      function("lab", "lab_d50", {lightness(100), axis("a", 125), axis("b", 125)}),
      function("lch", "lch", {lightness(100), chroma(150), kHue}),
      function("oklab", "oklab", {lightness(1), axis("a", 0.4), axis("b", 0.4)}),
      function("oklch", "oklch", {lightness(1), chroma(0.4), kHue}), rgb_space("srgb", "srgb"),
      rgb_space("srgb-linear", "linear"), rgb_space("display-p3", "display_p3"),
      rgb_space("display-p3-linear", "p3", false),
      // It is a plain power in CSS Color 4, but Chromium decodes it by the camera's curve.
      rgb_space("rec2020", "gamma2.4:rec2020", false), xyz_space("xyz-d65", "xyz"),
      xyz_space("xyz", "xyz"), xyz_space("xyz-d50", "xyz_d50"), rgb_space("a98-rgb", "a98_rgb"),
      rgb_space("prophoto-rgb", "prophoto_rgb")};
  return all;
}

}  // namespace hexcone::css
