#pragma once

#include <cstdint>
#include <glm/vec2.hpp>
#include <glm/vec4.hpp>
#include <span>

#include "run/gl/handle.hpp"

namespace hexcone::gl {

enum class Format : GLenum { Float = GL_RGBA32F, Bytes = GL_RGBA8, Srgb = GL_SRGB8_ALPHA8 };

using Bytes = glm::vec<4, std::uint8_t>;

// RGBA, at first unfiltered. Making or changing one replaces what is bound to texture unit 0.
class Texture {
 public:
  explicit Texture(glm::ivec2 size, Format format = Format::Float);

  // Or else a picture of packed RGB or RGBA, with mipmaps. Floats are kept as halves unless they
  // have to hold 16 bits.
  Texture(glm::ivec2 size, bool has_alpha, bool is_16_bit, bool is_float, const void* pixels);

  static int largest_side();

  // Fills it row by row from the start. The texels may stop short, even within a row.
  void upload(std::span<const glm::vec4> texels) const;

  // All of one that is not of floats.
  void upload(std::span<const Bytes> texels) const;

  void filter_linearly() const;
  // Each level is then read unfiltered.
  void make_mipmaps() const;

  GLuint name() const { return texture_.get(); }
  glm::ivec2 size() const { return size_; }

 private:
  Texture(glm::ivec2 size, GLint minifying_filter);

  Handle texture_;
  glm::ivec2 size_;
};

}  // namespace hexcone::gl
