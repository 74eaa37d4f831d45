#include "lint/foreign/dialects.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>
#include <set>
#include <utility>

#include "base/text.hpp"
#include "lint/foreign/inference.hpp"
#include "lint/foreign/types.hpp"
#include "lint/foreign/wgsl.hpp"

namespace hexcone::foreign {
namespace {

using languages::Language;

// `*` is their matrix product, and select() takes its condition last.
bool is_like_metal(Language language) {
  return language == Language::Metal || language == Language::Wgsl;
}

// A qualifier becomes a part of its name's token. [[Attributes]] go.
Tokens with_qualifiers_joined(Span in) {
  Tokens out;
  std::string qualifier;
  for (std::size_t at = 0; at < in.size(); ++at) {
    const bool is_split = in[at].text == ":" && text_at(in, at + 1) == ":";
    if (in[at].text == "[" && text_at(in, at + 1) == "[") {
      at = end_of(in, at);
    } else if (in[at].text != "::" && !is_split) {
      out.emplace_back(in[at]).qualifier = std::exchange(qualifier, "");
    } else {
      at += is_split ? 1 : 0;
      qualifier = "::";
      if (out.empty() || !is_name(out.back().text) ||
          is_one_of(out.back().text, "return typedef const import namespace"))
        continue;
      qualifier = std::move(out.back().qualifier.append(out.back().text).append("::"));
      out.pop_back();
    }
  }
  return out;
}

// A function of one type is written out for a float and for each vector. One that has an `if` can
// only be for a float.
Tokens with_templates_written_out(Span in) {
  Tokens out;
  for (std::size_t at = 0; at < in.size(); ++at) {
    if (!is_one_of(in[at].text, "template __generic") || text_at(in, at + 1) != "<") {
      out.push_back(in[at]);
      continue;
    }
    const std::string_view parameter =
        text_at(in, at + (is_one_of(text_at(in, at + 2), "typename class") ? 3 : 2));
    const std::size_t start = std::min(end_of_angles(in, at + 1) + 1, in.size());
    for (at = start; at < in.size() && !is_one_of(in[at].text, "{ ;");) at = end_of(in, at) + 1;
    at = std::min(end_of(in, at), in.size() - 1);
    const Span function = in.subspan(start, at + 1 - start);
    if (has_any(function, "struct class")) continue;
    for (int size = 1; size <= (has_any(function, "if") ? 1 : 4); ++size) {
      for (Token token : function) {
        if (token.text == parameter)
          token.text = BuiltInType{"float", size}.spelled(Language::Hlsl);
        out.push_back(token);
      }
    }
  }
  return out;
}

// Such as vec3<f32>, matrix<float, 3, 3> or static_cast<float>, with the scalar's name here.
std::string as_one_word(const std::string& word, Span arguments) {
  const std::optional<BuiltInType> inner = built_in_type(text_at(arguments, 0));
  if (!inner) return "";
  if (word == "static_cast") return arguments[0].text;
  if (is_one_of(word, "bitcast as_type")) return "as" + std::string(inner->scalar);
  std::string sizes;
  if (is_one_of(word, "vec vector matrix") && arguments.size() == 3) sizes = arguments[2].text;
  if (word == "matrix" && arguments.size() == 5)
    sizes = arguments[2].text + "x" + arguments[4].text;
  if (built_in_type(word) && arguments.size() == 1) sizes = word.substr(3);
  const std::string type = std::string(inner->is_short ? "half" : inner->scalar) + sizes;
  return !sizes.empty() && built_in_type(type) ? type : "";
}

// If the tokens end in another name for a built-in type, it moves to the aliases.
void take_alias(Tokens& tokens, std::map<std::string, std::string>& aliases) {
  const auto back = [&](std::size_t count) { return text_at(tokens, tokens.size() - 1 - count); };
  const bool is_typedef = back(3) == "typedef" && built_in_type(back(2));
  if (!is_typedef && !(is_one_of(back(4), "using alias typealias") && built_in_type(back(1))))
    return;
  aliases[std::string(back(is_typedef ? 1 : 3))] = back(is_typedef ? 2 : 1);
  tokens.resize(tokens.size() - (is_typedef ? 4 : 5));
}

Tokens with_types_as_words(Tokens in) {
  constexpr std::size_t kLongest = 7;
  Tokens out;
  std::map<std::string, std::string> aliases;
  for (std::size_t at = 0; at < in.size(); ++at) {
    Token& token = out.emplace_back(in[at]);
    if (const auto alias = aliases.find(token.text); alias != aliases.end())
      token.text = alias->second;
    if (text_at(in, at + 1) == "<") {
      const Span after = Span(in).subspan(at + 1, std::min(kLongest, in.size() - at - 1));
      const std::size_t end = end_of_angles(after, 0);
      const std::string word =
          end < after.size() ? as_one_word(token.text, after.subspan(1, end - 1)) : "";
      if (word.empty()) continue;
      token.text = word;
      // Its '>' may be the start of ">>" or ">=".
      at += end + (in[at + end + 1].text.erase(0, 1).empty() ? 1 : 0);
    }
    if (token.text == ";") take_alias(out, aliases);
  }
  return out;
}

// Metal's address spaces and references, Slang's let and var, and Stride's qualifiers.
Tokens without_cpp_words(Span in, bool is_metal) {
  Tokens out;
  for (std::size_t at = 0; at < in.size(); ++at) {
    Token token = in[at];
    const std::string_view after = text_at(in, at + 1);
    if (is_one_of(token.text, "let var") && text_at(in, at + 2) == "=") token.text = "auto";
    if (is_one_of(token.text, is_metal ? "constant constexpr" : "constexpr")) token.text = "const";
    if (is_metal && is_one_of(token.text, "thread device threadgroup") && is_name(after)) continue;
    const std::string_view before = text_at(out, out.size() - 1);
    if (is_one_of(token.text, "stage stream clone") && built_in_type(after)) continue;
    if (token.text == "const" && before == "const") continue;
    if (is_metal && token.text == "&" && built_in_type(before)) {
      if (text_at(out, out.size() - 2) != "const")
        out.insert(out.end() - 1, {"inout", token.file, token.line});
    } else {
      out.push_back(token);
    }
  }
  return out;
}

bool declares(Span tokens, std::size_t at) {
  const std::string_view before = text_at(tokens, at - 1);
  return is_name(tokens[at].text) && (is_one_of(before, "auto void") || built_in_type(before));
}

// One language's ordinary names are keywords or built-ins in another, or in a later version.
void rename_keywords(Tokens& tokens) {
  constexpr std::string_view kKeywords =
      "in out inout input output sample linear centroid point line triangle vector matrix texture "
      "sampler pass shared buffer patch precise filter smooth flat common active partition half "
      "fixed real frac lerp mul saturate min max step";
  std::set<std::string> taken;
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    if (is_one_of(tokens[at].text, kKeywords) && declares(tokens, at) &&
        is_one_of(text_at(tokens, at + 1), ", ) = ; [ :"))
      taken.insert(tokens[at].text);
  }
  for (std::size_t at = 0; at < tokens.size() && !taken.empty(); ++at) {
    const std::string_view after = text_at(tokens, at + 1);
    if (taken.contains(tokens[at].text) && !is_name(after) && after != "(")
      tokens[at].text += "_hx";
  }
}

std::set<std::string> declared_in(Span tokens) {
  std::set<std::string> names;
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    if (declares(tokens, at)) names.insert(tokens[at].text);
  }
  return names;
}

