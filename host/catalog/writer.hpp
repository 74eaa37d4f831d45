#pragma once

#include <array>
#include <string>
#include <string_view>

#include "catalog/catalog.hpp"

// Writes the catalog in each language as a person would: comments and layout kept, no macro layer.
namespace hexcone::catalog {

enum class Language { Glsl, Hlsl };
inline constexpr std::array<Language, 2> kLanguages{Language::Glsl, Language::Hlsl};

// Also the extension of its file.
std::string_view language_name(Language language);
Language language_named(std::string_view name);

std::string_view type_name(Type type, Language language);

// The wanted functions and what they need. Every definition has an include guard of its own, so
// any snippets and the whole library can be pasted into one shader.
std::string write_snippet(const Catalog& catalog, const Entries& wanted, Language language);

std::string write_library(const Catalog& catalog, Language language);

// Written text with `prefix` in place of hx_, and in capitals in place of HX_. The last '_' may be
// left off.
std::string with_prefix(std::string_view text, std::string_view prefix);

}  // namespace hexcone::catalog
