#pragma once

#include <string>

#include "catalog/spaces.hpp"
#include "languages/language.hpp"

namespace hexcone::languages {

// A snippet of the library's functions from one space to another, and of hx_convert_FROM_to_TO,
// which joins them. It also has the `others`.
std::string write_route(const catalog::Space& from, const catalog::Space& to,
                        const catalog::Entries& others, Language language, Floats floats);

}  // namespace hexcone::languages
