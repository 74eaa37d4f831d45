#include "image/clipping.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "image/light.hpp"

namespace hexcone::image {

Strips counted(Strips picture, std::function<std::size_t(const Image& strip)> count_in,
               const std::string& fate, const NoteSink& tell) {
  const Layout layout = picture.layout();
  const glm::dvec2 size = picture.size();
  return changed(
      std::move(picture), layout,
      [size, fate, tell, count_in = std::move(count_in), count = 0.0](Image strip,
                                                                      int first_row) mutable {
        count += static_cast<double>(count_in(strip));
        if (count != 0 && first_row + strip.size().y == size.y) {
          const double percent = 100 * count / (size.x * size.y);
          tell(fmt::format("{}% of the pixels were {}",
                           percent < 1 ? "Under 1" : fmt::format("{:.0f}", percent), fate));
        }
        return strip;
      });
}

Strips clipped(Strips picture, float low, float high, const std::string& reason,
               const NoteSink& tell) {
  const auto clip = [low, high](const Image& strip) {
    const std::span<float> samples = strip.floats();
    std::size_t count = 0;
    for (std::size_t at = 0; at < samples.size(); at += strip.layout().channels()) {
      bool is_moved = false;
      for (float& sample : samples.subspan(at, 3)) {
        const float held = std::clamp(sample, low, high);
        is_moved |= std::abs(held - sample) > 0.5F / 255;
        sample = held;
      }
      count += is_moved ? 1 : 0;
    }
    return count;
  };
  return counted(std::move(picture), clip, "clipped " + reason, tell);
}

Strips held_to_floats(Strips picture, bool are_halves, const NoteSink& tell) {
  // The last number that rounds to the largest half.
  const float most = are_halves ? 65519 : kMostLight;
  return clipped(std::move(picture), -most, most, "to the largest number that the file holds",
                 tell);
}

Strips in_integers(Strips picture, const std::string& reason, const NoteSink& tell) {
  if (!picture.layout().is_float) return picture;
  const Layout layout = picture.layout().in_integers();
  return in_layout(clipped(std::move(picture), 0, 1, reason, tell), layout);
}

}  // namespace hexcone::image
