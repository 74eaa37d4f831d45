#include "run/gl/program.hpp"

#include <algorithm>
#include <array>

#include "base/error.hpp"
#include "base/text.hpp"
#include "run/gl/errors.hpp"

namespace hexcone::gl {
namespace {

// Shaders and programs are asked in the same way, through different functions.
void require(GLuint object, GLenum status, PFNGLGETSHADERIVPROC query,
             PFNGLGETSHADERINFOLOGPROC read_log) {
  GLint succeeded = 0;
  query(object, status, &succeeded);
  if (succeeded != 0) return;
  check_errors("compiling a shader");
  std::string log(8192, '\0');
  GLsizei length = 0;
  read_log(object, static_cast<GLsizei>(log.size()), &length, log.data());
  log.resize(static_cast<std::size_t>(length));
  throw InputError("the shader does not compile:\n{}", trim(log));
}

Handle compile(GLenum stage, const std::string& source) {
  Handle shader(glCreateShader(stage), [](GLuint name) { glDeleteShader(name); });
  const char* text = source.c_str();
  glShaderSource(shader.get(), 1, &text, nullptr);
  glCompileShader(shader.get());
  require(shader.get(), GL_COMPILE_STATUS, glGetShaderiv, glGetShaderInfoLog);
  return shader;
}

// OpenGL 3.3 numbers those types in four runs.
bool is_sampler(GLenum type) {
  const auto is_within = [&](GLenum first, GLenum last) { return type >= first && type <= last; };
  return is_within(GL_SAMPLER_1D, GL_SAMPLER_2D_RECT_SHADOW) ||
         is_within(GL_SAMPLER_1D_ARRAY, GL_SAMPLER_CUBE_SHADOW) ||
         is_within(GL_INT_SAMPLER_1D, GL_UNSIGNED_INT_SAMPLER_BUFFER) ||
         is_within(GL_SAMPLER_2D_MULTISAMPLE, GL_UNSIGNED_INT_SAMPLER_2D_MULTISAMPLE_ARRAY);
}

}  // namespace

bool takes_version(std::string_view version) try {
  compile(GL_FRAGMENT_SHADER, fmt::format("#version {}\nvoid main() {{}}\n", version));
  return true;
} catch (const InputError&) {
  return false;
}

Program::Program(const ProgramSource& source)
    : program_(glCreateProgram(), [](GLuint name) { glDeleteProgram(name); }),
      corners_(generate(glGenBuffers), [](GLuint name) { glDeleteBuffers(1, &name); }),
      layout_(generate(glGenVertexArrays), [](GLuint name) { glDeleteVertexArrays(1, &name); }),
      stage_(source.stage) {
  // GL keeps a deleted shader for as long as it is attached.
  if (stage_ == Stage::Compute) {
    glAttachShader(program_.get(), compile(GL_COMPUTE_SHADER, source.compute).get());
  } else {
    glAttachShader(program_.get(), compile(GL_VERTEX_SHADER, source.vertex).get());
    glAttachShader(program_.get(), compile(GL_FRAGMENT_SHADER, source.fragment).get());
  }
  glBindAttribLocation(program_.get(), 0, "hx_corner");
  glLinkProgram(program_.get());
  require(program_.get(), GL_LINK_STATUS, glGetProgramiv, glGetProgramInfoLog);

  // One triangle that covers the viewport has no seam.
  constexpr std::array<float, 6> kCorners{-1, -1, 3, -1, -1, 3};
  glBindVertexArray(layout_.get());
  glBindBuffer(GL_ARRAY_BUFFER, corners_.get());
  glBufferData(GL_ARRAY_BUFFER, sizeof kCorners, kCorners.data(), GL_STATIC_DRAW);
  glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, 0, nullptr);
  if (stage_ == Stage::Fragment) glEnableVertexAttribArray(0);
  check_errors("building a program");
}

std::vector<std::string> Program::samplers() const {
  GLint count = 0;
  glGetProgramiv(program_.get(), GL_ACTIVE_UNIFORMS, &count);
  std::vector<std::string> names;
  for (GLuint index = 0; index < static_cast<GLuint>(count); ++index) {
    std::array<char, 256> name{};
    GLint size = 0;
    GLenum type = 0;
    glGetActiveUniform(program_.get(), index, name.size(), nullptr, &size, &type, name.data());
    if (is_sampler(type)) names.emplace_back(name.data());
  }
  return names;
}

GLint Program::locate(const std::string& uniform) const {
  glUseProgram(program_.get());
  return glGetUniformLocation(program_.get(), uniform.c_str());
}

void Program::set(const std::string& uniform, int value) const {
  glUniform1i(locate(uniform), value);
}

void Program::set(const std::string& uniform, glm::vec4 value) const {
  glUniform4f(locate(uniform), value.x, value.y, value.z, value.w);
}

void Program::set(const std::string& sampler, const Texture& texture, int unit) const {
  glActiveTexture(GL_TEXTURE0 + static_cast<GLenum>(unit));
  glBindTexture(GL_TEXTURE_2D, texture.name());
  glActiveTexture(GL_TEXTURE0);
  set(sampler, unit);
}

void Program::set(const std::string& sampler, const Volume& volume, int unit) const {
  glActiveTexture(GL_TEXTURE0 + static_cast<GLenum>(unit));
  glBindTexture(GL_TEXTURE_3D, volume.name());
  glActiveTexture(GL_TEXTURE0);
  set(sampler, unit);
}

void Program::draw() const {
  glUseProgram(program_.get());
  glBindVertexArray(layout_.get());
  glm::ivec4 viewport(0);
  glGetIntegerv(GL_VIEWPORT, &viewport.x);
  const glm::ivec2 size(viewport.z, viewport.w);
  if (stage_ == Stage::Compute) {
    glm::ivec3 group(1);
    glGetProgramiv(program_.get(), GL_COMPUTE_WORK_GROUP_SIZE, &group.x);
    const glm::uvec2 groups((size + glm::ivec2(group) - 1) / glm::ivec2(group));
    glDispatchCompute(groups.x, groups.y, 1);
    glMemoryBarrier(GL_ALL_BARRIER_BITS);
  } else if (stage_ == Stage::Vertex) {
    // Softpipe loses most points of a long draw.
    constexpr int kBatch = 1024;
    for (int first = 0; first < size.x * size.y; first += kBatch)
      glDrawArrays(GL_POINTS, first, std::min(kBatch, size.x * size.y - first));
  } else {
    glDrawArrays(GL_TRIANGLES, 0, 3);
  }
  check_errors("drawing");
}

}  // namespace hexcone::gl
