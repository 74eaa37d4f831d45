#include "verify/conformance/well_posed.hpp"

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>
#include <glm/geometric.hpp>

#include "library/reference/gamut_mapping.hpp"
#include "library/reference/hue_models.hpp"
#include "library/reference/keys.hpp"
#include "library/reference/packing.hpp"
#include "library/reference/perceptual.hpp"
#include "library/reference/pickers.hpp"

namespace hexcone::conformance::well_posed {
namespace {

using reference::Way;

double highest(const Value& rgb) { return std::max({rgb.r, rgb.g, rgb.b}); }

bool is_clear_of(double threshold, double value, double share) {
  return std::abs(value / threshold - 1) > share;
}

// In fp16, Oklab's cone responses to a colour darker than any 8-bit one may be flushed to 0.
bool has_normal_cones(const Arguments& colours, Precision precision) {
  const auto is_too_dark = [](const Value& rgb) {
    return highest(rgb) != 0 && highest(rgb) < 3e-4;
  };
  return precision == Precision::Highp || !(is_too_dark(colours[0]) || is_too_dark(colours[1]));
}

// Between nearly opposite hues, which way is shorter is a matter of rounding. So is the longer way
// between nearly equal ones, unless the ends are one colour.
bool has_clear_way(const Arguments& it, double first, double second, Way way, double margin) {
  const double apart = std::abs(std::remainder(first - second, 1));
  return apart < 0.5 - margin && (way == Way::Shorter || apart > margin || it[0] == it[1]);
}

// Next to a step of alpha, either side of it is right. The round trip holds there too.
bool is_clear_of_a_step(glm::dvec4 (*pack)(glm::dvec3), const Value& light, Precision precision) {
  const double margin = precision == Precision::Highp ? 1e-4 : 2e-3;
  return pack(light * (1 - margin)).a == pack(light * (1 + margin)).a;
}

// Both models jump at the hue of pure blue, where the most saturation goes from 0.59 to 0.69.
bool is_steady(glm::dvec3 picked, bool is_hsl) {
  return std::abs(std::remainder(picked.x - 0.733473, 1)) > 2e-5 &&
         !(is_hsl && picked.y != 0 && reference::is_at_okhsl_fold(picked));
}

}  // namespace

WellPosed steady(const std::string& function, const std::vector<std::size_t>& arguments,
                 double slope) {
  return [=, &reference = pairings::all_pairings().at(function)](const Arguments& it,
                                                                 Precision precision) {
    const double step = precision == Precision::Highp ? 2e-6 : 4e-3;
    const double most = step * (precision == Precision::Highp ? slope : std::min(slope, 25.0));
    const Value result = reference.evaluate(it);
    for (const std::size_t argument : arguments) {
      for (int i = 0; i < 2 * width(reference.signature.arguments[argument]); ++i) {
        Arguments moved = it;
        // Rounding grows with the largest component.
        const Value size = glm::abs(it.at(argument));
        moved.at(argument)[i / 2] += (i % 2 == 0 ? step : -step) * std::max(highest(size), 1.0);
        if (!(colour_error(reference.evaluate(moved), result) <= most)) return false;
      }
    }
    return true;
  };
}

WellPosed both(const WellPosed& first, const WellPosed& second) {
  return [=](const Arguments& it, Precision precision) {
    return first(it, precision) && second(it, precision);
  };
}

// On a face between two cells of a LUT, the weights of either are right.
WellPosed inside_a_cell() {
  return [first_texel = steady("lut_tetrahedral_texel", {0}, 0)](const Arguments& it,
                                                                 Precision precision) {
    return first_texel({it[0], it[1]}, precision);
  };
}

// Under a source darker than any 8-bit one, fp16 may flush the dividend.
WellPosed vivid_light() {
  return [](const Arguments& it, Precision precision) {
    const auto is_clear = [](double source) { return source == 0 || source > 0.003; };
    return precision == Precision::Highp ||
           (is_clear(it[1].r) && is_clear(it[1].g) && is_clear(it[1].b));
  };
}

// The share of the screen in a pixel is a quotient by the key's own lead.
WellPosed vivid_key() {
  return [](const Arguments& it, Precision) { return reference::screen_lead(it[1], it[1]) >= 0.2; };
}

// The share of each end is a quotient by the mix's alpha.
WellPosed visible_mix() {
  return [](const Arguments& it, Precision precision) {
    const double alpha = std::lerp(it[0].a, it[1].a, it[2].x);
    return alpha == 0 || alpha > (precision == Precision::Highp ? 1e-30 : 0.02);
  };
}

WellPosed unpremultiply() {
  return [](const Arguments& it, Precision) { return is_clear_of(1e-31, it[0].a, 0.02); };
}

// The formula jumps where two hues are opposite, since their mean may be on either side.
WellPosed delta_e_2000() {
  return [](const Arguments& it, Precision) {
    const double along = it[0].y * it[1].y + it[0].z * it[1].z;
    const double across = it[0].y * it[1].z - it[0].z * it[1].y;
    return along >= 0 || across == 0 || std::abs(across / along) > 1e-5;
  };
}

// The pattern jumps, so it is only promised at the centres and the corners of pixels.
WellPosed dither() {
  return [](const Arguments& it, Precision) { return glm::floor(2.0 * it[1]) == 2.0 * it[1]; };
}

// A power under 1 is endlessly steep at 0, where it magnifies the rounding of what cancels there.
WellPosed cdl() {
  return [](const Arguments& it, Precision precision) {
    for (int i = 0; i < 3; ++i) {
      const double base = std::abs(it[0][i] * it[1][i] + it[2][i]);
      const bool may_be_flushed = precision == Precision::Mediump && base != 0 && base < 1e-4;
      if (it[3][i] < 1 && (base < 0.05 * std::abs(it[2][i]) || may_be_flushed)) return false;
    }
    return true;
  };
}

WellPosed lift_gamma_gain() {
  return [as_cdl = cdl()](const Arguments& it, Precision precision) {
    return as_cdl({it[0], (1.0 - it[1]) * it[3], it[1] * it[3], 1.0 / it[2]}, precision) &&
           as_cdl({it[0], 1.0 - it[1], it[1], 1.0 / it[2]}, precision);
  };
}

// A gamma is endlessly steep at black, where fp16 may flush a difference.
WellPosed levels() {
  return [](const Arguments& it, Precision precision) {
    const auto is_clear = [&](double level) { return level <= it[1].x || level - it[1].x > 1e-4; };
    return precision == Precision::Highp ||
           (is_clear(it[0].r) && is_clear(it[0].g) && is_clear(it[0].b));
  };
}

// Fp16 may flush the squares of a very short distance.
WellPosed normal_squares() {
  return [](const Arguments& it, Precision precision) {
    return precision == Precision::Highp || it[0] == it[1] || glm::distance(it[0], it[1]) > 0.03;
  };
}

// No 8-bit colour is under this.
WellPosed to_hsv_fast() {
  return [](const Arguments& it, Precision) {
    const glm::dvec3 hcv = reference::rgb_to_hcv(it[0]);
    return hcv.y == 0 || hcv.y * hcv.z >= 1.1e-5;
  };
}

WellPosed xyz_to_xyy() {
  return [](const Arguments& it, Precision) {
    return is_clear_of(1e-31, it[0].x + it[0].y + it[0].z, 0.02);
  };
}

// Three numbers that are no turn may leave every channel dark, and no error is small beside that.
WellPosed hsv_turn_hue() {
  return [](const Arguments& it, Precision) {
    const Value& turn = it[1];
    return std::abs(std::remainder(turn.r - turn.g - 2, 6)) < 0.1 &&
           std::abs(std::remainder(turn.g - turn.b - 2, 6)) < 0.1;
  };
}

WellPosed to_oklab() { return has_normal_cones; }

WellPosed to_polar(double grey) {
  return [=](const Arguments& it, Precision) {
    return is_clear_of(grey, std::hypot(it[0].y, it[0].z), 0.01);
  };
}

WellPosed into_gamut(const glm::dmat3& to_gamut) {
  return [=](const Arguments& it, Precision) {
    return reference::crosses_boundary_once(it[0], to_gamut);
  };
}

WellPosed oklch_shift_hue() {
  return [](const Arguments& it, Precision precision) {
    return has_normal_cones({it[0]}, precision) &&
           reference::crosses_boundary_once(reference::turned_in_oklab(it[0], it[1].x),
                                            glm::dmat3(1));
  };
}

WellPosed mix_hue(Way way) {
  return [=](const Arguments& it, Precision) {
    return has_clear_way(it, it[0].x, it[1].x, way, 0.002);
  };
}

WellPosed mix_hsv(Way way) {
  return [=](const Arguments& it, Precision) {
    constexpr double kGrey = reference::kGreyInHsvMix;
    const glm::dvec3 first = reference::rgb_to_hsv(it[0]);
    const glm::dvec3 second = reference::rgb_to_hsv(it[1]);
    return is_clear_of(kGrey, first.y, 0.03) && is_clear_of(kGrey, second.y, 0.03) &&
           (std::min(first.y, second.y) < kGrey || has_clear_way(it, first.x, second.x, way, 0.01));
  };
}

// A grey end has no hue. A nearly grey one's has few digits, which a vivid other end would magnify.
WellPosed mix_oklch(Way way) {
  return [=](const Arguments& it, Precision precision) {
    std::vector<double> hues;
    for (const Value& end : {it[0], it[1]}) {
      if (reference::rgb_to_hsv(end).y < 0.8 * reference::kGreyInOklchMix) continue;
      const glm::dvec3 lch = reference::to_polar(reference::linear_to_oklab(end), 0);
      if (lch.y <= 0.02) return false;
      hues.push_back(lch.z);
    }
    // At that chroma, fp16 can have each hue wrong by 0.03.
    const double margin = precision == Precision::Highp ? 0.01 : 0.06;
    return has_normal_cones(it, precision) &&
           (hues.size() < 2 || has_clear_way(it, hues[0], hues[1], way, margin));
  };
}

WellPosed to_rgbm() {
  return [](const Arguments& it, Precision precision) {
    return is_clear_of_a_step(reference::linear_to_rgbm, it[0], precision);
  };
}

WellPosed to_rgbe() {
  return [](const Arguments& it, Precision precision) {
    return (highest(it[0]) == 0 || highest(it[0]) > 1e-26) &&
           is_clear_of_a_step(reference::linear_to_rgbe, it[0], precision);
  };
}

WellPosed to_picker(bool is_hsl) {
  return [=](const Arguments& it, Precision) {
    const auto convert = is_hsl ? reference::linear_to_okhsl : reference::linear_to_okhsv;
    return (highest(it[0]) == 0 || highest(it[0]) > 1e-10) && is_steady(convert(it[0]), is_hsl);
  };
}

WellPosed from_picker(bool is_hsl) {
  return [=](const Arguments& it, Precision) { return is_steady(it[0], is_hsl); };
}

}  // namespace hexcone::conformance::well_posed
