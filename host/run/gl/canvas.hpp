#pragma once

#include <span>

#include "run/gl/program.hpp"

namespace hexcone::gl {

// A float framebuffer.
class Canvas {
 public:
  explicit Canvas(glm::ivec2 size);

  // Pixels that the program does not write become NaN, so they cannot pass for results.
  void draw(const Program& program) const;

  // Reads it row by row from the start. The pixels may stop short, even within a row.
  void read(std::span<glm::vec4> pixels) const;

  const Texture& texture() const { return texture_; }

 private:
  Texture texture_;
  Handle framebuffer_;
};

}  // namespace hexcone::gl
