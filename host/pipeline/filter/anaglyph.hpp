#pragma once

#include <string_view>

#include "image/strips.hpp"
#include "run/kernel/runner.hpp"

namespace hexcone::filter {

struct Dubois {
  // "red-cyan", "green-magenta" or "amber-blue".
  Dubois(std::string_view glasses_name, bool is_neutral);

  const catalog::Entry& shader() const;

  std::size_t glasses = 0;  // in that order
  bool neutral;
};

// Throws unless the eyes are of one size.
void check_eyes(glm::ivec2 left, glm::ivec2 right);

// GLSL 3.30 of `vec4 anaglyph(vec4 left, vec4 right)`, by one of the library's anaglyph functions.
std::string anaglyph_source(const catalog::Entry& method);

// The eyes are sRGB, in integers. The result has 16 bits, and alpha, if either eye has. With no Gpu
// it is made by the CPU library.
image::Strips anaglyph(kernel::Gpu* gpu, image::Strips left, image::Strips right,
                       const Dubois& method);

}  // namespace hexcone::filter
