#pragma once

#include <string>

#include "library/catalog/spaces.hpp"
#include "library/languages/language.hpp"

namespace hexcone::languages {

// Such as "hsv (hue in turns, saturation, value)".
std::string with_channels(const catalog::Space& space);

// A snippet of a function that is not the library's but is written like them, and of the `others`.
std::string write_with_library(const std::string& name, const std::string& function,
                               const catalog::Entries& others, Language language, Floats floats);

// A snippet of the library's functions from one space to another, and of hx_convert_FROM_to_TO,
// which joins them. It also has the `others`.
std::string write_route(const catalog::Space& from, const catalog::Space& to,
                        const catalog::Entries& others, Language language, Floats floats);

}  // namespace hexcone::languages
