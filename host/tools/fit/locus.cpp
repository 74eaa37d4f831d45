#include "tools/fit/locus.hpp"

#include "library/reference/grading.hpp"

namespace hexcone::fit {

std::array<glm::dvec3, 5> locus_quartic(double least, double most) {
  const double span = most - least;
  const auto in_t = [&](glm::dvec3 it) {
    return glm::dvec3(it.x * span * span, (2 * it.x * least + it.y) * span,
                      (it.x * least + it.y) * least + it.z);
  };
  using reference::kLocusU;
  using reference::kLocusV;
  // XYZ is in proportion to (3u, 2v, 4 - u - 10v), which is here multiplied by both divisors.
  std::array<glm::dvec3, 5> terms{};
  for (int i = 0; i < 3; ++i) {
    for (int j = 0; j < 3; ++j) {
      const double u = in_t(kLocusU.over)[i] * in_t(kLocusV.under)[j];
      const double v = in_t(kLocusU.under)[i] * in_t(kLocusV.over)[j];
      const double one = in_t(kLocusU.under)[i] * in_t(kLocusV.under)[j];
      terms.at(static_cast<std::size_t>(i) + static_cast<std::size_t>(j)) +=
          glm::dvec3(3 * u, 2 * v, 4 * one - u - 10 * v);
    }
  }
  return terms;
}

}  // namespace hexcone::fit
