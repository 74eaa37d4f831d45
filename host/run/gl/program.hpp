#pragma once

#include <glm/vec4.hpp>
#include <string>

#include "run/gl/handle.hpp"
#include "run/gl/texture.hpp"
#include "run/gl/volume.hpp"

namespace hexcone::gl {

// The vertex shader's one attribute is `vec2 hx_corner`, in clip space.
struct ProgramSource {
  std::string vertex;
  std::string fragment;
  // Then it has no attribute, but runs once for each pixel and places a point by gl_VertexID.
  bool has_vertex_per_pixel = false;
};

class Program {
 public:
  // Throws an InputError with the compiler's log if the source is refused.
  explicit Program(const ProgramSource& source);

  // As in GL, a uniform that the shader does not use is ignored.
  void set(const std::string& uniform, int value) const;
  void set(const std::string& uniform, glm::vec4 value) const;
  void set(const std::string& sampler, const Texture& texture, int unit) const;
  void set(const std::string& sampler, const Volume& volume, int unit) const;

  // Runs the fragment shader on every pixel of the viewport.
  void draw() const;

 private:
  GLint locate(const std::string& uniform) const;

  Handle program_;
  Handle corners_;
  Handle layout_;
  bool has_vertex_per_pixel_;
};

}  // namespace hexcone::gl
