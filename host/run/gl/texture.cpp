#include "run/gl/texture.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "run/gl/context.hpp"
#include "run/gl/errors.hpp"

namespace hexcone::gl {

Texture::Texture(glm::ivec2 size, GLint minifying_filter)
    : texture_(generate(glGenTextures), [](GLuint name) { glDeleteTextures(1, &name); }),
      size_(size) {
  // Mesa crashes on a size far beyond the limit, where it should report an error.
  if (std::max(size.x, size.y) > largest_side()) {
    throw DriverError("a texture of {}x{} is over the driver's limit of {} a side", size.x, size.y,
                      largest_side());
  }
  glBindTexture(GL_TEXTURE_2D, name());
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, minifying_filter);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
}

Texture::Texture(glm::ivec2 size, Format format) : Texture(size, GL_NEAREST) {
  // In ES, a compute shader stores only to a texture of a fixed size, which GL 3.3 cannot make.
  if (format == Format::Float && current_api() == Api::Es) {
    glTexStorage2D(GL_TEXTURE_2D, 1, GL_RGBA32F, size.x, size.y);
  } else {
    glTexImage2D(GL_TEXTURE_2D, 0, static_cast<GLint>(format), size.x, size.y, 0, GL_RGBA,
                 format == Format::Float ? GL_FLOAT : GL_UNSIGNED_BYTE, nullptr);
  }
  check_errors("making a texture");
}

Texture::Texture(glm::ivec2 size, bool has_alpha, bool is_16_bit, bool is_float, const void* pixels)
    : Texture(size, GL_LINEAR_MIPMAP_LINEAR) {
  glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
  const GLint integers = is_16_bit ? GL_RGBA16 : GL_RGBA8;
  const GLint floats = is_16_bit ? GL_RGBA32F : GL_RGBA16F;
  const GLenum integer = is_16_bit ? GL_UNSIGNED_SHORT : GL_UNSIGNED_BYTE;
  glTexImage2D(GL_TEXTURE_2D, 0, is_float ? floats : integers, size.x, size.y, 0,
               has_alpha ? GL_RGBA : GL_RGB, is_float ? GL_FLOAT : integer, pixels);
  glGenerateMipmap(GL_TEXTURE_2D);
  check_errors("making a texture");
}

void Texture::upload(std::span<const glm::vec4> texels) const {
  const int rows = static_cast<int>(texels.size()) / size_.x;
  const int rest = static_cast<int>(texels.size()) % size_.x;
  glBindTexture(GL_TEXTURE_2D, name());
  glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, size_.x, rows, GL_RGBA, GL_FLOAT, texels.data());
  if (rest != 0) {
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, rows, rest, 1, GL_RGBA, GL_FLOAT,
                    texels.last(static_cast<std::size_t>(rest)).data());
  }
  check_errors("filling a texture");
}

void Texture::upload(std::span<const Bytes> texels) const {
  glBindTexture(GL_TEXTURE_2D, name());
  glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, size_.x, size_.y, GL_RGBA, GL_UNSIGNED_BYTE,
                  texels.data());
  check_errors("filling a texture");
}

void Texture::filter_linearly() const {
  glBindTexture(GL_TEXTURE_2D, name());
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
}

void Texture::make_mipmaps() const {
  glBindTexture(GL_TEXTURE_2D, name());
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST);
  glGenerateMipmap(GL_TEXTURE_2D);
  check_errors("making mipmaps");
}

int Texture::largest_side() {
  GLint side = 0;
  glGetIntegerv(GL_MAX_TEXTURE_SIZE, &side);
  return side;
}

}  // namespace hexcone::gl
