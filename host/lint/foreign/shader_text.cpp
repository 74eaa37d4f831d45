#include "lint/foreign/shader_text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <filesystem>

#include "base/error.hpp"
#include "base/text.hpp"
#include "lint/foreign/stand_ins.hpp"
#include "lint/foreign/types.hpp"

namespace hexcone::foreign {
namespace {

using languages::Language;

struct Extensions {
  std::optional<Language> language;
  std::string_view list;
};

constexpr auto kShaderExtensions = std::to_array<Extensions>({
    {Language::Glsl,
     ".glsl .frag .vert .geom .comp .tesc .tese .fsh .vsh .gsh .csh .glslf .glslv .glslinc .hook"},
    {Language::Hlsl,
     ".hlsl .hlsli .hlslinc .fx .fxh .cginc .cg .ush .usf .compute .azsl .azsli .sdsl .xksl"},
    {Language::Wgsl, ".wgsl .wesl"},
    {Language::Metal, ".metal .msl"},
    {Language::Godot, ".gdshader .gdshaderinc"},
    {Language::Sksl, ".sksl .agsl"},
    // RetroArch's .slang is GLSL, Godot 3's .shader is not Unity's, and Cocos's .effect not OBS's.
    {std::nullopt, ".slang .slangh .shader .effect .psh"},
});

// Shaders have these too, but so do other things.
constexpr std::string_view kSharedExtensions = ".h .inc .inl .fs .vs .ps .fp .vp .sh .sc .mat";

// Prose that quotes shaders, languages that look like ours and mean other things, and assets.
constexpr std::string_view kOtherExtensions =
    ".md .mdx .markdown .rst .txt .adoc .tex .dox .patch .diff .log .orig .rej .ipynb .map "
    ".cl .cu .cuh .osl .ctl .dctl .mdl .ispc .svg .obj .dae .gltf .meta .png .jpg .o .d";

std::string extension_of(const std::string& path) {
  return lower_case(std::filesystem::path(path).extension().string());
}

const Extensions* shader_extension(const std::string& extension) {
  const auto found = std::ranges::find_if(
      kShaderExtensions, [&](const Extensions& it) { return is_one_of(extension, it.list); });
  return found == kShaderExtensions.end() ? nullptr : &*found;
}

bool uses_any(const Outline& outline, std::string_view words) {
  return std::ranges::any_of(split(words, " "),
                             [&](const std::string& it) { return outline.words.contains(it); });
}

std::optional<Language> language_by_words(const Outline& outline) {
  const auto uses = [&](std::string_view words) { return uses_any(outline, words); };
  if (uses("fn") && uses("f32 f16 vec2f vec3f vec4f")) return Language::Wgsl;
  if (uses("shader_type")) return Language::Godot;
  if (uses("metal METAL_FUNC")) return Language::Metal;
  if (uses("#version CCProgram vec2 vec3 vec4 mat3")) return Language::Glsl;
  if (uses("lerp frac mul")) return Language::Hlsl;
  if (!uses("float2 float3 float4 half2 half3 half4 fixed3 fixed4 real3")) return std::nullopt;
  return uses("mix fract") ? Language::Metal : Language::Hlsl;
}

bool has_program_blocks(std::string_view text) {
  return std::ranges::any_of(std::array{"ENDCG", "ENDHLSL", "ENDGLSL"}, [&](const char* it) {
    return text.find(it) != std::string_view::npos;
  });
}

// Unity's .shader, with all but its program blocks blanked.
std::string program_blocks(std::string_view text) {
  std::string code;
  bool is_inside = false;
  while (!text.empty()) {
    const auto length =
        static_cast<std::size_t>(std::ranges::find_if_not(text, is_word_character) - text.begin());
    const std::string_view word = text.substr(0, std::max<std::size_t>(length, 1));
    if (is_one_of(word, is_inside ? "ENDCG ENDHLSL ENDGLSL"
                                  : "CGPROGRAM CGINCLUDE HLSLPROGRAM HLSLINCLUDE GLSLPROGRAM")) {
      is_inside = !is_inside;
    } else if (is_inside || word == "\n") {
      code += word;
    }
    text.remove_prefix(word.size());
  }
  return code;
}

// In mpv's files, the lines after //!PARAM are its value, and those after //!TEXTURE are data.
std::string without_mpv_blocks(std::string_view text) {
  std::string code;
  std::string parameter;
  std::string type;
  bool is_code = true;
  for (const std::string_view line : lines_of(text)) {
    if (line.starts_with("//!")) {
      const std::vector<std::string> words = split(line, " \t");
      if (is_one_of(words[0], "//!PARAM //!TEXTURE //!BUFFER //!HOOK")) {
        is_code = words[0] == "//!HOOK";
        parameter = words[0] == "//!PARAM" ? words.back() : "";
      }
      if (words[0] == "//!TYPE") type = words.back();
    } else if (is_code) {
      code += line;
    } else if (!parameter.empty() && built_in_type(type) && parse_number(trim(line))) {
      code += fmt::format("uniform {} {} = {};", type, parameter, trim(line));
    }
    code += '\n';
  }
  return code;
}

ShaderText piece_of(const std::string& path, StringLiteral code, std::optional<Language> language) {
  Outline outline(code.text);
  if (!language) language = language_by_words(outline);
  return {path, std::move(code), std::move(outline), language};
}

ShaderText whole_file(const std::string& path, std::string text, const std::string& extension) {
  const auto has = [&](const char* word) { return text.find(word) != std::string::npos; };
  if (extension == ".shader" && has_program_blocks(text)) text = program_blocks(text);
  if (has("//!HOOK") || has("//!PARAM")) text = without_mpv_blocks(text);
  const Extensions* known = shader_extension(extension);
  ShaderText whole = piece_of(path, {std::move(text)}, known ? known->language : std::nullopt);
  if (extension == ".effect" && whole.language != Language::Glsl) whole.language = Language::Obs;
  return whole;
}

// Editors keep code in JSON or in Rust's RON, under extensions of their own. Empty for other text.
std::string data_format_of(std::string_view text) {
  text = trim(text);
  if (text.starts_with('{') && text.ends_with('}')) return ".json";
  return text.starts_with('(') && text.ends_with(')') ? ".rs" : "";
}

// Engines have a float3 or a vec3 in C++ too.
bool seems_a_shader(const ShaderText& shader_text) {
  if (shader_text.language == Language::Metal && uses_any(shader_text.outline, "metal METAL_FUNC"))
    return true;
  if (uses_any(shader_text.outline,
               "std glm class template typename nullptr char size_t __device__ __kernel"))
    return false;
  // With types of its own, only its built-ins tell.
  if (!shader_text.language) {
    const auto is_vector = [](const std::string& it) { return float_count(stand_in_for(it)) > 1; };
    return shader_text.outline.has_shader_function &&
           std::ranges::any_of(shader_text.outline.words, is_vector) &&
           uses_any(shader_text.outline, "pow dot mix clamp saturate step") &&
           !uses_any(shader_text.outline, "operator public this sizeof NULL");
  }
  return shader_text.outline.has_shader_function || !shader_text.outline.names.empty();
}

// Most of a tree has none of these words, and need not be looked at more closely.
bool may_be_code(const std::string& code) {
  return code.find(';') != std::string::npos &&
         std::ranges::any_of(std::array{"vec", "loat", "half", "f32", "eal3", "Vec3"},
                             [&](const char* it) { return code.find(it) != std::string::npos; });
}

// Scripts of all sorts have floats and functions.
bool has_vectors(const ShaderText& whole, const std::string& text) {
  return !text.starts_with("#!") &&
         std::ranges::any_of(whole.outline.words,
                             [](const std::string& it) { return float_count(it) > 1; });
}

}  // namespace

int ShaderText::line_in_file(int line) const {
  if (code.lines.empty()) return line;
  return code.lines[std::min(static_cast<std::size_t>(std::max(line, 1)), code.lines.size()) - 1];
}

FileKind kind_of_file(const std::string& path) {
  const std::string extension = extension_of(path);
  if (shader_extension(extension)) return FileKind::Shader;
  if (is_one_of(extension, kSharedExtensions) || may_quote_shaders(extension))
    return FileKind::Unsure;
  return is_one_of(extension, kOtherExtensions) ? FileKind::Other : FileKind::Unknown;
}

std::vector<ShaderText> shader_texts_in(const std::string& path, const std::string& text,
                                        bool is_named) {
  const std::string extension = extension_of(path);
  const bool is_shader = shader_extension(extension) != nullptr;
  const bool is_text = text.find('\0') == std::string::npos;
  if (!is_text && (is_shader || (is_named && !may_quote_shaders(extension))))
    throw InputError("'{}' is not a text file", printable(path));
  std::vector<ShaderText> shader_texts;
  const bool is_unknown = is_text && kind_of_file(path) == FileKind::Unknown;
  if (is_unknown && has_program_blocks(text)) return {whole_file(path, text, ".shader")};
  if (!is_named && !is_shader && !may_be_code(text)) return shader_texts;
  for (StringLiteral& quotation : string_literals_in(
           text, is_unknown || extension == ".shader" ? data_format_of(text) : extension)) {
    if (!may_be_code(quotation.text)) continue;
    ShaderText shader_text = piece_of(path, std::move(quotation), std::nullopt);
    if (shader_text.outline.has_shader_function || seems_a_shader(shader_text))
      shader_texts.push_back(std::move(shader_text));
  }
  const bool is_shared = is_text && is_one_of(extension, kSharedExtensions);
  if (!shader_texts.empty() || !(is_named || is_shader || is_shared || is_unknown))
    return shader_texts;
  ShaderText whole = whole_file(path, text, extension);
  if (is_named || is_shader || (seems_a_shader(whole) && (is_shared || has_vectors(whole, text))))
    shader_texts.push_back(std::move(whole));
  return shader_texts;
}

}  // namespace hexcone::foreign
