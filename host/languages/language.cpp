#include "languages/language.hpp"

#include "languages/spelling.hpp"
#include "support/text.hpp"

namespace hexcone::languages {

const Spelling& spelling_of(Language language) {
  // In the order of the enumeration.
  static const std::array<Spelling, kLanguages.size()> spellings{
      Spelling{.name = "glsl"}, hlsl_spelling(), wgsl_spelling(),
      Spelling{.name = "metal",
               .types = hlsl_spelling().types,
               .built_ins = {{"atan", "atan2"}, {"inversesqrt", "rsqrt"}},
               .has_saturate = true,
               .takes_scalar_exponent = true,
               .constant_keyword = "constant",
               .function_keyword = "inline ",
               // Without it, a call such as max(x, 0.0) is ambiguous between float and half.
               .literal_suffix = "f",
               .opening = "\n#include <metal_stdlib>\nusing namespace metal;\n"},
      Spelling{.name = "godot", .extension = "gdshaderinc", .guards = Guards::InTheFileOnly}};
  return spellings.at(static_cast<std::size_t>(language));
}

std::string_view language_name(Language language) { return spelling_of(language).name; }

std::string_view file_extension(Language language) { return spelling_of(language).extension; }

Language language_named(std::string_view name) {
  std::vector<std::string> names;
  for (const Language language : kLanguages) {
    if (file_extension(language) == lower_case(name)) return language;
    names.emplace_back(language_name(language));
  }
  return kLanguages.at(index_of_name("language", name, names));
}

std::string_view type_name(catalog::Type type, Language language) {
  return spelling_of(language).types.at(static_cast<std::size_t>(type));
}

}  // namespace hexcone::languages
