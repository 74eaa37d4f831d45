#include "lint/foreign/fixture.hpp"

namespace hexcone::tests {
namespace {

TEST_F(Reading, WholeShaders) {
  expect_doubles("a.frag",
                 "#version 300 es\nprecision mediump float;\nuniform sampler2D t;\nin vec2 "
                 "uv;\nout vec4 o;\n" +
                     kPlain + "void main() { o = vec4(f(texture(t, uv).rgb), 1.0); }");
  expect_doubles("a.fs", "#ifdef GL_ES\nprecision lowp float;\n#endif\nvarying vec2 uv;\n" +
                             kPlain + "void main() { gl_FragColor = engine_function(uv); }");
  expect_doubles(
      "a.glsl",
      "#version 460\n#extension GL_FOO_bar : require\nlayout(std140) uniform B { mat4 m; } b;\n" +
          kPlain);
  expect_doubles("a.fx", R"(
    sampler s { Texture = t; };
    struct V { float4 p : SV_Position; };
    float3 f(float3 c) { return c * 2; }
    float4 main(V v) : SV_Target { return tex2D(s, 0); }
    technique T < ui_label = "a { b"; > { pass { PixelShader = compile ps_3_0 main(); } })");
}

TEST_F(Reading, UnityFilesWithoutTheirHeaders) {
  expect_doubles("a.cginc", R"(#include "UnityCG.cginc"
    CBUFFER_START(UnityPerMaterial)
    half4 _Tint;
    CBUFFER_END
    inline fixed3 f(half3 c) { const real two = 2.0h; return c * two; })");
  EXPECT_THAT(notes_, testing::ElementsAre(HasSubstr("'UnityCG.cginc', which was not found")));
}

TEST_F(Reading, NamespacesAndWrappers) {
  expect_doubles("a.fx",
                 "namespace A { namespace B { static const float k = 2; }\nfloat3 f(float3 c) { "
                 "return c * A::B::k; } }");
  expect_doubles("a.shader",
                 R"(Shader "It's/A" { Properties { _T ("T", 2D) = "white" {} } Pass { CGPROGRAM
    #pragma vertex v
    float3 f(float3 c) { return select(c > 99, c, c * 2); }
    ENDCG } })");
  expect_doubles("a.glsl.js", "export default /* glsl */`\n" + kPlain + "`;");
}

TEST_F(Reading, Signatures) {
  expect_doubles("a.glsl", "float f(float x) { return x * 2; }");
  expect_doubles("a.glsl", "vec4 f(const in vec4 c) { return vec4(c.rgb * 2.f, c.a); }");
  expect_doubles("a.glsl", "vec3 f(float r, float g, float b) { return 2. * vec3(r, g, b); }");
  expect_doubles("a.glsl", "void f(inout vec3 c) { c *= 2.0; }");
  expect_doubles("a.glsl",
                 "void f(vec3 c, out float x, out float y, out float z) { c += c; x = c.x; y = "
                 "c.y; z = c.z; }");
  expect_doubles("a.hlsl", "void f(float3 In, out float3 Out) { Out = In + In; }");
  expect_doubles("a.hlsl", "float3 f(float3 c, float k = 2) { return c * k; }");
  expect_doubles("a.glsl",
                 "float f(float x) { return 0.0; }\nvec4 f(vec4 c) { return c; }\n" + kPlain);
  EXPECT_THAT(refusal_of("a.glsl", "\nvec2 f(vec2 c) { return c; }"),
              HasSubstr("a.glsl:2: vec2 f(vec2 c) cannot stand for"));
}

TEST_F(Reading, GlobalsAndUniforms) {
  expect_doubles("a.glsl",
                 "struct S { float k; };\nconst S s = S(2.0);\nvec3 g(vec3 c);\nvec3 f(vec3 c) { "
                 "return g(c); }\nvec3 g(vec3 c) { return c * s.k; }");
  expect_doubles("a.hlsl",
                 "static const float k[2] = {1, 2};\nstatic float3x3 m = float3x3(2,0,0, 0,2,0, "
                 "0,0,2);\nfloat3 f(float3 c) { return mul(m, c) * k[0]; }");
  expect_doubles("a.fx",
                 "uniform float k < ui_min = 0.0; > = 2.0;\nfloat3 f(float3 c) { return c * k; }");
  expect_doubles("a.glsl", "uniform float a, k = 2.0;\nvec3 f(vec3 c) { return c * k + a; }");
  EXPECT_THAT(notes_, testing::ElementsAre(HasSubstr("'a' was taken as 0")));
  expect_doubles("a.hlsl",
                 "cbuffer B : register(b0) { float3 shift : packoffset(c0); }\nfloat3 f(float3 c) "
                 "{ return c * 2 + shift; }");
  EXPECT_THAT(
      refusal_of("a.glsl", "uniform sampler2D t;\nvec3 f(vec3 c) { return texture(t, c.xy).rgb; }"),
      HasSubstr("reads the texture 't'"));
  EXPECT_THAT(refusal_of("a.glsl", "uniform B { float k; } b;\nvec3 f(vec3 c) { return c * b.k; }"),
              HasSubstr("reads the uniform block 'b'"));
}

