#include "viewer/driving.hpp"

namespace hexcone::tests {
namespace {

class OwnShader : public Viewer {
 protected:
  void launch(const std::string& source, glm::ivec3 codes, Words more = {}) {
    more.insert(more.end(), {flat("in.png", codes), "--shader", folder.write("own.glsl", source)});
    desktop.launch(more);
  }
};

TEST_F(OwnShader, RunsWithTheLibraryReloadsOnSaveAndOutlivesAMistake) {
  launch("vec3 turn(vec3 c) { return hx_hsv_to_rgb(hx_rgb_to_hsv(c) + vec3(1. / 3., 0, 0)); }",
         {255, 0, 0});
  EXPECT_TRUE(shows(kAfter, {0, 255, 0}));
  EXPECT_TRUE(shows(kBefore, {255, 0, 0}));

  folder.write("own.glsl", "// one\nvec3 turn(vec3 c) {\n  return c * missing;\n}\n");
  says(AllOf(ContainsRegex("own.glsl:3: error[^\n]*missing"), HasSubstr("return c * missing;")));
  EXPECT_TRUE(shows(kAfter, {0, 255, 0}));
  std::filesystem::remove(folder / "own.glsl");
  says(Not(HasSubstr("own.glsl:3")));
  folder.write("own.glsl", "float turn(vec3 c) { return c.r; }");
  says(HasSubstr("defines no function like vec3 NAME(vec3 colour)"));

  std::filesystem::rename(folder.write("new", "vec3 half_of(vec3 c) { return 0.4 * c.gbr; }"),
                          folder / "own.glsl");
  EXPECT_TRUE(shows(kAfter, {0, 0, 102}));
  says(HasSubstr("Cost: 3 RDNA2 slots, no branches"));
}

TEST_F(OwnShader, MarksNaNAndSavesItAsBlack) {
  launch("vec3 unit(vec3 c) { return c / max(c.r, max(c.g, c.b)); }", {0, 0, 0});
  says(HasSubstr("NaN or infinity for 1 of 4096 test colours, such as #000."));
  desktop.act("mousemove 1100 500");
  copied("i", testing::StartsWith("NaN at 564, 340"));
  EXPECT_TRUE(eventually([&] {
    const image::Image screen = desktop.screen();
    return codes_at(screen, kAfter) + codes_at(screen, kAfter + glm::ivec2(4, 0)) ==
           glm::ivec3(0, 255, 255);
  }));
  desktop.act("key s");
  const std::string saved = desktop.viewer().folder() / "in-adjust.png";
  ASSERT_TRUE(eventually([&] { return std::filesystem::exists(saved); }));
  EXPECT_TRUE(same_pixels(open_picture(saved), flat_picture({600, 400}, {0, 0, 0})));
}

TEST_F(OwnShader, TakesItsPlaceAmongTheStepsAndIsNeverLeftOutOfAnExport) {
  launch("vec3 dim(vec3 c) { return 0.2 * c; }", glm::ivec3(255), {"--filter", "invert(1)"});
  EXPECT_TRUE(shows(kAfter, glm::ivec3(0)));
  click("shader/Before the steps");
  EXPECT_TRUE(shows(kAfter, glm::ivec3(204)));
  click("shader/Takes linear light");
  EXPECT_TRUE(shows(kAfter, glm::ivec3(255 - 124)));
  click("Copy shader");
  says(HasSubstr("own.glsl cannot be copied"));
  click("shader/on");
  EXPECT_TRUE(shows(kAfter, glm::ivec3(0)));
  copied("c", HasSubstr("hx_filter"));
}

TEST_F(OwnShader, MayBeAWholeFragmentShaderWithNamesLikeTheViewers) {
  launch(
      "\xEF\xBB\xBF#version 300 es\r\n#include \"hsv.glsl\"\r\nprecision highp float;\r\n"
      "#define at 0.4\r\n#define colour at\r\n"
      "in vec2 uv; layout(location = 0) out vec4 fragment; uniform sampler2D picture0;\r\n"
      "uniform float extent = 0.5;\r\n"
      "vec3 scene(const in highp vec3 c) { return c * colour; }\r\n"
      "vec3 look_up(vec3 c)\r\n{ return scene(c) * extent; }\r\n"
      "/* vec3 old(vec3 c) { */ vec3 pair(vec3 a, vec3 b) { return a; }\r\n"
      "void main() { fragment = vec4(look_up(texture(picture0, uv).rgb), 1); }",
      glm::ivec3(255));
  EXPECT_TRUE(shows(kAfter, glm::ivec3(51)));
  click("shader/function");
  desktop.type("scene\n");
  EXPECT_TRUE(shows(kAfter, glm::ivec3(102)));
}

TEST_F(OwnShader, ShowsWhatIsOutOfRangeAndSaysWhatItDoesNotDo) {
  launch(
      "uniform float gain = 3.0;\nvec3 hard(vec3 c) { return c * gain - 1.0; }\n"
      "vec3 grade(vec3 c, float k) { return k * c; }",
      glm::ivec3(51));
  says(HasSubstr("grade() takes more than a colour"));
  desktop.act("mousemove 1000 300");
  copied("i", HasSubstr("srgb: GPU -0.4000 -0.4000 -0.4000"));
  click("Clipped");
  EXPECT_TRUE(shows(kAfter, {255, 0, 255}));
  desktop.act("key s");
  const std::string saved = desktop.viewer().folder() / "in-adjust.png";
  ASSERT_TRUE(eventually([&] { return std::filesystem::exists(saved); }));
  EXPECT_TRUE(same_pixels(open_picture(saved), flat_picture({600, 400}, {0, 0, 0})));
}

TEST_F(OwnShader, CountsUniformsAsUnknown) {
  // As constants, these would leave nothing to compute.
  launch(
      "uniform sampler2D unread; uniform float a = 1.0, b = max(0.0, 1.0);\nuniform float d = "
      "1.0;\n"
      "vec4 fetch(vec2 at) { return texture(unread, at); }\n"
      "vec3 f(vec3 c) { return c * vec3(a, b, d); }",
      glm::ivec3(51));
  says(HasSubstr("Cost: 3 RDNA2 slots"));
  // Equal uniforms would cancel.
  folder.write("own.glsl",
               "uniform Look { float a; } look; uniform float b; uniform float d;\n"
               "#define TINT \\\n  vec3(b - d, look.a, 2.0)\nvec3 f(vec3 c) { return c * TINT; }");
  says(HasSubstr("Cost: 4 RDNA2 slots"));
  folder.write("own.glsl", "vec3 f(vec3 c) { return c * gl_FragCoord.x; }");
  says(HasSubstr("Cost: 3 RDNA2 slots"));
  folder.write("own.glsl", "vec3 f(vec3 c) { return dFdx(c); }");
  says(HasSubstr("The cost cannot be counted: 'dFdx'"));
}

TEST_F(OwnShader, FragCoordIsThePicturesPixelInTheWindowAndInTheFile) {
  launch("vec3 f(vec3 c) { return vec3(floor(gl_FragCoord.xy / 4.0) / 255.0, 0.0); }", kCyan);
  // That is pixel (464, 140) from the top, of 400 rows.
  EXPECT_TRUE(shows(kAfter, {116, 64, 0}));
  desktop.act("key s");
  const std::string saved = desktop.viewer().folder() / "in-adjust.png";
  ASSERT_TRUE(eventually([&] { return std::filesystem::exists(saved); }));
  EXPECT_EQ(codes_at(open_picture(saved), {464, 140}), glm::ivec3(116, 64, 0));
  click("Save LUT");
  says(HasSubstr("A LUT holds only colours, and own.glsl uses gl_FragCoord"));
}

TEST_F(OwnShader, OneThatReadsATextureIsRefusedAndTheViewerGoesOn) {
  launch("vec3 f(vec3 c) { return 0.2 * c; }", glm::ivec3(255));
  EXPECT_TRUE(shows(kAfter, glm::ivec3(51)));
  for (const char* type : {"sampler3D", "sampler2DArray", "usamplerCube"}) {
    folder.write("own.glsl", fmt::format("uniform {0} a_{0};\n"
                                         "vec3 f(vec3 c) {{ return vec3(texture(a_{0}, c)); }}",
                                         type));
    says(HasSubstr(fmt::format("f() reads the texture a_{}.", type)));
    EXPECT_TRUE(shows(kAfter, glm::ivec3(51)));
  }
}

TEST_F(OwnShader, IsBakedIntoALutWithTheSteps) {
  launch("vec3 dim(vec3 c) { return 0.2 * c.gbr; }", glm::ivec3(255),
         {"--filter", "invert(1)", "--from", "linear"});
  click("Save LUT");
  says(HasSubstr("It takes linear and gives srgb"));
  const std::string cube = read_file(desktop.viewer().folder() / "in.cube", 1 << 24).substr(0, 300);
  EXPECT_THAT(cube, HasSubstr("# dim() of own.glsl, on encoded sRGB, after any other steps\n"));
  // The second point is a red of 1/32, which IEC 61966-2-1 encodes as 0.193947.
  EXPECT_THAT(
      cube,
      ContainsRegex("LUT_3D_SIZE 33\n0.20000. 0.20000. 0.20000.\n0.20000. 0.20000. 0.16121.\n"));
}

TEST_F(OwnShader, AFileThatIsNotThereIsRefused) {
  const Outcome outcome = desktop.run({HEXCONE_PROGRAM, "view", "--shader", folder / "no.glsl"});
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.err, HasSubstr("no.glsl"));
}

}  // namespace
}  // namespace hexcone::tests
