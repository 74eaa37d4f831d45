#pragma once

#include "image/codecs.hpp"
#include "image/colours.hpp"

namespace hexcone::image {

struct Interpretation {
  Colours colours;
  // From floats in that space back to the file's own samples. None if there is no need, or no way.
  std::function<Strips(Strips)> undo{};
  bool can_be_undone = true;
  std::string origin{};  // for a note, as in "its gAMA of 1". Empty if nothing need be said
};

// Finds the space by the profile or the tags, unless one is given. It changes the pixels only for
// what no space holds: narrow range, a profile's own curves or tables, and CMYK.
Interpretation interpret(DecodedImage& decoded, const catalog::Space* given);

// An ICC profile of an RGB space. One that holds HDR shows all above white as white, so it also has
// the space's code points if there are any, and its name.
std::string profile_of(const catalog::Space& space, const catalog::Levels& levels);

// After the name, in the description of such a profile.
inline constexpr std::string_view kProfileMark = " (hexcone)";
// Little CMS only knows it from 2.14 on.
inline constexpr std::uint32_t kCicpTag = 0x63696370;

}  // namespace hexcone::image
