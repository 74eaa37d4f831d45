#pragma once

#include <optional>

#include "image/file.hpp"
#include "pipeline/ops/op.hpp"
#include "run/kernel/runner.hpp"

// Pictures through a pipeline, strip by strip. With a Gpu, which must outlive the result, it runs
// as shaders. With none it runs in the CPU library.
namespace hexcone::ops {

struct Finish {
  std::optional<int> dither_bits{};  // the depth that the result will be rounded to
  // The result has this too. It is also in floats if it may be beyond 0 and 1.
  image::Layout layout{};
  // The rest is for an edit in place.
  std::function<image::Strips(image::Strips)> to_stored{};  // comes before the dither
  image::NoteSink on_loss{};  // in place of the note of a watch that is for a loss
};

image::Strips recoloured(kernel::Gpu* gpu, image::Strips picture, const Pipeline& pipeline,
                         image::Notes& notes, const Finish& finish = {});

// Where a picture's samples lie.
inline Interval signal_of(const image::Colours& colours) {
  return colours.is_bounded ? kUnit : Interval();
}

// The same colours in another space, on the CPU. Integers stay so if they can hold them.
image::Strips converted(image::Strips picture, const image::Colours& from, const catalog::Space& to,
                        image::Notes& notes, const catalog::Levels& levels = {},
                        image::Layout layout = {});

}  // namespace hexcone::ops
