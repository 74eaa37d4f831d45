#pragma once

#include <glm/mat3x3.hpp>

#include "library/reference/edits.hpp"
#include "verify/conformance/method.hpp"

// Where a definition jumps or magnifies rounding without end, no bound on the error can hold.
// Each of these is true of the inputs that are clear of that.
namespace hexcone::conformance::well_posed {

// Moving one of those arguments a little moves the function's result at most `slope` times as far.
// At mediump, the slope is never over 25.
WellPosed steady(const std::string& function, const std::vector<std::size_t>& arguments,
                 double slope);
WellPosed both(const WellPosed& first, const WellPosed& second);

WellPosed unpremultiply();
WellPosed inside_a_cell();
WellPosed vivid_light();
WellPosed vivid_key();
WellPosed visible_mix();
WellPosed delta_e_2000();
WellPosed dither();
WellPosed cdl();
WellPosed lift_gamma_gain();
WellPosed levels();
WellPosed normal_squares();
WellPosed to_hsv_fast();
WellPosed xyz_to_xyy();
WellPosed hsv_turn_hue();
WellPosed to_oklab();
WellPosed to_polar(double grey);
WellPosed into_gamut(const glm::dmat3& to_gamut);
WellPosed oklch_shift_hue();
WellPosed mix_hue(reference::Way way);
WellPosed mix_hsv(reference::Way way);
WellPosed mix_oklch(reference::Way way);
WellPosed to_rgbm();
WellPosed to_rgbe();
WellPosed to_picker(bool is_hsl);
WellPosed from_picker(bool is_hsl);

}  // namespace hexcone::conformance::well_posed
