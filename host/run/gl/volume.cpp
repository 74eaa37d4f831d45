#include "run/gl/volume.hpp"

#include "run/gl/errors.hpp"

namespace hexcone::gl {

Volume::Volume(glm::ivec3 size, std::span<const glm::vec3> texels)
    : texture_(generate(glGenTextures), [](GLuint name) { glDeleteTextures(1, &name); }) {
  glBindTexture(GL_TEXTURE_3D, name());
  glTexParameteri(GL_TEXTURE_3D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
  glTexParameteri(GL_TEXTURE_3D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
  glTexImage3D(GL_TEXTURE_3D, 0, GL_RGB32F, size.x, size.y, size.z, 0, GL_RGB, GL_FLOAT,
               texels.data());
  check_errors("making a texture");
}

}  // namespace hexcone::gl
