#pragma once

#include <glm/vec2.hpp>
#include <glm/vec4.hpp>
#include <map>
#include <string>
#include <vector>

#include "library/catalog/spaces.hpp"

namespace hexcone::filter {

// A function that recolours a picture, or else an adjustment of a space's three channels.
// A step holds nothing of the user's text, so none of that can reach a shader.
struct Step {
  const catalog::Entry* function = nullptr;
  const catalog::Space* space = nullptr;
  std::vector<glm::vec4> amounts{};  // one for each parameter; a colour has its opacity last
  bool clips = true;                 // its result, to sRGB

  bool operator==(const Step&) const = default;
};

using Chain = std::vector<Step>;

// What a step takes beside the picture.
struct Parameter {
  std::string name;
  const catalog::Space* colour_space = nullptr;  // none for numbers
  catalog::Unit unit = catalog::Unit::Factor;
  int width = 1;
  double low = 0;
  double high = 10000;  // beyond this, rounding would colour the greys
};

std::vector<Parameter> parameters_of(const Step& step);

// The space that it works in.
const catalog::Space& space_of(const Step& step);

// The one that its result is in.
const catalog::Space& result_space_of(const Step& step);

// The least and the most that an adjustment lets that channel be.
glm::vec2 limits_of(const Step& adjustment, std::size_t channel);

// Linear light if the space is made from that, or else sRGB.
const catalog::Space& base_rgb_of(const catalog::Space& space);

// The least and the most that it can work on, in the RGB under its space.
glm::vec2 domain_of(const Step& step);
// The same in encoded sRGB.
glm::vec2 encoded_domain_of(const Step& step);

// Beyond any colour, and yet finite. Those three give it where there is no end.
inline constexpr float kUnbounded = 1e30F;

// As it runs on an HDR or wide-gamut picture: a colour is clipped only for a step that needs it.
Chain unclipped(Chain chain);
bool is_unclipped(const Chain& chain);

// Its name in a filter.
std::string name_of(const Step& step);

bool is_gamut_map(const Step& step);
// Whether it is that or a tone map, which are there to bring any colour into sRGB.
bool brings_into_srgb(const Step& step);

// Whether it adjusts three channels of one kind, such as red, green and blue.
bool has_like_channels(const Step& step);

// Whether its first amount is a colour, whose alpha fades the step.
bool has_opacity(const Step& step);

// The adjustment that changes nothing: hue turned by 0, the rest scaled by 1.
Step no_adjustment(const catalog::Space& space);

// Every step by its name in a filter, with the amounts that it has if none is given.
const std::map<std::string, Step>& known_steps();

}  // namespace hexcone::filter
