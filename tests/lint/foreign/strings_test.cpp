#include "lint/foreign/fixture.hpp"

namespace hexcone::tests {
namespace {

class Strings : public Reading {
 protected:
  void expect_on_line(int line, const std::string& name, const std::string& text) {
    expect_doubles(name, text);
    EXPECT_THAT(place_, testing::EndsWith(fmt::format("{}:{}", name, line)));
  }
};

TEST_F(Strings, CAndItsRelatives) {
  expect_on_line(4, "a.h",
                 "// \"\nchar q = '\"';\nauto s = R\"glsl(// )\"\n" + kPlain + ")glsl\";");
  expect_on_line(3, "a.cpp", R"(const char* s = "#version 330\n#define K 2.0\n"
    "uniform float unused;" /* "} */
    "vec3 f(vec3 c) { ret"
    "urn c * K; }";)");
  expect_on_line(4, "a.m",
                 "#import \"A.h\"\nNSString *const s = SHADER_STRING\n(\n" + kPlain + ");");
  expect_on_line(2, "a.mm",
                 "id s = @\"const float k = 2.0;\"\n@\"vec3 f(vec3 c) { return c * k; }\";");
  expect_on_line(2, "a.c", "const char* s = GLSL(330 core,\n" + kPlain + ");");
}

TEST_F(Strings, JavaScript) {
  expect_on_line(2, "a.js",
                 "export default \"// one\\n\\\nvec3 f(vec3 c) { return c * 2.0; }\\n\";");
  expect_on_line(
      3, "a.js",
      "s = ['#define K 2.0',\n'// a note',\n'vec3 f(vec3 c) { return c * K; }'].join('\\n');");
  expect_on_line(3, "a.ts", "// it's `\nconst s = `${common({a: 1})}\n" + kPlain + "`;");
  expect_on_line(3, "a.html",
                 "<p>It's</p>\n<script type=\"x-shader/x-fragment\">\n" + kPlain + "</script>");
  expect_on_line(3, "a.html", "<p>`</p><script>\ns = `\n" + kPlain + "`</script>");
}

TEST_F(Strings, OtherHosts) {
  expect_on_line(3, "a.py", "# it's\ns = \"\"\"\n" + kPlain + R"(""")");
  expect_on_line(2, "a.rs", "fn g<'a>() { r#\"\nfn f(c: vec3f) -> vec3f { return c * 2.0; }\"# }");
  expect_on_line(2, "a.cs", "s = @\"\nfloat3 f(float3 c) { return c * 2; }\";");
  expect_on_line(2, "a.lua", "s = [[\n" + kPlain + "]]");
  expect_on_line(3, "a.tres", "[resource]\ncode = \"shader_type spatial;\n" + kPlain + "\"");
}

TEST_F(Strings, EachIsAShaderOfItsOwn) {
  expect_on_line(2, "a.js",
                 "a = `vec3 g(vec3 c) { if (true) {`;\n"
                 "b = `fn f(c: vec3f) -> vec3f { return c + c; }`;");
}

TEST_F(Strings, WhatTheProgramPutsInIsNotGuessed) {
  for (const char* text : {"s = `vec3 f(vec3 c) { return ${sign} c; }`",
                           "s = 'vec3 f(vec3 c) { return ' + sign + 'c; }'"})
    EXPECT_THAT(refusal_of("a.js", text), HasSubstr("inserted_by_the_program"));
}

TEST(Pieces, AProgramsOwnCodeIsNoShader) {
  const std::string function = "float3 f(float3 c) { return c; }";
  EXPECT_THAT(foreign::shader_texts_in("a.cpp", function, false), testing::IsEmpty());
  EXPECT_THAT(foreign::shader_texts_in("a.h", "std::string s;\n" + function, false),
              testing::IsEmpty());
  EXPECT_THAT(foreign::shader_texts_in("a.h", function, false), testing::SizeIs(1));
}

}  // namespace
}  // namespace hexcone::tests
