#pragma once

#include "pipeline/filter/pictures.hpp"

// The two ways to run a filter or an anaglyph on a strip. The eyes are in one layout.
namespace hexcone::filter {

using Recolour = std::function<image::Image(image::Image strip, int first_row)>;
using Join = std::function<image::Image(image::Image left, const image::Image& right)>;

Recolour on_gpu(kernel::Gpu& gpu, const Chain& chain, std::optional<int> dither_bits);
Join on_gpu(kernel::Gpu& gpu, const Dubois& method);

Recolour on_cpu(const Chain& chain, std::optional<int> dither_bits);
Join on_cpu(const Dubois& method);

}  // namespace hexcone::filter
