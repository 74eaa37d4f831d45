#include "lint/foreign/fixture.hpp"

namespace hexcone::tests {
namespace {

using Dialects = Reading;

TEST_F(Dialects, Godot) {
  expect_doubles("a.glsl", "#[compute]\n#version 450\n#VERSION_DEFINES\n#CODE : LIGHT\n" + kPlain);
  expect_doubles("a.glsl", "[vertex]\n" + kPlain + "[fragment]\n" + kPlain);
  expect_doubles("a.gdshader",
                 "shader_type canvas_item;\nuniform float k : hint_range(0.0, 4.0) = 1.0;\n"
                 "vec3 f(vec3 c) { return c * k * round(TAU / PI); }");
}

TEST_F(Dialects, Mpv) {
  expect_doubles(
      "a.glsl",
      "//!PARAM gain\n//!TYPE float\n2.0\n\n//!PARAM mode\n//!TYPE ENUM int\none\ntwo\n\n"
      "//!TEXTURE T\n00ff00\n\n//!HOOK MAIN\nvec3 f(vec3 c) { return c * gain; }");
  EXPECT_THAT(place_, testing::EndsWith(":14"));
}

TEST_F(Dialects, ReShade) {
  const std::string function = "float3 f(float3 c) { return c * 2; }\n";
  expect_doubles("a.fx", "#if __RESHADE__ < 40000\n#error \"too old\"\n#endif\n" + function);
  expect_doubles(
      "a.fx",
      "technique T < ui_tooltip = \"a\\n\\\"b // c\" \"it's\"; >\n{ pass { } }\n" + function);
  EXPECT_TRUE(notes_.empty());
}

TEST_F(Dialects, Slang) {
  expect_doubles("a.slang",
                 "import Utils.Math;\n[Differentiable]\npublic float3 f(float3 in) { let k = "
                 "lerp(0.0, 4.0, 0.5); var out = in * k; return out; }");
  expect_doubles("a.slang", "#version 450\n#pragma parameter k \"Gain\" 1.0 0.0 2.0\n" + kPlain);
}

TEST_F(Dialects, OneLanguagesWordsInAnother) {
  expect_doubles("a.glsl", "float3 f(float3 c) { return lerp(c, 3.0f * c, saturate(0.5f)); }");
  expect_doubles("a.frag", "vec3 f(vec3 sample) { float half = 0.5; return sample / half; }");
  expect_doubles("a.hlsl",
                 "typedef vector<float, 3> V;\nV f(V c) { float3 mat2 = c; return mat2 + c; }");
  expect_doubles("a.fx",
                 "float3 fmod(float3 a, float b) { return a * b; }\nfloat3 f(float3 c) { return "
                 "fmod(c, 2f); }");
  expect_doubles(
      "a.glsl",
      "vec3 f16(vec3 c) { return c + c; }\nvec3 f(vec3 c) { return saturate(\n2.0) * f16(c); }");
  expect_doubles("a.sksl", "half3 f(half3 c) { return half3x3(2.0) * c; }");
  expect_doubles("a.sc", "$input v_uv\nconst float k = 2.0;\nvec3 f(vec3 c) { return c * k; }");
}

// (1, 2, -3) times its columns is (2, 4, -6); times its rows it is not.
constexpr const char* kColumns = "0.0, 4.0, 0.0, 1.0, 0.0, 0.0, 0.0, 0.0, 2.0";

TEST_F(Dialects, Metal) {
  expect_doubles("a.h", R"(#ifdef __METAL_VERSION__
    #include <metal_stdlib>
    using namespace metal;
    namespace mine {
    template <typename T, typename E = typename enable_if<is_float<T>::value>::type>
    METAL_FUNC T twice(T x) { return x + x; }
    static void add(thread half3 &to, const thread half3 &x) { to += x; }
    inline simd_float3 f(float3 c) {
      half3 sum = half3(0.0h);
      add(sum, half3(mine::twice(c)));
      auto wrong = metal::fract(c) * static_cast<float>(3);
      return select(wrong, float3(sum), c < 9.0f);
    } }
    #endif)");
  EXPECT_TRUE(notes_.empty());
  expect_doubles("a.metal", std::string("constant matrix<float, 3, 3> m = float3x3(") + kColumns +
                                ");\nfloat3 f(float3 c) { return m * c; }\n"
                                "kernel void k(uint2 at [[thread_position_in_grid]]) {}");
}

TEST_F(Dialects, WgslExpressions) {
  expect_doubles("a.wgsl",
                 std::string("fn f(c: vec3f) -> vec3<f32> { let r = 1.0 * M * c; return r; }\n"
                             "const M = mat3x3<f32>(") +
                     kColumns + ",);");
  expect_doubles("a.wgsl",
                 std::string("fn f(c: vec3f) -> vec3f { var v = c; v *= transpose(mat3x3f(") +
                     kColumns + ")); return v; }");
  expect_doubles("a.wgsl", R"(
    struct Pair { @location(0) a: vec3<f32>, b: f32 }
    @must_use fn f(c: vec3<f32>) -> vec3<f32> {
      let p = Pair(c, 2f);
      let k = array<vec2<f32>, 2>(vec2(0.5), vec2(p.b, 1.5));
      let frac = fract(k[1].y);
      let far = c > vec3(9.0);
      let half = select(p.a * frac, vec3f(0), far);
      return half * f32(4u);
    })");
}

TEST_F(Dialects, WgslStatements) {
  expect_doubles("a.wesl", R"(
    import package::maths::{one, two};
    #import bevy::{
      view,
    }
    @group(#{GROUP}) @binding(0) var<uniform> unused: f32;
    @if(!FAST) const K = 1.0;
    @if(FAST) const K = 5.0;
    fn add(sum: ptr<function, vec3f>, x: vec3f) { *sum += K * x; }
    fn f(c: vec3f) -> vec3f {
      var sum: vec3f;
      for (var i = 0i; i < 4; i++) {
        switch i {
          case 0, 1: { add(&sum, c); }
          default { if i == 2 { sum -= c; } else if (i > 2) && true { sum += c; } }
        }
      }
      loop { break; }
      return sum;
    })");
  EXPECT_THAT(place_, testing::EndsWith(":10"));
}

TEST_F(Dialects, ATypeThatCannotBeWorkedOutIsNotGuessed) {
  EXPECT_THAT(refusal_of("a.wgsl", "fn f(c: vec3f) -> vec3f {\nlet x = view.k * c; return x; }"),
              HasSubstr("a.wgsl:2"));
}

TEST_F(Dialects, EnginesBlocks) {
  expect_doubles("a.effect",
                 "CCEffect %{\n  # it's\n  passes: [a]\n}%\nCCProgram a-fs %{\n" + kPlain + "}%");
  expect_doubles("a.sdsl",
                 "namespace N { shader S : Base { stage float k = 2; float3 f(float3 c) { return c "
                 "* k; } }; }");
  expect_doubles("a.mat", "material { name : a }\nfragment {\n" + kPlain + "}");
  expect_doubles("a.frag", "%1\nconst float k = 2.0;\nvec3 f(vec3 c) { return c * k; }");
  expect_doubles("a.wgsl",
                 "uniform taps: array<f32, {N}>;\nuniform k: f32;\nfn f(c: vec3f) -> vec3f { "
                 "return c * (2.0 + k); }");
}

}  // namespace
}  // namespace hexcone::tests
