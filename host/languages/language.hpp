#pragma once

#include <array>
#include <string_view>

#include "catalog/syntax.hpp"

namespace hexcone::languages {

enum class Language { Glsl, Hlsl, Wgsl, Metal, Godot };
inline constexpr std::array<Language, 5> kLanguages{Language::Glsl, Language::Hlsl, Language::Wgsl,
                                                    Language::Metal, Language::Godot};

std::string_view language_name(Language language);
std::string_view file_extension(Language language);

// By its name or its extension, in any letter case.
Language language_named(std::string_view name);

std::string_view type_name(catalog::Type type, Language language);

}  // namespace hexcone::languages
