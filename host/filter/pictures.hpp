#pragma once

#include <optional>
#include <string_view>

#include "filter/steps.hpp"
#include "image/notes.hpp"
#include "image/strips.hpp"
#include "kernel/runner.hpp"

// Pictures through the library's functions, strip by strip. With a Gpu, which must outlive the
// result, they run as shaders. With none they run in the CPU library.
namespace hexcone::filter {

// With `dither_bits`, the result is dithered for rounding to that depth. A picture of floats is
// clipped only for a step that needs it, which adds a note.
image::Strips apply_filter(kernel::Gpu* gpu, image::Strips picture, const Chain& chain,
                           image::Notes& notes, std::optional<int> dither_bits = {});

struct Dubois {
  // "red-cyan", "green-magenta" or "amber-blue".
  Dubois(std::string_view glasses_name, bool is_neutral);

  const catalog::Entry& shader() const;

  std::size_t glasses = 0;  // in that order
  bool neutral;
};

// Throws unless the eyes are of one size.
void check_eyes(glm::ivec2 left, glm::ivec2 right);

// The eyes are of integers. The result has 16 bits, and alpha, if either eye has.
image::Strips anaglyph(kernel::Gpu* gpu, image::Strips left, image::Strips right,
                       const Dubois& method);

}  // namespace hexcone::filter
