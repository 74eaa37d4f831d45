#pragma once

#include <glm/vec3.hpp>
#include <span>

#include "run/gl/handle.hpp"

namespace hexcone::gl {

// A 3D texture of RGB floats, unfiltered. Every driver allows 256 texels a side.
class Volume {
 public:
  // x changes fastest. The texels fill it.
  Volume(glm::ivec3 size, std::span<const glm::vec3> texels);

  GLuint name() const { return texture_.get(); }

 private:
  Handle texture_;
};

}  // namespace hexcone::gl
