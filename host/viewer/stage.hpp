#pragma once

#include <optional>
#include <string>

#include "pipeline/ops/statements.hpp"
#include "run/gl/canvas.hpp"
#include "viewer/session.hpp"

namespace hexcone::viewer {

// What a view shows, as GLSL that defines `vec4 scene(vec2 at)` for shaders/stage.frag.
struct Scene {
  std::string source;
  glm::ivec2 size;
  const Picture* first = nullptr;  // none if the shader makes it all
  const Picture* second = nullptr;
  ops::Uniforms uniforms{};
  bool adds_alpha = false;
  std::vector<kernel::Texels> textures{};
  std::string users_text{};  // comes last, so that its macros reach nothing of ours

  bool operator==(const Scene&) const = default;
};

// Pixels of a scene on an even grid, in rows from the top.
struct Samples {
  glm::ivec2 size;
  std::vector<glm::vec4> colours;
};

std::string viewer_shader(std::string_view name);

// The picture as it is.
Scene plain_scene(const Picture& picture);

// GLSL that takes `argument` from one space to another.
std::string route_expression(const catalog::Space& from, const catalog::Space& to,
                             const catalog::Levels& levels, const std::string& argument);

// Draws scenes, with the window's context current.
class Stage {
 public:
  // Into the current framebuffer, whose bottom left corner shows `corner` of the scene.
  void draw(const Scene& scene, glm::vec2 corner, float step);

  // The samplers that it reads.
  std::vector<std::string> samplers(const Scene& scene);
  glm::vec4 pixel(const Scene& scene, glm::ivec2 at);
  // At most so many along a side.
  Samples samples(const Scene& scene, int most);

  // At the scene's own size, with its pictures' depth and alpha.
  image::Image render(const Scene& scene);

 private:
  enum Purpose { kShowing, kSaving, kProbing };

  const gl::Program& prepare(const Scene& scene, glm::vec4 placement, Purpose purpose);

  std::string source_;
  std::optional<gl::Program> program_;
  std::vector<kernel::Texels> texels_;
  kernel::Textures textures_;
};

}  // namespace hexcone::viewer