void respell_types(Tokens& tokens, Language language) {
  // Such as mat2 in HLSL, or f16 in GLSL.
  const std::set<std::string> own_names = declared_in(tokens);
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    if (own_names.contains(tokens[at].text) || text_at(tokens, at - 1) == ".") continue;
    if (const std::optional<BuiltInType> type = built_in_type(tokens[at].text))
      tokens[at].text = type->spelled(language);
  }
}

// Some languages take 1f for 1.0.
void respell_numbers(Tokens& tokens) {
  for (Token& token : tokens) {
    std::string& text = token.text;
    if (is_name(text) || text.size() < 2 || text.starts_with("0x") || text.starts_with("0X") ||
        !is_one_of(text.substr(text.size() - 1), "f F h"))
      continue;
    text.pop_back();
    if (text.find_first_of(".eE") == std::string::npos) text += ".0";
  }
}

// Shaders for old targets bring their own, which the compiler would take for a second definition.
void rename_own_built_ins(Tokens& tokens) {
  const std::set<std::string> own_names = declared_in(tokens);
  for (Token& token : tokens) {
    if (is_one_of(token.text, "fmod round trunc transpose inverse determinant tanh") &&
        own_names.contains(token.text))
      token.text += "_hx";
  }
}

struct Borrowed {
  std::optional<Language> for_language;
  std::string_view macro;
};

