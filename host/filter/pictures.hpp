#pragma once

#include <optional>
#include <string_view>

#include "filter/steps.hpp"
#include "image/image.hpp"
#include "kernel/runner.hpp"
#include "support/progress.hpp"

// Whole pictures through the shaders, in tiles, so their size is not limited by the GPU's.
namespace hexcone::filter {

// With `dither_bits`, the result is dithered for rounding to that depth.
image::Image apply_filter(kernel::Gpu& gpu, image::Image picture, const Chain& chain,
                          std::optional<int> dither_bits = {},
                          const Progress& progress = ignore_progress);

struct Dubois {
  // "red-cyan", "green-magenta" or "amber-blue".
  Dubois(std::string_view glasses_name, bool is_neutral);

  std::size_t glasses = 0;  // in that order
  bool neutral;
};

// Throws unless the eyes are of one size.
void check_eyes(glm::ivec2 left, glm::ivec2 right);

// The result has 16 bits, and alpha, if either eye has.
image::Image anaglyph(kernel::Gpu& gpu, image::Image left, const image::Image& right,
                      const Dubois& method, const Progress& progress = ignore_progress);

// By the CPU library. Opaque 8-bit eyes are within one code of the GPU's result, and others nearer.
image::Image anaglyph_on_cpu(image::Image left, const image::Image& right, const Dubois& method);

}  // namespace hexcone::filter
