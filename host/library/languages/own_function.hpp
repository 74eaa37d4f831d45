#pragma once

#include <string>

#include "library/catalog/catalog.hpp"
#include "library/languages/language.hpp"

namespace hexcone::languages {

// The library, and after it more functions that are written like its own.
catalog::Catalog library_with(const std::string& source);

// A snippet of a function that is not the library's but is written like them, and of the `others`.
// Its source may hold helpers before it.
std::string write_with_library(const std::string& name, const std::string& source,
                               const catalog::Entries& others, Language language, Floats floats);

// The statements of such a function, with all that it uses written out among them, so that they can
// stand anywhere. Each starts a line. Variables start with hx_, since any plain word may be a
// macro there, and none gets one of the `taken` names.
std::string write_inlined_body(const std::string& name, const std::string& source,
                               std::set<std::string> taken, Language language);

}  // namespace hexcone::languages
