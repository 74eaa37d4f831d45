#pragma once

#include <string>
#include <vector>

namespace hexcone::fit {

// Fitted or derived constants, as they stand in a file of shaders/src.
struct ShaderLines {
  std::string file;
  std::string name;
  std::string text;
};

std::vector<ShaderLines> shader_lines();

}  // namespace hexcone::fit
