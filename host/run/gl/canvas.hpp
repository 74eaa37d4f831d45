#pragma once

#include <span>

#include "run/gl/program.hpp"

namespace hexcone::gl {

// A framebuffer. One in sRGB encodes what is drawn, and decodes what is blended with.
class Canvas {
 public:
  explicit Canvas(glm::ivec2 size, Format format = Format::Float);

  // Pixels that the program does not write become NaN, so they cannot pass for results.
  void draw(const Program& program) const;
  // With no clearing first.
  void draw_over(const Program& program) const;
  // By the alpha that the program gives, which is not premultiplied.
  void blend(const Program& program) const;

  // Reads it row by row from the start. The pixels may stop short, even within a row.
  void read(std::span<glm::vec4> pixels) const;
  // All of one that is not of floats, as it is stored.
  void read(std::span<Bytes> pixels) const;

  const Texture& texture() const { return texture_; }

 private:
  Texture texture_;
  Handle framebuffer_;
  bool needs_srgb_switch_;
};

}  // namespace hexcone::gl
