#pragma once

#include "tools/fit/minimise.hpp"

// The sRGB curves of shaders/src/srgb_deep.glsl. Both forms map 1 to 1, and are fitted for their
// worst error in the encoded value. The highest power comes first.
namespace hexcone::fit {

// x / 12.92 + u * p(u) decodes x, where u = max(x - 0.04045, 0).
Point fit_deep_decode(std::size_t terms);

// x * p(r) encodes x, where r = min(1, 1 / sqrt(scale * x + offset)).
struct DeepEncode {
  double scale = 0;
  double offset = 0;
  Point polynomial{};
};

DeepEncode fit_deep_encode(std::size_t terms);

}  // namespace hexcone::fit
