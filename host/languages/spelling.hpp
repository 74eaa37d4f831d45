#pragma once

#include <array>
#include <map>
#include <string>
#include <string_view>

#include "languages/language.hpp"

namespace hexcone::languages {

// Where definitions get include guards. Godot 4 includes files, but Godot 3 has no preprocessor.
enum class Guards { Always, InTheFileOnly, Never };

// All in which a language differs from GLSL.
struct Spelling {
  std::string_view name;
  std::string_view extension = name;
  std::array<std::string_view, 5> types{"bool", "float", "vec2", "vec3", "vec4"};
  std::map<std::string, std::string> built_ins{};
  bool has_saturate = false;
  bool takes_scalar_exponent = false;
  bool types_follow_names = false;
  std::string_view constant_keyword = "const";
  std::string_view function_keyword{};
  std::string_view literal_suffix{};
  std::string_view opening{};
  Guards guards = Guards::Always;
  // For what no field above can say. It gets each node before the node's operands.
  void (*respell)(catalog::Expression& node) = nullptr;
};

const Spelling& spelling_of(Language language);

// The languages that need more than a row.
Spelling hlsl_spelling();
Spelling wgsl_spelling();

// Such as vec3(x).
bool is_splat(const catalog::Expression& node);

// Puts text before and after the node's own.
void wrap(catalog::Expression& node, std::string_view before, std::string_view after);

}  // namespace hexcone::languages
