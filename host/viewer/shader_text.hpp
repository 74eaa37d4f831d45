#pragma once

#include <string>
#include <vector>

namespace hexcone::viewer {

// A user's GLSL, made fit to follow the viewer's own in one fragment shader.
struct ShaderText {
  explicit ShaderText(const std::string& source);

  // The compiler's messages, each with the name, the number and the text of its line.
  std::string explained(const std::string& log, const std::string& file_name) const;

  // With its lines where they were, but no #version, #include or entry point. Its inputs and
  // outputs are plain variables.
  std::string text;
  std::vector<std::string> functions;  // each `vec3 NAME(vec3)` that it defines
  std::string passed_over;             // one that comes after those, and has more parameters
  bool has_includes = false;
  bool reads_uniforms = false;
};

}  // namespace hexcone::viewer
