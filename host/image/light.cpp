#include "image/light.hpp"

#include <algorithm>
#include <cmath>
#include <glm/vec3.hpp>

namespace hexcone::image {
namespace {

// The alpha that marks such a pixel. Without a mark, a filter that turns black into a colour would
// make every clear pixel glow.
constexpr float kGlow = 0x1p-100F;

}  // namespace

Strips made_finite(Strips picture, const NoteSink& tell) {
  const Layout layout = picture.layout();
  return changed(std::move(picture), layout, [tell](Image strip, int /*first_row*/) {
    bool is_mended = false;
    for (float& sample : strip.floats()) {
      if (std::abs(sample) <= kMostLight) continue;
      sample = std::isnan(sample) ? 0 : std::copysign(65504.0F, sample);
      is_mended = true;
    }
    if (is_mended) tell("it has NaN or infinity, which are taken as 0 and 65504");
    return strip;
  });
}

Strips unpremultiplied(Strips picture, const NoteSink& tell) {
  const Layout layout = picture.layout();
  return changed(std::move(picture), layout, [layout, tell](Image strip, int /*first_row*/) {
    bool glows = false;
    for (std::size_t i = 0; i < strip.pixel_count(); ++i) {
      const glm::vec4 pixel = strip.get(i);
      const glm::vec3 colour(pixel);
      // Dividing by less could overflow.
      if (pixel.a > 1e-8F) {
        strip.set(i, {colour / pixel.a, pixel.a});
      } else if (layout.is_float && colour != glm::vec3(0)) {
        strip.set(i, {colour, kGlow});
        glows = true;
      }
    }
    if (glows) tell("some pixels have light but no alpha. Only OpenEXR and TIFF can show that");
    return strip;
  });
}

Strips premultiplied(Strips picture) {
  const Layout layout = picture.layout();
  if (!layout.has_alpha) return picture;
  return changed(std::move(picture), layout, [](Image strip, int /*first_row*/) {
    for (std::size_t i = 0; i < strip.pixel_count(); ++i) {
      const glm::vec4 pixel = strip.get(i);
      const glm::vec3 light(pixel);
      strip.set(i, pixel.a == kGlow ? glm::vec4(light, 0) : glm::vec4(light * pixel.a, pixel.a));
    }
    return strip;
  });
}

}  // namespace hexcone::image