TEST_F(Reading, UniformArrays) {
  expect_doubles("a.glsl", "uniform vec3 k[2];\nvec3 f(vec3 c) { return c * 2.0 + k[1]; }");
  expect_doubles("a.glsl",
                 "uniform float k[2] = float[2](1., 2.);\nvec3 f(vec3 c) { return c * k[1]; }");
  expect_doubles("a.hlsl", "float3 k[5];\nfloat3 f(float3 c) { return c * 2 + k[4]; }");
  EXPECT_THAT(refusal_of("a.hlsl", "float k[2 + 2];\nfloat3 f(float3 c) { return c * k[0]; }"),
              HasSubstr("a.hlsl:1: the length of the uniform 'k'"));
}

TEST_F(Reading, HlslMatricesOfOneNumber) {
  const std::string function = "\nfloat3 f(float3 c) { return c * 2 + mul(m, c.rrr); }";
  expect_doubles("a.hlsl", "half3x3 m;" + function);
  expect_doubles("a.hlsl", "static float3x3 m = (float3x3)0;" + function);
  EXPECT_TRUE(
      near(result_of("a.hlsl", "static float3x3 m = (float3x3)2.0;" + function), {8, 10, 0}, 0));
}

TEST_F(Reading, HlslRemainderKeepsTheDividendsSign) {
  for (const std::string remainder : {"fmod(c, 2.5)", "c % 2.5"}) {
    EXPECT_TRUE(near(result_of("a.hlsl", "float3 f(float3 c) { return " + remainder + "; }"),
                     {1, 2, -0.5}, 0));
  }
}

TEST_F(Reading, FusedMultiplyAdd) {
  expect_doubles("a.glsl",
                 "vec3 f(vec3 c) { precise vec3 d = c; c = fma(c, vec3(3.0), -d); return c; }");
}

TEST_F(Reading, AnyEncoding) {
  expect_doubles("a.glsl",
                 "\xEF\xBB\xBF#version 330\r\n// caf\xE9\r\n#define TWO \\\r\n 2.0\r\nvec3 f(vec3 "
                 "c) { return c * TWO; }");
  std::string wide = "\xFF\xFE";
  for (const char c : kPlain) wide += {c, '\0'};
  expect_doubles("A.GLSL", wide);
}

TEST_F(Reading, IncludesAndDefines) {
  const ScratchFolder library;
  library.write("k.h", "#pragma once\nconst float k = K;");
  folder_.write("a.h", "#ifndef A\n#define A\n#include \"b.h\"\n#include <k.h>\n#endif");
  folder_.write("b.h", "#ifndef B\n#define B\n#include \"a.h\"\n#include \".\\k.h\"\n#endif");
  expect_doubles("a.txt", "#include \"a.h\"\n#if ON\nvec3 f(vec3 c) { return c * k; }\n#endif",
                 {"", "glsl", {library.path()}, {"K=2.0", "ON"}});
  EXPECT_TRUE(notes_.empty());
  EXPECT_THAT(refusal([&] {
                result_of("a.glsl", kPlain, {"", "", {}, {"K=2\n#define J 3"}});
              }),
              HasSubstr("on one line"));
}

TEST_F(Reading, CodeBehindAnIf) {
  for (const auto& [condition, flags] :
       {std::pair{"#ifdef A\n", "-D A."},
        {"#if defined(A) && !defined(B) && C > 2\n", "-D A -D C=3."},
        {"#define FAST 2\n#if MODE == 0\n#elif MODE == FAST\n", "-D MODE=FAST."},
        {"#ifndef OFF\n#else\n", "-D OFF."}}) {
    expect_doubles("a.glsl", condition + kPlain + "#endif");
    EXPECT_THAT(notes_, testing::ElementsAre(HasSubstr(flags)));
  }
  expect_doubles("a.glsl", "#ifdef A\n#if B\n" + kPlain + "#endif\n#endif");
  EXPECT_THAT(refusal_of("a.glsl", "#if 0\n" + kPlain + "#endif"), HasSubstr("no function named"));
}

TEST_F(Reading, AHelperThatTheIncluderBrings) {
  const std::string text = "float3 f(float3 c) { return twice(c); }";
  EXPECT_THAT(refusal_of("a.hlsl", text),
              HasSubstr("If twice is in another file, name that with --include"));
  const std::string header =
      folder_.write("all.hlsl", "float3 twice(float3 c) { return c + c; }\n#include \"a.hlsl\"");
  expect_doubles("a.hlsl", text, {.first_files = {header}});
}

TEST_F(Reading, ANameThatEachPassDefines) {
  const auto pass = [](const std::string& factor, const std::string& function) {
    return "const float k = " + factor + ";\nvec3 g(vec3 c) { return c * k; }\nvec3 " + function +
           "(vec3 c) { return g(c); }\n";
  };
  expect_doubles("a.glsl", pass("1.0", "e") + pass("2.0", "f") + pass("3.0", "h"));
}

