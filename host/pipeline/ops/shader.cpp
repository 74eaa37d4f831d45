#include "pipeline/ops/shader.hpp"

#include <fmt/format.h>

#include "base/embedded.hpp"
#include "base/error.hpp"
#include "base/hash.hpp"
#include "base/text.hpp"
#include "library/languages/own_function.hpp"

namespace hexcone::ops {
namespace {

using languages::Language;

// The most that every driver allows along a side of a 3D texture. lut_1d.glsl has it too.
constexpr int kRowLength = 256;

std::string lut_name(std::size_t index) { return fmt::format("hx_lut{}", index + 1); }

std::vector<kernel::Texels> textures_of(const std::vector<Lookup>& lookups) {
  std::vector<kernel::Texels> all;
  for (const Lookup& it : lookups) {
    kernel::Texels texels{lut_name(all.size()) + "_texture", glm::ivec3(it.size), it.entries};
    if (!it.is_3d) {
      texels.size = {std::min(it.size, kRowLength), (it.size + kRowLength - 1) / kRowLength, 1};
      std::vector<glm::vec3> whole_rows = *it.entries;
      whole_rows.resize(static_cast<std::size_t>(texels.size.x) *
                        static_cast<std::size_t>(texels.size.y));
      texels.values = std::make_shared<std::vector<glm::vec3>>(std::move(whole_rows));
    }
    all.push_back(texels);
  }
  return all;
}

std::string lut_source(const Lookup& lookup, std::size_t index) {
  return fill(text_of(embedded::pipeline_shaders(), lookup.is_3d ? "lut_3d.glsl" : "lut_1d.glsl"),
              {{"NAME", lut_name(index)}, {"SIZE", float_literal(lookup.size)}});
}

// The subset has no textures, so this part is written for each language.
std::string texel_source(Language language, std::size_t index) {
  const std::string name = lut_name(index);
  switch (language) {
    case Language::Glsl:
    case Language::Godot:
      return fmt::format(
          "uniform highp sampler3D {0}_texture;\nvec3 {0}_texel(vec3 at_hx) {{\n"
          "  return texelFetch({0}_texture, ivec3(at_hx), 0).rgb;\n}}",
          name);
    case Language::Hlsl:
      return fmt::format(
          "Texture3D<float4> {0}_texture;\nfloat3 {0}_texel(float3 at) {{\n"
          "  return {0}_texture.Load(int4(int3(at), 0)).rgb;\n}}",
          name);
    case Language::Wgsl:
      return fmt::format(
          "@group(1) @binding({1}) var {0}_texture: texture_3d<f32>;\n"
          "fn {0}_texel(at: vec3f) -> vec3f {{\n  return textureLoad({0}_texture, vec3i(at), "
          "0).rgb;\n}}",
          name, index);
    default:
      throw InputError(
          "lut() reads a 3D texture, which a snippet in {} cannot declare. Use glsl, hlsl, wgsl or "
          "godot, or bake the look for your program's own LUT filter with `apply --lut-out`.",
          language_title(language));
  }
}

std::string how_to_bind(const kernel::Texels& texels, bool is_3d) {
  const glm::ivec3 size = texels.size;
  return fmt::format(
      "// Bind a 3D texture of {}x{}x{} to {}: RGB or RGBA, and not an sRGB format. It needs no "
      "filtering or mipmaps.\n// {}\n",
      size.x, size.y, size.z, texels.sampler,
      is_3d ? "Fill it with the 3D table in a .cube file's order: red along x, green along y and "
              "blue along z."
            : "Fill it with the 1D table's entries in order, row by row.");
}

}  // namespace

kernel::Kernel snippet_of(const Pipeline& pipeline, const SnippetOptions& options) {
  const bool has_alpha = changes_alpha(pipeline.ops);
  const Statements statements = statements_of(pipeline.ops, Amounts::AsNumbers, has_alpha);
  const auto type_of = [&](const catalog::Space* it) {
    return has_alpha ? catalog::Type::Vec4 : static_cast<catalog::Type>(it->channels.size());
  };
  kernel::Kernel kernel{"",
                        {options.name},
                        {{type_of(pipeline.from)}, type_of(pipeline.to)},
                        textures_of(statements.lookups)};
  const auto mark_of = [](std::size_t index) { return fmt::format("// texel {}\n", index); };
  std::string source;
  for (std::size_t i = 0; i < statements.lookups.size(); ++i) {
    source += fmt::format("{}vec3 {}_texel(vec3 at) {{ return at; }}\n\n{}\n", mark_of(i),
                          lut_name(i), lut_source(statements.lookups[i], i));
  }
  // A place in a table has more digits than 16 bits hold.
  const bool has_lut = !kernel.textures.empty();
  source +=
      fmt::format("{}{}{} {}({} colour) {{\n{}}}\n", options.comment,
                  has_lut ? "// It needs 32-bit floats.\n" : "", glsl_name(kernel.signature.result),
                  options.name, glsl_name(kernel.signature.arguments[0]), statements.body);
  std::string& text = kernel.source;
  text = write_with_library(options.name, source, options.others, options.language,
                            has_lut ? languages::Floats::Full : options.floats);
  for (std::size_t i = 0; i < kernel.textures.size(); ++i) {
    const std::size_t start = text.find(mark_of(i));
    text.replace(start, text.find('}', start) + 1 - start,
                 how_to_bind(kernel.textures[i], statements.lookups[i].is_3d) +
                     texel_source(options.language, i));
  }
  // Under one guard, a second function of this name would be dropped in silence.
  const std::string guard = "HX_HAS_" + upper_case(options.name.substr(3));
  const std::string mark = fmt::format("_{:08X}", fnv_hash(source) >> 32);
  for (std::size_t at = 0; (at = text.find(guard, at)) != std::string::npos;)
    text.insert(at += guard.size(), mark);
  return kernel;
}

OwnShader own_shader(const Ops& ops, Amounts amounts) {
  const Statements statements = statements_of(ops, amounts, true);
  OwnShader shader{"", statements.uniforms, textures_of(statements.lookups)};
  for (const auto& uniform : shader.uniforms)
    shader.source += fmt::format("uniform vec4 {};\n", uniform.first);
  for (std::size_t i = 0; i < statements.lookups.size(); ++i)
    shader.source += texel_source(Language::Glsl, i) + "\n" + lut_source(statements.lookups[i], i);
  shader.source += fmt::format("vec4 recoloured(vec4 colour) {{\n{}}}\n", statements.body);
  return shader;
}

}  // namespace hexcone::ops
