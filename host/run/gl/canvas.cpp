#include "run/gl/canvas.hpp"

#include <limits>

#include "base/error.hpp"
#include "run/gl/context.hpp"
#include "run/gl/errors.hpp"

namespace hexcone::gl {

Canvas::Canvas(glm::ivec2 size, Format format)
    : texture_(size, format),
      framebuffer_(generate(glGenFramebuffers),
                   [](GLuint name) { glDeleteFramebuffers(1, &name); }),
      // ES always converts, and has no such switch.
      needs_srgb_switch_(format == Format::Srgb && current_api() == Api::Desktop) {
  glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_.get());
  glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture_.name(), 0);
  if (glCheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE) {
    throw DriverError("the driver cannot draw to a {}x{} {} framebuffer", size.x, size.y,
                      format == Format::Float ? "float" : "8-bit");
  }
  glDisable(GL_DITHER);
}

void Canvas::draw(const Program& program) const {
  const glm::vec4 unwritten(std::numeric_limits<float>::quiet_NaN());
  glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_.get());
  glClearBufferfv(GL_COLOR, 0, &unwritten.x);
  // Softpipe would put the clearing off until after the shader had run.
  if (program.stage() == Stage::Compute) glFlush();
  draw_over(program);
}

void Canvas::draw_over(const Program& program) const {
  glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_.get());
  glViewport(0, 0, texture_.size().x, texture_.size().y);
  if (program.stage() == Stage::Compute)
    glBindImageTexture(0, texture_.name(), 0, GL_FALSE, 0, GL_WRITE_ONLY, GL_RGBA32F);
  if (needs_srgb_switch_) glEnable(GL_FRAMEBUFFER_SRGB);
  program.draw();
  if (needs_srgb_switch_) glDisable(GL_FRAMEBUFFER_SRGB);
}

void Canvas::blend(const Program& program) const {
  glEnable(GL_BLEND);
  glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
  draw_over(program);
  glDisable(GL_BLEND);
}

void Canvas::read(std::span<Bytes> pixels) const {
  glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_.get());
  glReadPixels(0, 0, texture_.size().x, texture_.size().y, GL_RGBA, GL_UNSIGNED_BYTE,
               pixels.data());
  check_errors("reading a framebuffer back");
}

void Canvas::read(std::span<glm::vec4> pixels) const {
  const int width = texture_.size().x;
  const int rows = static_cast<int>(pixels.size()) / width;
  const int rest = static_cast<int>(pixels.size()) % width;
  glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_.get());
  glReadPixels(0, 0, width, rows, GL_RGBA, GL_FLOAT, pixels.data());
  if (rest != 0) {
    glReadPixels(0, rows, rest, 1, GL_RGBA, GL_FLOAT,
                 pixels.last(static_cast<std::size_t>(rest)).data());
  }
  check_errors("reading a framebuffer back");
}

}  // namespace hexcone::gl
