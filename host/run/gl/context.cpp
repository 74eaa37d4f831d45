#include "run/gl/context.hpp"

#include <glad/gl.h>

#include <algorithm>

#include "base/error.hpp"
#include "base/text.hpp"

namespace hexcone::gl {
namespace {

std::string driver_string(GLenum name) {
  const GLubyte* text = glGetString(name);
  return text ? reinterpret_cast<const char*>(text) : "unknown";
}

}  // namespace

Api current_api() {
  return driver_string(GL_VERSION).starts_with("OpenGL ES") ? Api::Es : Api::Desktop;
}

bool has_compute() {
  Version version;
  glGetIntegerv(GL_MAJOR_VERSION, &version.major);
  glGetIntegerv(GL_MINOR_VERSION, &version.minor);
  return version >= versions_of(current_api())[0];
}

std::string describe(const Device& device) {
  if (device.renderer.empty()) return "none";
  if (device.provider.empty()) return device.renderer;
  return fmt::format("{}, {}, through {}{}", device.renderer, device.version, device.provider,
                     device.is_software ? " (software rendering)" : "");
}

bool is_software_renderer(std::string_view renderer) {
  const std::string name = lower_case(renderer);
  return std::ranges::any_of(
      kSoftwareRenderers, [&](const char* known) { return name.find(known) != std::string::npos; });
}

void Context::load(Api api, Function (*find)(const char*), const std::string& provider) {
  make_current();
  if ((api == Api::Desktop ? gladLoadGL(find) : gladLoadGLES2(find)) == 0) {
    throw DriverError("the driver's functions could not be loaded");
  }
  if (api == Api::Es && GLAD_GL_EXT_color_buffer_float == 0) {
    throw DriverError("the driver lacks GL_EXT_color_buffer_float");
  }
  const std::string renderer = driver_string(GL_RENDERER);
  device_ = {driver_string(GL_VENDOR), renderer, driver_string(GL_VERSION), provider,
             is_software_renderer(renderer)};
}

}  // namespace hexcone::gl