constexpr auto kBorrowed = std::to_array<Borrowed>({
    {std::nullopt, "PI 3.14159265358979"},
    {std::nullopt, "M_PI_F 3.14159265358979"},
    {std::nullopt, "M_PI_H 3.14159265358979"},
    {std::nullopt, "TAU 6.28318530717959"},
    {Language::Glsl, "saturate(x) clamp(x, 0.0, 1.0)"},
    {Language::Glsl, "lerp(a, b, t) mix(a, b, t)"},
    {Language::Glsl, "frac(x) fract(x)"},
    {Language::Glsl, "atan2(y, x) atan(y, x)"},
    {Language::Glsl, "rsqrt(x) inversesqrt(x)"},
    {Language::Hlsl, "mix(a, b, t) lerp(a, b, t)"},
    {Language::Hlsl, "fract(x) frac(x)"},
    {Language::Hlsl, "inverseSqrt(x) rsqrt(x)"},
    {Language::Hlsl, "powr(x, y) pow(x, y)"},
    {Language::Hlsl, "fabs(x) abs(x)"},
    {Language::Hlsl, "fmin(a, b) min(a, b)"},
    {Language::Hlsl, "fmax(a, b) max(a, b)"},
    {Language::Hlsl, "min3(a, b, c) min(a, min(b, c))"},
    {Language::Hlsl, "max3(a, b, c) max(a, max(b, c))"},
    {Language::Hlsl, "fmin3(a, b, c) min(a, min(b, c))"},
    {Language::Hlsl, "fmax3(a, b, c) max(a, max(b, c))"},
    {Language::Hlsl, "fma(a, b, c) ((a) * (b) + (c))"},
    {Language::Hlsl, "copysign(x, y) ((y) < 0 ? -abs(x) : abs(x))"},
    {Language::Hlsl, "rint(x) round(x)"},
    {Language::Hlsl, "and(a, b) ((a) && (b))"},
    {Language::Hlsl, "or(a, b) ((a) || (b))"},
    {Language::Hlsl, "select(c, a, b) ((c) ? (a) : (b))"},
});

}  // namespace

Language compiled_as(Language written_in) {
  const bool is_glsl =
      written_in == Language::Glsl || written_in == Language::Godot || written_in == Language::Sksl;
  return is_glsl ? Language::Glsl : Language::Hlsl;
}

std::string predefined_macros(Language written_in, std::string_view text) {
  if (written_in == Language::Metal) return "#define __METAL_VERSION__ 999\n";
  // Newer than any that a file asks for.
  return text.find("__RESHADE__") == std::string_view::npos ? "" : "#define __RESHADE__ 999999\n";
}

Tokens in_plain_syntax(Tokens tokens, Language written_in) {
  tokens = with_types_as_words(with_templates_written_out(with_qualifiers_joined(tokens)));
  if (written_in == Language::Wgsl) return wgsl_as_c(tokens);
  if (compiled_as(written_in) == Language::Glsl) return tokens;
  return without_cpp_words(tokens, written_in == Language::Metal);
}

Tokens for_compiler(Tokens tokens, Language written_in) {
  rename_keywords(tokens);
  rename_own_built_ins(tokens);
  respell_numbers(tokens);
  respell_types(tokens, compiled_as(written_in));
  if (!is_like_metal(written_in) && !has_any(tokens, "auto")) return tokens;
  return infer_types(tokens, is_like_metal(written_in));
}

std::string intrinsic_macros(Span tokens, Language written_in) {
  const std::set<std::string> declared = declared_in(tokens);
  std::string macros;
  for (const auto& [language, macro] : kBorrowed) {
    const std::string_view name = macro.substr(0, macro.find_first_of(" ("));
    if (language.value_or(compiled_as(written_in)) != compiled_as(written_in) ||
        !has_any(tokens, name) || declared.contains(std::string(name)))
      continue;
    const bool is_reversed = name == "select" && is_like_metal(written_in);
    macros +=
        fmt::format("#define {}\n", is_reversed ? "select(b, a, c) ((c) ? (a) : (b))" : macro);
  }
  return macros;
}

}  // namespace hexcone::foreign
