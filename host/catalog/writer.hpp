#pragma once

#include <string>
#include <string_view>

#include "catalog/catalog.hpp"
#include "catalog/language.hpp"

// Writes the catalog in each language as a person would: comments and layout kept, no macro layer.
namespace hexcone::catalog {

// The wanted functions and what they need. Where there is a preprocessor, every definition has an
// include guard of its own, so any snippets and the whole library can be pasted into one shader.
std::string write_snippet(const Catalog& catalog, const Entries& wanted, Language language);

std::string write_library(const Catalog& catalog, Language language);

// Written text with `prefix` in place of hx_, and in capitals in place of HX_. The last '_' may be
// left off.
std::string with_prefix(std::string_view text, std::string_view prefix);

}  // namespace hexcone::catalog
