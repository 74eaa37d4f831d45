#pragma once

#include <array>
#include <string_view>

#include "library/catalog/syntax.hpp"

namespace hexcone::languages {

enum class Language { Glsl, Hlsl, Wgsl, Metal, Godot, Obs, Sksl, Cpp };
inline constexpr std::array kLanguages{Language::Glsl,  Language::Hlsl,  Language::Wgsl,
                                       Language::Metal, Language::Godot, Language::Obs,
                                       Language::Sksl,  Language::Cpp};

// Half is the language's 16-bit float. Min16 is HLSL's other one, which may be wider.
enum class Floats { Full, Half, Min16 };

std::string_view language_name(Language language);
// As its makers write it.
std::string_view language_title(Language language);
std::string_view file_extension(Language language);

// By its name, its extension or an engine that takes it, in any letter case.
Language language_named(std::string_view name);

std::string_view type_name(catalog::Type type, Language language, Floats floats = Floats::Full);

}  // namespace hexcone::languages
