#include "lint/dependencies.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>

#include "lint/diagnosis/conversions.hpp"
#include "lint/foreign/excerpt.hpp"
#include "lint/foreign/names.hpp"
#include "lint/foreign/types.hpp"

namespace hexcone::lint {
namespace {

using diagnosis::Conversion;

// A variable such as textureColor is none of these.
bool is_of_a_pipeline(std::string_view word, std::string_view next) {
  if (word.starts_with("gl_") || word == "discard") return true;
  if (next != "(" && next != "<" && !foreign::is_name(next)) return false;
  const auto starts = [&](std::string_view it) { return word.starts_with(it); };
  return std::ranges::any_of(std::array{"texture", "texelFetch", "tex2D", "tex3D", "sampler",
                                        "Texture", "SAMPLE_", "dFd"},
                             starts) ||
         word.ends_with("_tex") || word.ends_with("_texOff") ||
         foreign::is_one_of(word, "Sample SampleLevel Load imageLoad ddx ddy dpdx dpdy fwidth");
}

// Some engines have a file for each blend mode, with the same function in each.
bool names_a_blend(const std::string& file) {
  const foreign::Name name(file);
  return std::ranges::any_of(diagnosis::conversions(), [&](const Conversion& it) {
    return it.kind == catalog::FunctionKind::Blend && name.hint_at(it.name) >= foreign::Hint::Names;
  });
}

}  // namespace

Dependencies::Dependencies(const foreign::Shader& shader, const foreign::Prototype& function)
    : text(language_name(shader.source().written_in)), telling_name(function.name) {
  for (const std::size_t index : shader.declarations().needed_by({function.declaration})) {
    const foreign::Declaration& it = shader.declarations().all()[index];
    for (std::size_t at = 0; at < it.tokens.size(); ++at) {
      const std::string& word = it.tokens[at].text;
      text.append(" ").append(word);
      if (!foreign::is_name(word)) continue;
      words.insert(word);
      needs_a_pipeline =
          needs_a_pipeline || is_of_a_pipeline(word, foreign::text_at(it.tokens, at + 1));
    }
    files.insert(shader.source().files[it.tokens[0].file]);
    reads_settings = reads_settings || is_setting(it, shader.source().language);
    if (it.kind == foreign::Declaration::Kind::Function && index != function.declaration)
      calls.push_back(shader.source().place(it.tokens[it.parameters - 1]));
  }
  has_short_floats = std::ranges::any_of(words, [](const std::string& it) {
    return foreign::built_in_type(it).value_or(foreign::BuiltInType()).is_short ||
           foreign::is_one_of(it, "mediump lowp");
  });
  for (const std::size_t index : shader.declarations().named(function.symbol)) {
    const foreign::Declaration& it = shader.declarations().all()[index];
    is_for_any_vector =
        is_for_any_vector || (it.kind == foreign::Declaration::Kind::Function &&
                              foreign::float_count(it.tokens[it.parameters - 2].text) == 2);
  }

  const bool takes_two = function.parameters.size() > 1 && function.parameters[1].width > 2;
  if ((takes_two || !function.scope.empty()) && !is_named_like_a_conversion(function.name)) {
    const std::string file = std::filesystem::path(shader.source().files[0]).stem().string();
    if (is_named_like_a_conversion(function.scope + function.name)) {
      telling_name.insert(0, function.scope);
    } else if (takes_two && names_a_blend(file)) {
      telling_name = file;
      is_named_by_file = true;
    }
  }
  text += fmt::format(" {} {} {}", telling_name, is_for_any_vector,
                      fmt::join(function.settings(), ","));
}

bool is_named_for_colour(const std::string& name) {
  const foreign::Name theirs(name);
  return theirs.has("colo") || theirs.has("rgb") || theirs.has("tonemap") ||
         std::ranges::any_of(diagnosis::conversions(), [&](const Conversion& it) {
           return !it.is_commonplace && theirs.hint_at(it.name) != foreign::Hint::None;
         });
}

bool is_named_like_a_conversion(const std::string& name) {
  const foreign::Name theirs(name);
  return std::ranges::any_of(diagnosis::conversions(), [&](const Conversion& it) {
    return theirs.hint_at(it.name) >= foreign::Hint::Names;
  });
}

}  // namespace hexcone::lint
