#include "tools/illustrate/scenes.hpp"

#include <array>
#include <cmath>
#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <map>
#include <string_view>

namespace hexcone::illustrate {
namespace {

using glm::dvec2;
using glm::dvec3;

constexpr glm::ivec2 kSceneSize{160, 120};

// Each pixel is the mean of 16 places in it, which run from 0 to 1 down the picture.
template <typename Paint>
image::Image painted(const Paint& colour_at) {
  image::Image picture(kSceneSize, {});
  for (int y = 0; y < kSceneSize.y; ++y) {
    for (int x = 0; x < kSceneSize.x; ++x) {
      dvec3 sum(0);
      for (int i = 0; i < 16; ++i)
        sum += colour_at((dvec2(x, y) + (dvec2(i / glm::ivec2(1, 4) % 4) + 0.5) / 4.0) /
                         double{kSceneSize.y});
      picture.set(picture.index({x, y}), {sum / 16.0, 1});
    }
  }
  return picture;
}

// Under 1 inside an ellipse.
double reach(dvec2 at, dvec2 centre, dvec2 radii) { return length((at - centre) / radii); }

double bump(dvec2 at, dvec2 centre, double radius) {
  return std::exp(-std::pow(distance(at, centre) / radius, 2));
}

dvec3 figure_on_screen(dvec2 at) {
  const dvec3 screen = dvec3(0.08, 0.72, 0.27) * (0.8 + 0.25 * bump(at, {0.6, 0.4}, 0.6));
  dvec3 colour = screen;
  // A part's rim reflects the screen.
  const auto part = [&](dvec2 centre, dvec2 radii, dvec3 own, double blur) {
    const double out = reach(at, centre, radii);
    const dvec3 lit =
        own * (1 - 0.25 * out * out) + 0.16 * std::pow(std::min(out, 1.0), 6) * screen;
    colour = mix(lit, colour, glm::smoothstep(1 - blur, 1 + blur, out));
  };
  const dvec3 skin(0.93, 0.7, 0.57);
  const dvec3 hair(0.62, 0.4, 0.2);
  const dvec2 head(0.6, 0.42);
  const double angle = std::atan2(at.x - head.x, head.y - at.y);
  const double out = distance(at, head);
  const double strand = std::sin(47 * angle + 30 * out);
  if (std::abs(angle) < 2 && strand > 0.6 && out < 0.29 + 0.03 * std::sin(7 * angle)) colour = hair;
  part(head - dvec2(0, 0.02), {0.2, 0.23}, hair, 0.02);
  part({0.6, 1.05}, {0.36, 0.39}, {0.8, 0.2, 0.22}, 0.01);
  part({0.6, 0.76}, {0.1, 0.12}, dvec3(0.95), 0.01);
  part(head + dvec2(0, 0.05), {0.15, 0.2}, skin, 0.01);
  for (const double side : {-0.06, 0.06})
    part(head + dvec2(side, 0.02), {0.016, 0.022}, dvec3(0.15), 0.01);
  part({1.1, 0.62}, {0.08, 0.11}, skin, 0.5);
  return colour;
}

dvec3 evening(dvec2 at) {
  const dvec2 sun(0.9, 0.36);
  const auto sky = [&](double height) {
    return mix(dvec3(0.45, 0.55, 0.66), dvec3(0.74, 0.66, 0.58), height / 0.55);
  };
  dvec3 colour = sky(at.y) + dvec3(0.14, 0.1, 0.03) * bump(at, sun, 0.25);
  if (distance(at, sun) < 0.05) colour = {0.88, 0.84, 0.72};
  for (int ridge = 0; ridge < 3; ++ridge) {
    const double top = 0.48 + 0.13 * ridge + 0.05 * std::sin(5 * at.x + 2 * ridge) +
                       0.015 * std::sin(17 * at.x + ridge);
    if (at.y > top)
      colour = mix(dvec3(0.5, 0.53, 0.58), dvec3(0.27, 0.35, 0.26), ridge / 2.0) *
               (1 - 0.6 * (at.y - top));
  }
  // A barn.
  const dvec2 from_ridge = at - dvec2(0.35, 0.66);
  if (std::abs(from_ridge.x) < 0.1 && from_ridge.y > 0.06 && from_ridge.y < 0.19)
    colour = {0.56, 0.3, 0.27};
  if (from_ridge.y > 0.6 * std::abs(from_ridge.x) && from_ridge.y < 0.075) colour = dvec3(0.24);
  return colour;
}

}  // namespace

image::Image sprite() {
  constexpr auto kRows = std::to_array<std::string_view>(
      {"      231       ", "     2321     w ", "    ..11..    ws", "   .wssssd.   ws",
       "   .sddddd.   ws", "   .sf.f.d.   ws", "   .sffffd.   ws", "  ..dssssd..  ws",
       " ....33221s. gggg", ".gggg.3221sd.f. ", ".g32g.3221.sff. ", ".g21g.gggg. .g. ",
       ".g21g.2211.     ", " .gg.32211.     ", "  ...s..s.      ", "    .sd.sd.     ",
       "    .......     "});
  const std::map<char, glm::vec3> inks{
      {'.', {30, 26, 34}},    {'w', {240, 240, 240}}, {'s', {176, 184, 190}},
      {'d', {104, 112, 120}}, {'f', {238, 180, 144}}, {'g', {226, 176, 48}},
      {'1', {130, 0, 130}},   {'2', {220, 10, 220}},  {'3', {255, 110, 255}}};
  constexpr int kZoom = 8;
  image::Image picture(kZoom * glm::ivec2(19, 19), {.has_alpha = true});
  for (int y = 0; y < picture.size().y; ++y) {
    for (int x = 0; x < picture.size().x; ++x) {
      const glm::vec<2, std::size_t> cell(glm::ivec2(x, y) / kZoom - 1);
      const char ink = cell.y < kRows.size() && cell.x < kRows.at(cell.y).size()
                           ? kRows.at(cell.y)[cell.x]
                           : ' ';
      picture.set(picture.index({x, y}),
                  ink == ' ' ? glm::vec4(0) : glm::vec4(inks.at(ink) / 255.0F, 1));
    }
  }
  return picture;
}

image::Image green_screen() { return painted(figure_on_screen); }

image::Image landscape() { return painted(evening); }

image::Image field() {
  return painted([](dvec2 at) {
    return dvec3(0.3 + 0.7 * bump(at, {0.4, 0.4}, 0.27) + 0.4 * bump(at, {1, 0.75}, 0.2) -
                 0.32 * bump(at, {1, 0.25}, 0.25));
  });
}

}  // namespace hexcone::illustrate
