#include "library/languages/writer.hpp"

#include "helpers/expect.hpp"

namespace hexcone::tests {
namespace {

using namespace catalog;
using namespace languages;

const std::string kFunction = R"(vec3 hx_f(vec3 c) {
  // Kept.
  vec3 a = clamp(fract(c) * HX_K, 0.0, 1.0);
  return mix(a,
             pow(abs(c), vec3(2.0)), vec3(c.r + 1.0));
})";

std::string written(Language language, Floats floats = Floats::Full) {
  const Catalog catalog({{"a.glsl",
                          "const float HX_K = 2.0;\nconst float HX_UNUSED = 1.0;\n"
                          "/// domain: any  error: 1  mediump: 1  slots: 1\n" +
                              kFunction}});
  return write_snippet(catalog, catalog.functions(), language, floats);
}

TEST(Writer, GlslIsTheSourceWithJustWhatItNeeds) {
  EXPECT_THAT(written(Language::Glsl),
              AllOf(HasSubstr(kFunction), HasSubstr("const float HX_K = 2.0;"), HasSubstr("MIT"),
                    Not(HasSubstr("UNUSED"))));
}

TEST(Writer, HlslIsIdiomaticAndKeepsLayout) {
  EXPECT_THAT(written(Language::Hlsl), AllOf(HasSubstr("static const float HX_K = 2.0;"),
                                             HasSubstr(R"(float3 hx_f(float3 c) {
  // Kept.
  float3 a = saturate(frac(c) * HX_K);
  return lerp(a,
             pow(abs(c), 2.0), (float3)(c.r + 1.0));
})")));
}

TEST(Writer, CppIsConstexprAndBringsItsBuiltIns) {
  EXPECT_THAT(written(Language::Cpp), AllOf(HasSubstr("#ifndef HX_HAS_BUILT_INS"),
                                            HasSubstr("inline constexpr float HX_K = 2.0f;"),
                                            HasSubstr(R"(constexpr hx_vec3 hx_f(hx_vec3 c) {
  // Kept.
  hx_vec3 a = hx_clamp(hx_fract(c) * HX_K, 0.0f, 1.0f);
  return hx_mix(a,
             hx_pow(hx_abs(c), 2.0f), hx_vec3(c.x + 1.0f));
})")));
  EXPECT_THAT(refusal([] { written(Language::Cpp, Floats::Half); }),
              HasSubstr("C++ has no 16-bit"));
}

TEST(Writer, PrefixRenamesEverySymbol) {
  EXPECT_EQ(with_prefix("hx_f(HX_K, ahx_b) HX_HAS_F", "my"), "my_f(MY_K, ahx_b) MY_HAS_F");
  for (const char* bad : {"", "1a", "a b", "a__", "gl_", "_a", "a;"}) {
    EXPECT_THAT(refusal([&] { with_prefix("hx_f", bad); }), HasSubstr("cannot start a name"));
  }
}

TEST(Writer, WgslMetalAndGodotAreIdiomatic) {
  EXPECT_THAT(
      written(Language::Wgsl),
      AllOf(HasSubstr("const HX_K: f32 = 2.0;"), Not(HasSubstr("#")),
            HasSubstr(
                "fn hx_f(c: vec3f) -> vec3f {\n  // Kept.\n  let a = saturate(fract(c) * HX_K);")));
  EXPECT_THAT(
      written(Language::Metal),
      AllOf(HasSubstr("constant float HX_K = 2.0f;"), HasSubstr("inline float3 hx_f(float3 c)"),
            HasSubstr("pow(abs(c), 2.0f), float3(c.r + 1.0f));")));
  EXPECT_THAT(
      written(Language::Godot),
      AllOf(HasSubstr("vec3 a_hx = clamp(fract(c_hx) * HX_K, 0.0, 1.0);"), Not(HasSubstr("#"))));
}

TEST(Writer, ObsIsBothHlslAndGlslAndSkslHasNoDirective) {
  EXPECT_THAT(written(Language::Obs), AllOf(HasSubstr("\n#define HX_K float(2.0)\n"),
                                            HasSubstr("pow(abs(c), float3(2.0, 2.0, 2.0))")));
  EXPECT_THAT(write_library(Catalog::built_in(), Language::Sksl), Not(HasSubstr("#")));
}

std::string snippet_of(const std::vector<std::string>& names, Language language, Floats floats) {
  return write_snippet(Catalog::built_in(), Catalog::built_in().functions(names), language, floats);
}

TEST(Writer, ASnippetHasOneLineForAContract) {
  EXPECT_THAT(
      snippet_of({"srgb_to_linear"}, Language::Glsl, Floats::Full),
      AllOf(HasSubstr("\n// Decodes sRGB to linear light. Domain: srgb in [-16, 2].\nvec3 hx_"),
            Not(HasSubstr("///"))));
}

TEST(Writer, EachLanguageHasItsOwn16BitFloats) {
  EXPECT_THAT(
      written(Language::Glsl, Floats::Half),
      AllOf(HasSubstr("const mediump float HX_K"), HasSubstr("mediump vec3 hx_f(mediump vec3 c)"),
            HasSubstr("  mediump vec3 a =")));
  EXPECT_THAT(written(Language::Hlsl, Floats::Half),
              AllOf(HasSubstr("(half3)(c.r + 1.0)"), Not(HasSubstr("float"))));
  EXPECT_THAT(written(Language::Hlsl, Floats::Min16), HasSubstr("min16float3 hx_f(min16float3 c)"));
  EXPECT_THAT(written(Language::Metal, Floats::Half), HasSubstr("half3(c.r + 1.0h)"));
  EXPECT_THAT(written(Language::Wgsl, Floats::Half),
              AllOf(HasSubstr("enable f16;"), HasSubstr("vec3h(c.r + 1.0h)")));
  EXPECT_THAT(refusal([] { written(Language::Obs, Floats::Half); }),
              HasSubstr("OBS has no 16-bit"));
  EXPECT_THAT(refusal([] { written(Language::Glsl, Floats::Min16); }), HasSubstr("HLSL's"));
}

TEST(Writer, ConstantsAreWorkedOutBeforeTheyAreRoundedTo16Bits) {
  const Catalog catalog({TextFile{"a.glsl", R"(const vec2 HX_K = vec2(1.0, 3.0);
    /// domain: any  error: 1  mediump: 1  slots: 1
    vec2 hx_f(vec2 c) { return min(c - -HX_K.yx / (2.0 * 2.0), exp2(100.0)) + exp2(-100.0) * -0.50; })"}});
  EXPECT_THAT(
      write_snippet(catalog, catalog.functions(), Language::Metal, Floats::Half),
      AllOf(HasSubstr("min(c - half2(-0.75h, -0.25h), 65504.0h) + 0.0h;"), Not(HasSubstr("HX_K"))));
}

TEST(Writer, WhatNeeds32BitsKeepsThemAndSaysSo) {
  EXPECT_THAT(
      snippet_of({"okhsl_to_linear", "oklab_to_linear"}, Language::Glsl, Floats::Half),
      AllOf(HasSubstr("It needs 32-bit floats.\nhighp vec3 hx_okhsl_to_linear(highp vec3 hsl)"),
            HasSubstr("return hx_oklab_to_linear_in_32("),
            HasSubstr("mediump vec3 hx_oklab_to_linear(")));
  // No function loses its 16 bits by what it calls.
  for (const Entry* it : Catalog::built_in().functions())
    EXPECT_EQ(needs_32_bits(Catalog::built_in(), *it), !it->contract->bounds.mediump) << it->name();
}

TEST(Writer, WgslSpellsOutSelectsAndSplats) {
  const Catalog catalog({TextFile{"a.glsl", R"(/// domain: any  error: 1  mediump: 1  slots: 1
    vec2 hx_f(vec2 c) { return -(c.x < 0.0 || c.x > 1.0 && c.y > 1.0 ? c : max(c, 0.5)); })"}});
  EXPECT_THAT(write_library(catalog, Language::Wgsl),
              HasSubstr("-select(max(c, vec2f(0.5)), c, c.x < 0.0 || (c.x > 1.0 && c.y > 1.0));"));
}

}  // namespace
}  // namespace hexcone::tests
