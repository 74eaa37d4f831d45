#include "run/gl/glfw_context.hpp"

#define GLFW_INCLUDE_NONE
#include <GLFW/glfw3.h>

#include "base/error.hpp"

namespace hexcone::gl {
namespace {

[[noreturn]] void failed() {
  const char* reason = nullptr;
  glfwGetError(&reason);
  throw DriverError("GLFW: {}", reason ? reason : "it gave no reason");
}

// GLFW is never terminated, since that would close every other window of the process.
GLFWwindow* create_window(Api api, int width, int height) {
  // In a macOS bundle it would change the working folder.
  glfwInitHint(GLFW_COCOA_CHDIR_RESOURCES, GLFW_FALSE);
  if (glfwInit() == GLFW_FALSE) failed();
  const bool is_es = api == Api::Es;
  glfwDefaultWindowHints();
  glfwWindowHint(GLFW_VISIBLE, GLFW_FALSE);
  glfwWindowHint(GLFW_SCALE_TO_MONITOR, GLFW_TRUE);
  glfwWindowHint(GLFW_CLIENT_API, is_es ? GLFW_OPENGL_ES_API : GLFW_OPENGL_API);
  if (!is_es) {
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);  // macOS has no other core context
  }
  for (const Version version : versions_of(api)) {
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, version.major);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, version.minor);
    if (GLFWwindow* window = glfwCreateWindow(width, height, "hexcone", nullptr, nullptr))
      return window;
  }
  failed();
}

}  // namespace

GlfwContext::GlfwContext(Api api, int width, int height)
    : window_(create_window(api, width, height), glfwDestroyWindow) {
  load(api, glfwGetProcAddress, "GLFW");
}

void GlfwContext::make_current() {
  if (glfwGetCurrentContext() != window()) glfwMakeContextCurrent(window());
  if (glfwGetCurrentContext() != window()) failed();
}

void GlfwContext::release() {
  if (glfwGetCurrentContext() == window()) glfwMakeContextCurrent(nullptr);
}

}  // namespace hexcone::gl
