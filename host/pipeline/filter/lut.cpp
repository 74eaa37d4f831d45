#include <algorithm>
#include <glm/common.hpp>

#include "base/error.hpp"
#include "pipeline/filter/engines.hpp"
#include "pipeline/filter/exports.hpp"
#include "pipeline/filter/text.hpp"

namespace hexcone::filter {
namespace {

// The chain at `count` points a side, red changing fastest. The first is `offset` steps from black.
class Lattice {
 public:
  Lattice(const Chain& chain, int count, int size, float offset)
      : count_(count), colours_({count * count, count}, {.is_float = true}) {
    for (std::size_t i = 0; i < points(); ++i)
      colours_.set(i, {(glm::vec3(place_of(i)) + offset) / static_cast<float>(size - 1), 1});
    colours_ = on_cpu(chain, {})(std::move(colours_), 0);
  }

  std::size_t points() const { return colours_.pixel_count(); }
  glm::ivec3 place_of(std::size_t point) const {
    return static_cast<int>(point) / glm::ivec3(1, count_, count_ * count_) % count_;
  }
  glm::vec3 at(glm::ivec3 place) const {
    const glm::vec3 colour = colours_.get(colours_.index({place.x + count_ * place.y, place.z}));
    return glm::clamp(colour, 0.0F, 1.0F) + 0.0F;  // which has no minus zero
  }

 private:
  int count_;
  image::Image colours_;
};

// At the middle of a cell, trilinear interpolation gives the mean of its corners.
std::string note_on_error(const Chain& chain, const Lattice& corners, int size) {
  const Lattice middles(chain, size - 1, size, 0.5F);
  double sum = 0;
  float worst = 0;
  for (std::size_t i = 0; i < middles.points(); ++i) {
    const glm::ivec3 cell = middles.place_of(i);
    glm::vec3 mean(0);
    for (int corner = 0; corner < 8; ++corner)
      mean += corners.at(cell + corner / glm::ivec3(1, 2, 4) % 2) / 8.0F;
    const glm::vec3 off = 255.0F * glm::abs(mean - middles.at(cell));
    sum += std::max({off.r, off.g, off.b});
    worst = std::max({worst, off.r, off.g, off.b});
  }
  return fmt::format(
      "Half way between its {} points a side, the LUT is off by {:.2f} of an 8-bit code on "
      "average, and by {:.1f} at most.",
      size, sum / static_cast<double>(middles.points()), worst);
}

}  // namespace

Lut cube_lut(const Chain& chain, int size) {
  // OpenColorIO takes no larger one.
  if (size < 2 || size > 129)
    throw InputError("a LUT has from 2 to 129 points a side, not {}.", size);
  const Lattice lattice(chain, size, size, 0);
  Lut lut{std::string(kLutOpening) + "It takes and gives encoded sRGB, from 0 to 1.\n",
          note_on_error(chain, lattice, size)};
  for (const Step& step : chain) lut.text += fmt::format("# {}\n", filter_text({step}));
  lut.text += fmt::format("LUT_3D_SIZE {}\n", size);
  for (std::size_t i = 0; i < lattice.points(); ++i) {
    const glm::vec3 colour = lattice.at(lattice.place_of(i));
    lut.text += fmt::format("{:.6f} {:.6f} {:.6f}\n", colour.r, colour.g, colour.b);
  }
  if (is_unclipped(chain))
    lut.note += " It has no place for colours that come in beyond sRGB: for those, use the shader.";
  return lut;
}

}  // namespace hexcone::filter
