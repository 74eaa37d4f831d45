#include "languages/writer.hpp"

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

std::string written(Language language) {
  const Catalog catalog({{"a.glsl",
                          "const float HX_K = 2.0;\nconst float HX_UNUSED = 1.0;\n"
                          "/// domain: any  error: 1  mediump: 1  slots: 1\n" +
                              kFunction}});
  return write_snippet(catalog, catalog.functions(), language);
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
  EXPECT_THAT(written(Language::Godot), AllOf(HasSubstr(kFunction), Not(HasSubstr("#"))));
}

TEST(Writer, WgslSpellsOutSelectsAndSplats) {
  const Catalog catalog({TextFile{"a.glsl", R"(/// domain: any  error: 1  mediump: 1  slots: 1
    vec2 hx_f(vec2 c) { return -(c.x < 0.0 || c.x > 1.0 && c.y > 1.0 ? c : max(c, 0.5)); })"}});
  EXPECT_THAT(write_library(catalog, Language::Wgsl),
              HasSubstr("-select(max(c, vec2f(0.5)), c, c.x < 0.0 || (c.x > 1.0 && c.y > 1.0));"));
}

}  // namespace
}  // namespace hexcone::tests
