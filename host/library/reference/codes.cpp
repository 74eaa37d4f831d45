#include "library/reference/codes.hpp"

#include <glm/common.hpp>

#include "library/reference/srgb.hpp"

namespace hexcone::reference {

glm::dvec3 codes_to_linear(glm::dvec3 codes, const CodeRange& range) {
  return srgb_to_linear(glm::clamp((codes - range.black) / (range.white - range.black), 0.0, 1.0));
}

glm::dvec3 linear_to_unrounded_codes(glm::dvec3 linear, const CodeRange& range) {
  return range.black + (range.white - range.black) * linear_to_srgb(glm::clamp(linear, 0.0, 1.0));
}

}  // namespace hexcone::reference
