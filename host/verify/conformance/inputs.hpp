#pragma once

#include "verify/conformance/terms.hpp"

// The values that functions are tried on. Each set reaches beyond any one domain, and is the same
// on every run and machine.
namespace hexcone::conformance {

// Corners, greys, sector borders and their neighbouring floats, near-black, near-white, HDR,
// negative and random colours.
Inputs colours();
// Those, and the rest of what a buffer of halves may hold.
Inputs scene_light();

// Sector borders and their neighbours over several turns, huge hues and random ones.
Inputs hues();

// A hue and two more channels, as HCV, HSV, HSL and HCY have.
Inputs hue_coordinates();

// Three independent values of a transfer curve: codes, thresholds, darks, HDR and negatives.
Inputs curve_values();

// Every whole code up to `white` in each channel, and some beyond both ends.
Inputs whole_codes(glm::ivec3 white);

// Two colours: corners against corners, each colour beside itself, and unrelated ones.
Inputs colour_pairs();

// A colour, and an amount such as a filter takes.
Inputs colours_and_amounts();

// A colour, then a turn of hue and two factors.
Inputs colours_and_changes();
// Each amount has been through the preparation.
Inputs colours_and_prepared(const Reference& preparation);

// A colour, the centre or a corner of a pixel, and a count of bits.
Inputs colours_on_pixels();
// Two colours, and how far to go from the first to the second.
Inputs colour_pairs_and_shares();
// The same with straight alpha.
Inputs straight_pairs_and_shares();

// Lightness and two axes, or chroma and hue, in a space whose white has the given lightness.
Inputs lab_values(float white);
Inputs lch_values(float white);

// RGBA with alpha of every size, 0 included, and channels both below and above it.
Inputs premultiplied_colours();

// Two of those.
Inputs premultiplied_pairs();

// Four channels that do not depend on each other, such as a colour and its straight alpha.
Inputs four_channels();
Inputs with_alpha(Inputs inputs);

// Two colours like those of lab_values: equal, near, of opposite hue, and unrelated.
Inputs lab_pairs(float white);

// The range of one component of an argument that is no colour, and its most usual value.
struct Setting {
  double low = 0;
  double high = 1;
  double usual = 1;
  bool is_whole = false;
};

// Adds an argument: at its ends, at its usual value, between, and now and then outside.
Inputs with_argument(Inputs inputs, const std::vector<Setting>& components);

// A set that is tried whole by `--full`. It comes in batches, to bound the memory taken.
struct ExhaustiveSet {
  std::size_t batches = 0;
  Inputs (*batch)(std::size_t index) = nullptr;
};

extern const ExhaustiveSet kAll8BitColours;
extern const ExhaustiveSet kAll16BitCodes;

// The nearest fp16 number, denormals included.
float round_to_half(float value);

}  // namespace hexcone::conformance
