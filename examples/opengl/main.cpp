// Draws a colour wheel with shaders/glsl/hsv.glsl. With --once, prints one pixel and ends.
#include <glad/gl.h>
// GLFW must come after the loader.
#include <GLFW/glfw3.h>

#include <array>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <glm/gtc/type_ptr.hpp>
#include <sstream>
#include <string>

namespace {

// One triangle that covers the window.
constexpr const char* kVertexShader = R"(
void main() {
  gl_Position = vec4(gl_VertexID == 1 ? 3.0 : -1.0, gl_VertexID == 2 ? 3.0 : -1.0, 0.0, 1.0);
})";

constexpr const char* kFragmentShader = R"(
uniform vec2 size;
uniform float turn;
out vec4 colour;

void main() {
  vec2 at = (2.0 * gl_FragCoord.xy - size) / min(size.x, size.y);
  float hue = atan(at.y, at.x) / radians(360.0) + turn;  // in turns, and it wraps
  float radius = length(at);
  colour = vec4(hx_hsv_to_rgb(vec3(hue, min(radius, 1.0), step(radius, 1.0))), 1.0);
})";

[[noreturn]] void fail(const char* why) {
  std::fprintf(stderr, "%s\n", why);
  std::exit(EXIT_FAILURE);
}

// GLSL has no #include, so the file goes between the #version line and the shader.
std::string read_shader(const char* path) {
  const std::ifstream file(path);
  if (!file) fail((std::string("cannot read ") + path).c_str());
  std::ostringstream text;
  text << file.rdbuf();
  return text.str();
}

void attach(GLuint program, GLenum stage, const std::string& source) {
  const GLuint shader = glCreateShader(stage);
  const std::array<const char*, 2> parts{"#version 330 core\n", source.c_str()};
  glShaderSource(shader, 2, parts.data(), nullptr);
  glCompileShader(shader);
  GLint is_compiled = GL_FALSE;
  glGetShaderiv(shader, GL_COMPILE_STATUS, &is_compiled);
  std::array<char, 4096> log{};
  glGetShaderInfoLog(shader, log.size(), nullptr, log.data());
  if (is_compiled == GL_FALSE) fail(log.data());
  glAttachShader(program, shader);
}

GLFWwindow* open_window() {
  glfwSetErrorCallback([](int /*code*/, const char* why) { fail(why); });
  glfwInit();
  glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
  glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
  glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
  glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);
  GLFWwindow* window = glfwCreateWindow(401, 401, "hexcone", nullptr, nullptr);
  glfwMakeContextCurrent(window);
  if (gladLoadGL(glfwGetProcAddress) == 0) fail("cannot load OpenGL");
  glfwSwapInterval(1);
  return window;
}

}  // namespace

int main(int argc, char** argv) {
  const bool draws_once = argc > 1 && std::string(argv[1]) == "--once";
  GLFWwindow* window = open_window();

  const GLuint program = glCreateProgram();
  attach(program, GL_VERTEX_SHADER, kVertexShader);
  attach(program, GL_FRAGMENT_SHADER, read_shader(HSV_GLSL) + kFragmentShader);
  glLinkProgram(program);
  glUseProgram(program);
  GLuint no_vertices = 0;
  glGenVertexArrays(1, &no_vertices);
  glBindVertexArray(no_vertices);

  while (glfwWindowShouldClose(window) == GLFW_FALSE) {
    glm::ivec2 size(0);
    glfwGetFramebufferSize(window, &size.x, &size.y);
    glViewport(0, 0, size.x, size.y);
    glUniform2fv(glGetUniformLocation(program, "size"), 1, glm::value_ptr(glm::vec2(size)));
    glUniform1f(glGetUniformLocation(program, "turn"),
                draws_once ? 0 : static_cast<float>(glfwGetTime() / 10));
    glDrawArrays(GL_TRIANGLES, 0, 3);
    if (draws_once) {
      glm::u8vec4 pixel(0);
      glReadPixels(size.x / 2, size.y * 3 / 4, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &pixel);
      std::printf("half way to the top: %d %d %d\n", pixel.r, pixel.g, pixel.b);
      break;
    }
    glfwSwapBuffers(window);
    glfwPollEvents();
  }
  glfwTerminate();
}
