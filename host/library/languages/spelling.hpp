#pragma once

#include <array>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "library/languages/language.hpp"

namespace hexcone::languages {

// Where definitions get include guards. Godot 4 includes files, but Godot 3 has no preprocessor.
enum class Guards { Always, InTheFileOnly, Never };

// How a language writes numbers of one size.
struct Numbers {
  std::array<std::string_view, 5> types{"bool", "float", "vec2", "vec3", "vec4"};
  std::string_view qualifier{};  // before the type of a declaration
  std::string_view literal_suffix{};
  std::string_view opening{};
};

inline constexpr Numbers kFloatTypes{.types = {"bool", "float", "float2", "float3", "float4"}};
inline constexpr Numbers kHalfTypes{.types = {"bool", "half", "half2", "half3", "half4"}};

// All in which a language differs from GLSL.
struct Spelling {
  std::string_view name;
  std::string_view title;
  std::string_view extension = name;
  std::vector<std::string> other_names{};  // such as an engine's
  Numbers numbers{};
  std::map<Floats, Numbers> shorter{{Floats::Half, {.qualifier = "mediump "}}};
  std::map<std::string, std::string> intrinsics{};
  bool has_saturate = false;
  bool takes_scalar_exponent = false;
  bool types_follow_names = false;
  bool constants_are_macros = false;
  std::string_view constant_keyword = "const";
  std::string_view function_keyword{};
  std::string_view local_suffix{};  // on each parameter and variable
  Guards guards = Guards::Always;
  // For what no field above can say. It gets each node before the node's operands.
  void (*respell)(catalog::Expression& node, const Spelling& spelling) = nullptr;

  std::string_view type(catalog::Type it) const {
    return numbers.types.at(static_cast<std::size_t>(it));
  }
};

const Spelling& spelling_of(Language language);
// With those floats as its `numbers`. Throws if the language has none such.
Spelling spelling_of(Language language, Floats floats);

// The languages that need more than a row.
Spelling cpp_spelling();
Spelling hlsl_spelling();
Spelling obs_spelling();
Spelling wgsl_spelling();

// Such as vec3(x).
bool is_splat(const catalog::Expression& node);

// Puts text before and after the node's own.
void wrap(catalog::Expression& node, std::string_view before, std::string_view after);

}  // namespace hexcone::languages
