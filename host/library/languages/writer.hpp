#pragma once

#include <string>
#include <string_view>

#include "library/catalog/catalog.hpp"
#include "library/languages/language.hpp"

// Writes the catalog in each language as a person would: comments and layout kept, no macro layer.
namespace hexcone::languages {

// The wanted functions and what they need. Where there is a preprocessor, every definition has an
// include guard of its own, so any snippets and the whole library can be pasted into one shader.
// A function that 16 bits cannot serve keeps 32, whatever the `floats`, and has its own helpers.
std::string write_snippet(const catalog::Catalog& catalog, const catalog::Entries& wanted,
                          Language language, Floats floats = Floats::Full);

// Whether it, or a function that it calls, promises nothing at mediump.
bool needs_32_bits(const catalog::Catalog& catalog, const catalog::Entry& function);

// In full precision, a snippet is the opening, and then the piece of each of its entries.
std::string snippet_opening(Language language);
std::string snippet_piece(const catalog::Entry& entry, Language language);

std::string write_library(const catalog::Catalog& catalog, Language language);

// One file of shaders/src with all that it needs, so that it compiles alone.
inline constexpr std::array kTopicLanguages{Language::Glsl, Language::Hlsl, Language::Wgsl};
std::string write_topic(const catalog::Catalog& catalog, const std::string& topic,
                        Language language);
// Within shaders/.
std::string topic_path(const std::string& topic, Language language);

// Written text with `prefix` in place of hx_, and in capitals in place of HX_. The last '_' may be
// left off.
std::string with_prefix(std::string_view text, std::string_view prefix);

}  // namespace hexcone::languages
