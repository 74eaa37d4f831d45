#pragma once

#include <glm/mat3x3.hpp>
#include <glm/matrix.hpp>

#include "pipeline/convert/conversion.hpp"
#include "viewer/widgets.hpp"

// BT.709's luma, Cb and Cr, with grey at no chroma. The colour wheels and the vectorscope share it,
// so a wheel moves the trace the way that it is dragged.
namespace hexcone::viewer {

inline const glm::mat3& rgb_to_chroma() {
  static const glm::mat3 matrix = [] {
    const auto of = [](glm::dvec3 rgb) {
      return glm::vec3(
          convert::convert({&catalog::srgb(), {rgb, 0}}, space_named("ycbcr709")).result.channels);
    };
    const glm::vec3 black = of({0, 0, 0});
    return glm::mat3(of({1, 0, 0}) - black, of({0, 1, 0}) - black, of({0, 0, 1}) - black);
  }();
  return matrix;
}

inline const glm::mat3& chroma_to_rgb() {
  static const glm::mat3 matrix = glm::inverse(rgb_to_chroma());
  return matrix;
}

}  // namespace hexcone::viewer
