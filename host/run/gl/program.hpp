#pragma once

#include <glm/vec4.hpp>
#include <string>
#include <vector>

#include "run/gl/handle.hpp"
#include "run/gl/texture.hpp"
#include "run/gl/volume.hpp"

namespace hexcone::gl {

// The shader that runs once for each pixel.
enum class Stage {
  Fragment,  // the vertex shader's one attribute is `vec2 hx_corner`, in clip space
  Vertex,    // it has no attribute, and places a point by gl_VertexID
  Compute,   // it stores to image unit 0, in groups of any size
};

struct ProgramSource {
  std::string vertex{};
  std::string fragment{};
  Stage stage = Stage::Fragment;
  std::string compute{};
};

// Whether the current context compiles shaders of that `#version`.
bool takes_version(std::string_view version);

class Program {
 public:
  // Throws an InputError with the compiler's log if the source is refused.
  explicit Program(const ProgramSource& source);

  // As in GL, a uniform that the shader does not use is ignored.
  void set(const std::string& uniform, int value) const;
  void set(const std::string& uniform, glm::vec4 value) const;
  void set(const std::string& sampler, const Texture& texture, int unit) const;
  void set(const std::string& sampler, const Volume& volume, int unit) const;

  // The names of those that it reads.
  std::vector<std::string> samplers() const;
  Stage stage() const { return stage_; }

  // Runs on every pixel of the viewport.
  void draw() const;

 private:
  GLint locate(const std::string& uniform) const;

  Handle program_;
  Handle corners_;
  Handle layout_;
  Stage stage_;
};

}  // namespace hexcone::gl
