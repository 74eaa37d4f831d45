#include <algorithm>
#include <array>
#include <cmath>
#include <glm/common.hpp>
#include <glm/geometric.hpp>

#include "library/reference/srgb.hpp"
#include "viewer/generated.hpp"

namespace hexcone::viewer {
namespace {

using glm::vec3;

constexpr float kFar = 1e6F;

// Each rests on the floor, y = 0.
struct Sphere {
  float x, z, radius;
  std::array<float, 3> colour;

  vec3 centre() const { return {x, radius, z}; }

  float distance(vec3 from, vec3 direction) const {
    const vec3 offset = centre() - from;
    const float along = glm::dot(offset, direction);
    const float square = along * along - glm::dot(offset, offset) + radius * radius;
    return square > 0 && along > 0 ? along - std::sqrt(square) : kFar;
  }
};

// The colours are muted, since a pure one would reach one eye only.
constexpr std::array<Sphere, 6> kSpheres{{{0.55F, 3.9F, 0.32F, {0.85F, 0.75F, 0.35F}},
                                          {-1.15F, 5.0F, 0.6F, {0.35F, 0.45F, 0.8F}},
                                          {0.35F, 7.2F, 1.0F, {0.85F, 0.85F, 0.85F}},
                                          {2.3F, 6.0F, 0.55F, {0.7F, 0.45F, 0.7F}},
                                          {-3.6F, 11.0F, 1.3F, {0.55F, 0.65F, 0.35F}},
                                          {5.0F, 15.0F, 1.7F, {0.8F, 0.6F, 0.4F}}}};

vec3 trace(vec3 from, vec3 direction) {
  const vec3 sun = glm::normalize(vec3(-0.5, 0.8, -0.45));
  const vec3 haze(0.72, 0.76, 0.82);
  float nearest = direction.y < 0 ? std::min(-from.y / direction.y, kFar) : kFar;
  const Sphere* hit = nullptr;
  for (const Sphere& sphere : kSpheres) {
    const float distance = sphere.distance(from, direction);
    if (distance >= nearest) continue;
    nearest = distance;
    hit = &sphere;
  }
  if (nearest == kFar)
    return glm::mix(haze, vec3(0.25, 0.36, 0.6), std::clamp(3 * direction.y, 0.0F, 1.0F));

  const vec3 point = from + nearest * direction;
  const vec3 normal = hit ? (point - hit->centre()) / hit->radius : vec3(0, 1, 0);
  const bool is_dark_square =
      glm::fract((std::floor(point.x * 1.5F) + std::floor(point.z * 1.5F)) / 2) > 0;
  const vec3 floor(is_dark_square ? 0.2F : 0.42F);
  const vec3 colour = hit ? vec3(hit->colour[0], hit->colour[1], hit->colour[2]) : floor;
  const bool is_lit = std::ranges::all_of(
      kSpheres, [&](const Sphere& it) { return &it == hit || it.distance(point, sun) == kFar; });
  const float diffuse = is_lit ? std::max(0.0F, glm::dot(normal, sun)) : 0;
  const float facing = std::max(0.0F, glm::dot(glm::reflect(direction, normal), sun));
  const float shine = hit != nullptr && is_lit ? 0.5F * std::pow(facing, 40.0F) : 0;
  return glm::mix(haze, colour * (0.2F + 0.1F * normal.y + 0.75F * diffuse) + shine,
                  std::exp(-nearest * nearest / 900));
}

}  // namespace

image::Image stereo_scene(int eye) {
  // The eyes look the same way through one window, so what lies at its distance is on the screen.
  constexpr float kWindowDistance = 5.5F;
  const vec3 from(0.045F * static_cast<float>(eye), 1.5, 0);
  image::Image picture({840, 620}, {});
  const glm::vec2 size(picture.size());
  for (int y = 0; y < picture.size().y; ++y) {
    for (int x = 0; x < picture.size().x; ++x) {
      vec3 light(0);
      for (const glm::vec2 sample :
           {glm::vec2(0.375, 0.125), {0.875, 0.375}, {0.625, 0.875}, {0.125, 0.625}}) {
        const glm::vec2 at = (glm::vec2(x, y) + sample - size / 2.0F) / size.y;
        light +=
            trace(from,
                  glm::normalize(vec3(4.2F * at.x, 0.95F - 4.2F * at.y, kWindowDistance) - from)) /
            4.0F;
      }
      picture.set(picture.index({x, y}), {reference::linear_to_srgb(light), 1});
    }
  }
  return picture;
}

}  // namespace hexcone::viewer
