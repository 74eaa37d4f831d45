#pragma once

#include <optional>

#include "image/image.hpp"
#include "pipeline/ops/op.hpp"
#include "run/kernel/runner.hpp"

// The two back ends that run operations on a strip of a picture.
namespace hexcone::ops {

using Recolour = std::function<image::Image(image::Image strip, int first_row)>;

// The result is in that layout, which must have alpha if they change it. A dither comes last, for a
// depth of that many bits.
Recolour on_cpu(const Ops& ops, image::Layout layout, std::optional<int> dither_bits = {});
Recolour on_gpu(kernel::Gpu& gpu, const Ops& ops, image::Layout layout,
                std::optional<int> dither_bits = {});

// Runs `vec4 FUNCTION(vec4, ...)` of GLSL that may call the library, on so many columns.
std::shared_ptr<kernel::Runner> runner_of(kernel::Gpu& gpu, const std::string& source,
                                          const std::string& function, std::size_t columns,
                                          const std::vector<kernel::Texels>& textures = {});

// The column is kept from strip to strip, since new memory would take longer than the shader.
void fill_column(kernel::Column& pixels, const image::Image& strip);
image::Image overwritten(image::Image strip, const kernel::Column& pixels);

}  // namespace hexcone::ops
