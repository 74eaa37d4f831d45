#pragma once

#include <span>
#include <string>
#include <string_view>

#include "library/reference/xyz.hpp"

// An RGB space as data: primaries and a transfer curve.
namespace hexcone::catalog {

struct Primaries : reference::Gamut {
  // Some makers define their gamut by its matrix to ACES, with white adapted by CAT02.
  bool reaches_aces_by_cat02 = false;

  bool operator==(const Primaries&) const = default;
  // Whether they enclose any colours.
  bool are_sound() const;
};

// Between linear RGBs, white to white.
glm::dmat3 matrix_between(const Primaries& from, const Primaries& to);

// What HDR is measured against, in cd/m2. The usual ones are BT.2408's.
struct Levels {
  double white = 203;  // reference white, which is a linear light of 1
  double peak = 1000;  // of the display that shows HLG

  bool operator==(const Levels&) const = default;
};

struct Curve {
  std::string name = "linear";
  // The library's functions, or none for linear light.
  std::string_view decode{};
  std::string_view encode{};
  bool holds_hdr = false;  // a signal of 1 is beyond white
  double nits = 0;         // of a decoded 1, or 0 if that is reference white
  // The functions' second argument is one of these, if they have one.
  double exponent = 0;
  bool takes_peak = false;

  bool operator==(const Curve&) const = default;
  bool is_linear() const { return decode.empty(); }
  double argument(const Levels& levels) const { return takes_peak ? levels.peak : exponent; }
  // From what it decodes to, to light in which reference white is 1.
  double gain(const Levels& levels) const { return nits == 0 ? 1 : nits / levels.white; }
};

Curve gamma_curve(double exponent);

struct Rgb {
  Primaries primaries{reference::kRec709};
  Curve curve{};

  bool operator==(const Rgb&) const = default;
  // Whether a signal from 0 to 1 may be outside sRGB's gamut, or brighter than white.
  bool exceeds_srgb() const { return primaries != Rgb().primaries || curve.holds_hdr; }
};

struct NamedRgb {
  std::string_view name;
  Rgb rgb;
  std::string_view description;
};

// sRGB is first.
std::span<const NamedRgb> named_rgbs();

}  // namespace hexcone::catalog
