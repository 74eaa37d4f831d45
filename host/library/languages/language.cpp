#include "library/languages/language.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/text.hpp"
#include "library/languages/spelling.hpp"

namespace hexcone::languages {
namespace {

Spelling metal_spelling() {
  constexpr std::string_view kOpening = "\n#include <metal_stdlib>\nusing namespace metal;\n";
  // Without a suffix, a call such as max(x, 0.0) is ambiguous between float and half.
  return {.name = "metal",
          .title = "Metal",
          .other_names = {"msl"},
          .numbers = {.types = kFloatTypes.types, .literal_suffix = "f", .opening = kOpening},
          .shorter = {{Floats::Half,
                       {.types = kHalfTypes.types, .literal_suffix = "h", .opening = kOpening}}},
          .intrinsics = {{"atan", "atan2"}, {"inversesqrt", "rsqrt"}},
          .has_saturate = true,
          .takes_scalar_exponent = true,
          .constant_keyword = "constant",
          .function_keyword = "inline "};
}

}  // namespace

const Spelling& spelling_of(Language language) {
  // In the order of the enumeration.
  static const std::array<Spelling, kLanguages.size()> spellings{
      Spelling{.name = "glsl", .title = "GLSL"}, hlsl_spelling(), wgsl_spelling(), metal_spelling(),
      // Godot refuses a local name that the user has given to anything global.
      Spelling{.name = "godot",
               .title = "Godot",
               .extension = "gdshaderinc",
               .other_names = {"gdshader"},
               .local_suffix = "_hx",
               .guards = Guards::InTheFileOnly},
      obs_spelling(),
      Spelling{.name = "sksl",
               .title = "SkSL",
               .other_names = {"agsl", "skia"},
               .numbers = kFloatTypes,
               .shorter = {{Floats::Half, kHalfTypes}},
               .has_saturate = true,
               .guards = Guards::Never},
      cpp_spelling()};
  return spellings.at(static_cast<std::size_t>(language));
}

Spelling spelling_of(Language language, Floats floats) {
  Spelling spelling = spelling_of(language);
  if (floats == Floats::Full) return spelling;
  if (!spelling.shorter.contains(floats))
    throw InputError(
        "{} has no {}", spelling.title,
        floats == Floats::Min16 ? "min16float, which is HLSL's. Add --lang hlsl" : "16-bit floats");
  spelling.numbers = spelling.shorter.at(floats);
  return spelling;
}

std::string_view language_title(Language language) { return spelling_of(language).title; }

std::string_view language_name(Language language) { return spelling_of(language).name; }

std::string_view file_extension(Language language) { return spelling_of(language).extension; }

Language language_named(std::string_view name) {
  std::vector<std::string> names;
  for (const Language language : kLanguages) {
    if (file_extension(language) == lower_case(name) ||
        std::ranges::count(spelling_of(language).other_names, lower_case(name)) != 0)
      return language;
    names.emplace_back(language_name(language));
  }
  return kLanguages.at(index_of_name("language", name, names));
}

std::string_view type_name(catalog::Type type, Language language, Floats floats) {
  return spelling_of(language, floats).type(type);
}

}  // namespace hexcone::languages
