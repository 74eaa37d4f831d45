#pragma once

#include <glm/vec4.hpp>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "pipeline/lut/lut.hpp"

namespace hexcone::filter {

struct LutStep {
  std::string path;
  std::shared_ptr<const lut::Lut> lut{};
  // What the filter says of it, if anything.
  const catalog::Space* from = nullptr;
  const catalog::Space* to = nullptr;
  std::optional<lut::Layout> green{};

  const catalog::Space& takes() const {
    return from ? *from : lut->from ? *lut->from : catalog::srgb();
  }
  const catalog::Space& gives() const { return to ? *to : lut->to ? *lut->to : catalog::srgb(); }

  bool operator==(const LutStep&) const = default;
};

enum class Keyword { None, Opacity, MaskInvert, MaskEnd };

// A function that recolours or masks a picture, an adjustment of a space's three channels, a LUT,
// or a step that only a filter has.
struct Step {
  const catalog::Entry* function = nullptr;
  const catalog::Space* space = nullptr;
  std::vector<glm::vec4> amounts{};  // one for each parameter; a colour has its opacity last
  std::optional<LutStep> lut{};
  Keyword keyword = Keyword::None;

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
  double high = 10000;                    // beyond this, rounding would colour the greys
  std::optional<glm::vec4> if_omitted{};  // none if it must be given
};

std::vector<Parameter> parameters_of(const Step& step);

// Of a step that is a function.
ops::Call call_of(const Step& step, const catalog::Levels& levels);

// The space that a function or an adjustment works in.
const catalog::Space& space_of(const Step& step);

// The colours that a step can work on, in the RGB under its space.
ops::Interval domain_of(const Step& step);

// The same by a function that does not clamp, if the library has one.
Step unclamped(Step step);

// The files that its LUTs were read from.
std::vector<std::string> files_of(const Chain& chain);

// The space that colours are taken to be in if nothing says: that of a LUT which comes first, or
// sRGB.
const catalog::Space& expected_input(const Chain& chain);

// Its name in a filter.
std::string name_of(const Step& step);

bool is_tone_map(const Step& step);
bool is_inverse_tone_map(const Step& step);
bool is_gamut_map(const Step& step);
// Whether it is one of those, which are there to bring any colour into sRGB.
bool brings_into_srgb(const Step& step);

// It limits the steps after it, up to mask-end() or the next mask.
bool is_mask(const Step& step);
// Whether its function's last argument is the look's reference white.
bool takes_white(const Step& step);

// Whether it adjusts three channels of one kind, such as red, green and blue.
bool has_like_channels(const Step& step);

// Whether it lays a colour over the picture, whose alpha fades the step.
bool has_opacity(const Step& step);

// The adjustment that changes nothing: hue turned by 0, the rest scaled by 1.
Step no_adjustment(const catalog::Space& space);

// Every step but lut(), by its name in a filter, with the amounts that it has if none is given.
const std::map<std::string, Step>& known_steps();

}  // namespace hexcone::filter
