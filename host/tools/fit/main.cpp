#include <fmt/format.h>

#include "tools/fit/shader_lines.hpp"

int main() {
  for (const hexcone::fit::ShaderLines& lines : hexcone::fit::shader_lines()) {
    fmt::print("{}.glsl: {}\n  {}\n\n", lines.file, lines.name, lines.text);
  }
}
