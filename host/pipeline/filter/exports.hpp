#pragma once

#include <string>

#include "library/languages/language.hpp"
#include "pipeline/filter/steps.hpp"

// A chain in the forms that other programs take.
namespace hexcone::filter {

// A snippet of hx_filter, which takes a colour in one space and gives it in another, and of what it
// needs. It also has the `others`.
std::string filter_snippet(const Chain& chain, const catalog::Space& from, const catalog::Space& to,
                           languages::Language language,
                           languages::Floats floats = languages::Floats::Full,
                           const catalog::Entries& others = {});

inline constexpr int kUsualLutSize = 33;
inline constexpr std::string_view kLutOpening = "# By hexcone. ";

struct Lut {
  std::string text;  // of a .cube file, from sRGB to sRGB
  std::string note;  // how far it is from the chain
};

// With that many points along each axis.
Lut cube_lut(const Chain& chain, int size);

}  // namespace hexcone::filter
