#pragma once

#include <optional>
#include <string_view>

#include "image/notes.hpp"
#include "image/strips.hpp"
#include "pipeline/filter/steps.hpp"
#include "run/kernel/runner.hpp"

// Pictures through the library's functions, strip by strip. With a Gpu, which must outlive the
// result, they run as shaders. With none they run in the CPU library.
namespace hexcone::filter {

struct FilterOptions {
  std::optional<int> dither_bits{};  // the depth that the result will be rounded to
  // The rest is for an edit in place.
  bool is_within_srgb = false;  // then even floats are clamped after each step
  std::function<image::Strips(image::Strips)> to_stored{};  // comes before the dither
  // In place of the note, if a step clips colours that no tone map or gamut map has brought in.
  image::NoteSink on_loss{};
};

// A picture of floats is clipped only for a step that needs it, which adds a note.
image::Strips apply_filter(kernel::Gpu* gpu, image::Strips picture, const Chain& chain,
                           image::Notes& notes, const FilterOptions& finish = {});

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
