#include "viewer/stage.hpp"

#include "base/embedded.hpp"
#include "base/text.hpp"
#include "library/languages/writer.hpp"
#include "pipeline/ops/builder.hpp"
#include "pipeline/ops/passes.hpp"

namespace hexcone::viewer {

std::string viewer_shader(std::string_view name) {
  return text_of(embedded::viewer_shaders(), name);
}

Scene plain_scene(const Picture& picture) {
  return {viewer_shader("picture.glsl"), picture.texture.size(), &picture};
}

std::string route_expression(const catalog::Space& from, const catalog::Space& to,
                             const catalog::Levels& levels, const std::string& argument) {
  return expression_of(optimised(ops::route(from, to, {}, levels).ops, ops::Aim::Names), argument);
}

const gl::Program& Stage::prepare(const Scene& scene, glm::vec4 placement, Purpose purpose) {
  if (!program_ || scene.source + scene.users_text != source_) {
    const std::string library =
        write_library(catalog::Catalog::built_in(), languages::Language::Glsl);
    program_.emplace(gl::ProgramSource{
        kernel::corner_shader(kernel::kDialects[0]),
        fill(viewer_shader("stage.frag"),
             {{"LIBRARY", library}, {"SCENE", scene.source}, {"USER", scene.users_text}})});
    source_ = scene.source + scene.users_text;
  }
  if (scene.textures != texels_) textures_ = kernel::Textures(texels_ = scene.textures);
  textures_.bind(*program_);
  if (scene.first) {
    program_->set("picture0", scene.first->texture, 0);
    program_->set("picture1", (scene.second ? scene.second : scene.first)->texture, 1);
  }
  program_->set("placement", placement);
  program_->set("extent", glm::vec4(scene.size, 0, 0));
  program_->set("purpose", purpose);
  for (const auto& [name, value] : scene.uniforms) program_->set(name, value);
  return *program_;
}

void Stage::draw(const Scene& scene, glm::vec2 corner, float step) {
  prepare(scene, {corner, step, -step}, kShowing).draw();
}

std::vector<std::string> Stage::samplers(const Scene& scene) {
  return prepare(scene, {}, kProbing).samplers();
}

glm::vec4 Stage::pixel(const Scene& scene, glm::ivec2 at) {
  const gl::Canvas canvas({1, 1});
  canvas.draw(prepare(scene, {at, 1, 1}, kProbing));
  glm::vec4 colour;
  canvas.read({&colour, 1});
  return colour;
}

Samples Stage::samples(const Scene& scene, int most) {
  const glm::ivec2 size = glm::min(scene.size, most);
  const gl::Canvas canvas(size);
  canvas.draw(prepare(scene, {0, 0, glm::vec2(scene.size) / glm::vec2(size)}, kSaving));
  std::vector<glm::vec4> colours(static_cast<std::size_t>(size.x) *
                                 static_cast<std::size_t>(size.y));
  canvas.read(colours);
  return {size, colours};
}

image::Image Stage::render(const Scene& scene) {
  constexpr int kRows = 64;
  image::Layout layout{scene.adds_alpha};
  for (const Picture* picture : {scene.first, scene.second}) {
    if (picture) layout = layout | picture->layout;
  }
  image::Image result(scene.size, layout);
  const gl::Canvas canvas({scene.size.x, kRows});
  std::vector<glm::vec4> band;
  for (int y = 0; y < scene.size.y; y += kRows) {
    canvas.draw(prepare(scene, {0, y, 1, 1}, kSaving));
    band.resize(result.index({0, std::min(kRows, scene.size.y - y)}));
    canvas.read(band);
    for (std::size_t i = 0; i < band.size(); ++i) result.set(result.index({0, y}) + i, band[i]);
  }
  return result;
}

}  // namespace hexcone::viewer
