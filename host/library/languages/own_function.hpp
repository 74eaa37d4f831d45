#pragma once

#include <string>

#include "library/catalog/catalog.hpp"
#include "library/languages/language.hpp"

namespace hexcone::languages {

// A snippet of a function that is not the library's but is written like them, and of the `others`.
// Its source may hold helpers before it.
std::string write_with_library(const std::string& name, const std::string& source,
                               const catalog::Entries& others, Language language, Floats floats);

}  // namespace hexcone::languages
