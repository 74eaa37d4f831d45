#pragma once

#include <string>
#include <vector>

#include "lint/foreign/tokens.hpp"

namespace hexcone::viewer {

// A user's GLSL, made fit to follow the viewer's own in one fragment shader. It has its lines where
// they were, but no #version, #include or entry point. Its inputs and outputs are plain variables,
// and it reads hx_FragCoord for gl_FragCoord.
class UserShader {
 public:
  explicit UserShader(std::string source);

  std::string text() const;
  // The same for a cost meter, with its uniforms in the blocks that such a meter binds.
  std::string text_to_count() const;
  // Whether a result may depend on more than the colour.
  bool uses_its_place() const;
  // The compiler's messages, each with the name, the number and the text of its line.
  std::string explained(const std::string& log, const std::string& file_name) const;

  std::vector<std::string> functions;  // each `vec3 NAME(vec3)` that it defines
  std::string passed_over;             // one that comes after those, and has more parameters

 private:
  std::string source_;
  foreign::Tokens tokens_;
  bool has_includes_ = false;
};

}  // namespace hexcone::viewer
