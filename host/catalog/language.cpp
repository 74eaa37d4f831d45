#include "catalog/language.hpp"

#include <fmt/format.h>

#include "support/error.hpp"
#include "support/text.hpp"

namespace hexcone::catalog {

std::string_view language_name(Language language) {
  constexpr std::array<std::string_view, 5> kNames{"glsl", "hlsl", "wgsl", "metal", "godot"};
  return kNames.at(static_cast<std::size_t>(language));
}

std::string_view file_extension(Language language) {
  return language == Language::Godot ? "gdshaderinc" : language_name(language);
}

Language language_named(std::string_view name) {
  const std::string wanted = lower_case(name);
  std::vector<std::string_view> known;
  for (const Language language : kLanguages) {
    if (language_name(language) == wanted || file_extension(language) == wanted) return language;
    known.push_back(language_name(language));
  }
  throw InputError("no language is named '{}'. Choose from: {}.", name, fmt::join(known, ", "));
}

std::string_view type_name(Type type, Language language) {
  constexpr std::array<std::string_view, 5> kFloats{"bool", "float", "float2", "float3", "float4"};
  constexpr std::array<std::string_view, 5> kWgsl{"bool", "f32", "vec2f", "vec3f", "vec4f"};
  if (language == Language::Glsl || language == Language::Godot) return glsl_name(type);
  return (language == Language::Wgsl ? kWgsl : kFloats).at(static_cast<std::size_t>(type));
}

}  // namespace hexcone::catalog