TEST_F(Reading, WhatIsBrokenBesideTheFunction) {
  expect_doubles("a.glsl", "void g() { if (true) {\n}\n" + kPlain);
  EXPECT_THAT(notes_, testing::ElementsAre(HasSubstr("a.glsl:1: '{' is never closed")));
  expect_doubles("a.glsl", kPlain + "vec4 f(vec4 c) { return oops; }");
  expect_doubles("a.glsl", "#define K 1.0\n#define K 2.0\nvec3 f(vec3 c) { return c * K; }");
}

TEST_F(Reading, ErrorsCarryTheUsersFileAndLine) {
  folder_.write("inner.h", "\n/* a\n b */\nfloat g(float x) { return oops; }");
  for (const auto& [name, type] : {std::pair{"a.glsl", "vec3"}, {"a.hlsl", "float3"}}) {
    const std::string head = fmt::format("#include \"inner.h\"\n\n{0} f({0} c) {{\n", type);
    EXPECT_THAT(refusal_of(name, head + "return c * g(c.x); }"),
                ContainsRegex("inner.h:4: .*oops"));
    EXPECT_THAT(refusal_of(name, head + "return c * nope; }"), ContainsRegex("a..lsl:4: .*nope"));
    EXPECT_THAT(refusal_of(name, head + "return c;"),
                ContainsRegex("a..lsl:3: '\\{' is never closed"));
    EXPECT_THAT(refusal_of(name, "\n#error stop here\n"), ContainsRegex("a..lsl:2: .*stop here"));
  }
  EXPECT_THAT(refusal_of("a.glsl", "vec3 ff(vec3 c) { return c; }"), HasSubstr("Did you mean ff?"));
  EXPECT_THAT(refusal_of("a.txt", "int x;"), HasSubstr("Pass --lang"));
}

TEST_F(Reading, ANameIsLookedUpAsCppDoes) {
  const std::string two = R"(
    namespace a { static const float k = 2; float3 g(float3 c) { return c * k; } }
    namespace b { static const float k = 3; float3 g(float3 c) { return c * k; }
      namespace a { float3 g(float3 c) { return 0; } } })";
  for (const char* user :
       {"float3 f(float3 c) { return a::g(c); }",
        "namespace a { float3 f(float3 c) { return g(c); } }",
        "namespace b { float3 f(float3 c) { return ::a::g(c) + a::g(c); } }",
        "namespace b::a { float3 f(float3 c) { return b::g(c) - c + g(c); } }",
        "using namespace a; float3 f(float3 c) { return g(c); }",
        "float3 g(float3 c) { return b::g(c) - c; } float3 f(float3 c) { return g(c); }",
        R"(struct S { float k; static float3 g(float3 c) { return a::g(c); } };
           float3 f(float3 c) { return S::g(c); })"})
    expect_doubles("a.hlsl", two + user);
  EXPECT_THAT(refusal_of("a.hlsl",
                         "namespace a { float3 g(float3 c) { return c; } } float3 f(float3 c) { "
                         "return z::g(c); }"),
              HasSubstr("'g' : no matching"));
  EXPECT_THAT(refusal_of("a.hlsl", "namespace a { " + kPlain + "} namespace b { " + kPlain + "}"),
              HasSubstr("Name one, as in a::f or b::f"));
}

TEST_F(Reading, WhatTheEngineWouldDefine) {
  expect_doubles("a.hlsl",
                 "MaterialFloat3 f(MaterialFloat3 c) { MaterialFloat k = 2; return c * k; }");
  EXPECT_THAT(notes_,
              testing::Contains("Nothing defines MaterialFloat3, so float3 stands in for it."));
  expect_doubles("a.glsl", "vec3 f(MEDIUMP vec3 c) { return c * round(M_PI - 1.0 + EPS); }");
  expect_doubles("a.hlsl", "#ifdef VULKAN\n#error\n#endif\nfloat3 f(float3 c) { return c * 2; }");
  expect_doubles("a.hlsl", "#define float3 vec3\nfloat3 f(float3 c) { return mat3(2.0) * c; }");
}

TEST_F(Reading, MacrosThatDoubleAreRefusedUnexpanded) {
  std::string plain = "#define A0 c\n";
  std::string nested = "c";
  for (int i = 1; i <= 40; ++i) {
    plain += fmt::format("#define A{0} A{1} + A{1}\n", i, i - 1);
    nested = fmt::format("TWICE({})", nested);
  }
  const std::string twice = "#define TWICE(x) (x + x)\n";
  for (const std::string& text : {plain + "vec3 f(vec3 c) { return A40; }",
                                  fmt::format("{}vec3 f(vec3 c) {{ return {}; }}", twice, nested)})
    EXPECT_THAT(refusal_of("a.glsl", text), HasSubstr("over the limit of 2,000,000 tokens"));
  expect_doubles("a.glsl", twice + "#define c c\nvec3 f(vec3 c) { return TWICE(TWICE(c)) / 2.0; }");
}

}  // namespace
}  // namespace hexcone::tests
