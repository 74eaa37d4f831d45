#pragma once

#include <array>
#include <glm/vec2.hpp>
#include <optional>
#include <string>

#include "library/catalog/spaces.hpp"

// The ways in which a file names its colour space, but for a profile.
namespace hexcone::image {

// CIE xy of red, green, blue and white, as a file has them.
using Chromaticities = std::array<glm::dvec2, 4>;

// OpenEXR's way to say XYZ. Its white only makes the matrix an identity, and is not adapted.
inline const Chromaticities kXyzChromaticities{{{1, 0}, {0, 1}, {0, 0}, glm::dvec2(1.0 / 3)}};

Chromaticities chromaticities_of(const catalog::Primaries& primaries);

// A named gamut's, if they are those but for a file's rounding, which in a bright light would leak
// one channel into another. None if they enclose no colours.
std::optional<catalog::Primaries> recognised(const Chromaticities& xy);

struct ColourTags {
  std::string origin;  // for a note, as in "its gAMA of 1". Empty if nothing need be said
  const catalog::Space* space = &catalog::srgb();
  bool is_narrow = false;             // black is 16 and white 235, shifted to the picture's depth
  bool has_faulty_primaries = false;  // then the space has sRGB's
};

// In sRGB's primaries unless the file names others. `name` is what it calls those.
ColourTags tags_of(const std::optional<Chromaticities>& xy, const catalog::Curve& curve,
                   const std::string& name);

// By the code points of ITU-T H.273. None if one is unknown.
std::optional<ColourTags> cicp_tags(int primaries, int transfer, bool is_full_range);
// Those four bytes, or none if the space has no code points that browsers agree on.
std::string cicp_of(const catalog::Space& space);

// By PNG's cHRM and gAMA. A gamma of 0 is none.
ColourTags png_tags(const std::optional<Chromaticities>& xy, double gamma);

// By the Color Interop Forum's IDs, as OpenEXR has them. Null, or empty, if there is none.
const catalog::Space* space_of_interop_id(std::string_view id);
std::string interop_id_of(const catalog::Space& space);

}  // namespace hexcone::image
