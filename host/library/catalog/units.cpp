#include "library/catalog/units.hpp"

#include <algorithm>
#include <array>

namespace hexcone::catalog {

std::span<const UnitFacts> all_units() {
  static constexpr auto kUnits = std::to_array<UnitFacts>({
      {Unit::Turns, "turns", "turns of hue, where 0.5 is 180 degrees", -1, 1, 0.25, 0},
      {Unit::Arc, "arc", "a distance between hues, in turns", 0, 0.5, 1.0 / 18, 1.0 / 18},
      {Unit::Factor, "factor", "a factor, where 1 changes nothing", 0, 2, 0.6, 1},
      {Unit::Share, "share", "a share, 0 to 1", 0, 1, 0.5, 1},
      {Unit::Offset, "offset", "what is added, where 0 changes nothing", -1, 1, 0.1, 0},
      {Unit::Exponent, "exponent", "a power, where 1 changes nothing", 0.25, 4, 2.2, 1},
      {Unit::Stops, "stops", "doublings of light, where 0 changes nothing", -4, 4, -1, 0},
      {Unit::Black, "black", "the level of black, 0 to 1", 0, 1, 0.1, 0},
      {Unit::Distance, "distance", "a distance in RGB, where red is 1 from black", 0, 1, 0.3, 0.1},
      {Unit::Count, "count", "a whole number", 2, 32, 4, 4},
      {Unit::Light, "light", "linear light, where white is 1", 0, 1, 0.5, 1},
      {Unit::White, "white", "the linear light that becomes white", 1, 16, 2, 4},
      {Unit::Kelvin, "kelvin", "a temperature in kelvin", 2000, 12000, 4000, 6500},
      {Unit::Nits, "nits", "light in cd/m2", 100, 1000, 1000, 1000},
      {Unit::Peak, "peak", "the cd/m2 of a master's brightest light", 400, 10000, 1000, 1000},
      {Unit::DisplayWhite, "display-white", "the cd/m2 of light of 1", 80, 400, 203, 203},
      {Unit::Pixels, "pixels", "a place in pixels, as in gl_FragCoord", 0.5, 1023.5, 0.5, 0.5},
      {Unit::Bits, "bits", "the depth of a channel, in bits", 4, 16, 4, 8},
      {Unit::Samples, "samples", "what a 16-bit UNORM texture gives, 0 to 1", 0, 1, 0.5, 0},
      {Unit::Difference, "difference", "a distance, in its colours' own units", 0, 1, 0, 0},
      {Unit::Ratio, "ratio", "one luminance over another", 1, 21, 1, 1},
      {Unit::Mask, "mask", "1 where a colour is selected, and 0 where it is not", 0, 1, 1, 1},
      {Unit::Uv, "uv", "a coordinate in a texture, 0 to 1", 0, 1, 0, 0},
      {Unit::Texel, "texel", "the index of a texel, from 0", 0, 16, 0, 0},
      {Unit::Prepared, "prepared", "numbers that one function works out for another", 0, 1, 0, 0},
  });
  static_assert(kUnits.size() == static_cast<std::size_t>(Unit::Prepared) + 1 &&
                std::ranges::is_sorted(kUnits, {}, &UnitFacts::unit));
  return kUnits;
}

}  // namespace hexcone::catalog
