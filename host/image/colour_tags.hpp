#pragma once

#include <array>
#include <functional>
#include <glm/vec2.hpp>
#include <optional>
#include <string>

#include "image/image.hpp"

namespace hexcone::image {

// CIE xy of red, green, blue and white.
using Primaries = std::array<glm::dvec2, 4>;

inline const Primaries kSrgbPrimaries{{{0.64, 0.33}, {0.30, 0.60}, {0.15, 0.06}, {0.3127, 0.3290}}};

// Between a file's samples and linear light. Light is in floats, and is encoded where it lies.
struct TransferFunction {
  std::function<void(const Image& stored, const Image& light)> decode;
  std::function<void(const Image& light)> encode;
};

TransferFunction srgb_curve();

// A colour space as a file names it, in place of a profile.
struct ColourTags {
  std::string origin;  // for a note, as in "its gAMA of 1". Empty if nothing need be said
  Primaries primaries = kSrgbPrimaries;
  std::optional<TransferFunction> curve{};  // none if the picture is sRGB as it is
  bool is_within_srgb = false;
};

// By the code points of ITU-T H.273. None if one is unknown.
std::optional<ColourTags> cicp_tags(int primaries, int transfer, bool is_full_range,
                                    bool is_16_bit);

// By PNG's cHRM and gAMA. A gamma of 0 is none.
ColourTags png_tags(const std::optional<Primaries>& primaries, double gamma);

ColourTags adobe_rgb_tags();

// Linear light, in sRGB's primaries unless the file names others. `name` is what it calls those.
ColourTags linear_tags(const std::optional<Primaries>& primaries, const std::string& name);

bool are_srgb(const Primaries& primaries);

}  // namespace hexcone::image
