#pragma once

#include "conformance/values.hpp"

// The values that functions are tried on. Each set reaches beyond any one domain, and is the same
// on every run and machine.
namespace hexcone::conformance {

// Corners, greys, sector borders and their neighbouring floats, near-black, near-white, HDR,
// negative and random colours.
Inputs colours();

// Sector borders and their neighbours over several turns, huge hues and random ones.
Inputs hues();

// A hue and two more channels, as HCV, HSV, HSL and HCY have.
Inputs hue_coordinates();

// Three independent values of a transfer curve: codes, thresholds, darks, HDR and negatives.
Inputs curve_values();

// A set that is tried whole by `--full`. It comes in batches, to bound the memory taken.
struct ExhaustiveSet {
  std::size_t batches = 0;
  Inputs (*batch)(std::size_t index) = nullptr;
};

extern const ExhaustiveSet kAll8BitColours;
extern const ExhaustiveSet kAll16BitCodes;

// The nearest fp16 number, with 0 in place of a denormal.
float round_to_half(float value);

}  // namespace hexcone::conformance
