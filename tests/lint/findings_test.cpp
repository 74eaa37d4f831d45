#include <fmt/ranges.h>

#include "helpers/expect.hpp"
#include "helpers/library.hpp"
#include "helpers/scratch_folder.hpp"
#include "library/languages/writer.hpp"
#include "lint/file.hpp"
#include "lint/shaders.hpp"

namespace hexcone::tests {
namespace {

using lint::Finding;
using lint::Function;
using lint::Severity;
using testing::Contains;
using testing::ElementsAre;
using testing::IsEmpty;

class Lint : public testing::Test {
 protected:
  std::vector<Function> functions_in(const std::string& text, const std::string& name = "a.glsl") {
    const std::vector<lint::FoundFile> files{{folder_.write(name, text)}};
    lint::Results results = lint::FileLinter(files, {}).lint(files[0], [] {});
    for (const lint::NotRun& it : results.not_run) ADD_FAILURE() << it.cause;
    for (Function& it : results.functions)
      std::erase_if(it.findings,
                    [](const Finding& finding) { return finding.rule == "cheaper-form"; });
    return results.functions;
  }

  // The text's last function.
  Function last_in(const std::string& text, const std::string& name = "a.glsl") {
    const std::vector<Function> all = functions_in(text, name);
    if (all.empty()) throw std::runtime_error("nothing was recognised in " + text);
    return all.back();
  }

  void expect_sound(const std::string& text, const std::string& conversion,
                    const std::string& convention = "") {
    const Function found = last_in(text);
    EXPECT_EQ(found.conversion, conversion) << text;
    EXPECT_EQ(fmt::to_string(fmt::join(found.conventions, "; ")), convention) << text;
    for (const Finding& it : found.findings)
      EXPECT_EQ(it.severity, Severity::Note) << it.what << text;
  }

  // The worst finding, as one line.
  std::string finding_in(const std::string& text, const std::string& name = "a.glsl") {
    const Function found = last_in(text, name);
    if (found.findings.empty()) return "none";
    const Finding it = std::ranges::max(found.findings, {}, &Finding::severity);
    return fmt::format("{} {} {}: {} | {} | {}", lint::name_of(it.severity), it.rule,
                       found.conversion, it.what, it.example.sentence(), it.cause);
  }

  // The library's function as g, and f, which gives the expression of c.
  static std::string around(const std::string& name, const std::string& expression) {
    return replaced(
               write_snippet(library(), {&library().function(name)}, languages::Language::Glsl),
               "hx_" + name + "(", "g(") +
           "vec3 f(vec3 c) { return " + expression + "; }";
  }

  static std::string called(const std::string& name, const std::string& text) {
    return replaced(text, " f(", " " + name + "(");
  }

 private:
  ScratchFolder folder_;
};

TEST_F(Lint, RightFunctionsHaveNoFinding) {
  for (const std::string& text : {kToHsv, kFromHsv, kDecode, kToYcbcr})
    EXPECT_EQ(finding_in(text), "none");
  EXPECT_EQ(finding_in("#define c textureColor\n" + kToHsv), "none");
  // It is wrong only at 1e-10, where no colour is.
  EXPECT_EQ(finding_in(replaced(kToHsv, "max(top, spread)", "(abs(top) + 1e-10)")), "none");
}

TEST_F(Lint, NamesTheConventions) {
  expect_sound(replaced(kToHsv, "fract(sixths / 6.0)", "360.0 * fract(sixths / 6.0)"), "rgb_to_hsv",
               "hue in degrees");
  expect_sound(replaced(kToHsv, "fract(sixths / 6.0)", "sixths / 6.0"), "rgb_to_hsv",
               "hue may be negative");
  expect_sound(replaced(kFromHsv, "(v.x)", "(v.x / 6.2831853)"), "hsv_to_rgb", "hue in radians");
  expect_sound(replaced(kToYcbcr, " + 128.0 / 255.0", ""), "rgb_to_ycbcr709",
               "chroma centred on zero");
  expect_sound(replaced(kToYcbcr, "255.0)", "255.0).xzy"), "rgb_to_ycbcr709",
               "channels in the order luma, Cr, Cb");
  expect_sound(around("rgb_to_hsl", "g(c.bgr)"), "rgb_to_hsl",
               "channels in the order blue, green, red");
  expect_sound(around("rgb_to_ycbcr601", "255.0 * g(c / 255.0)"), "rgb_to_ycbcr601",
               "values to 255");
  expect_sound(around("xyz_to_lab_d65", "g(0.01 * c)"), "xyz_to_lab_d65", "XYZ to 100");
  expect_sound(replaced(around("lab_d65_to_xyz", "g(c * vec3(100, 127, 127))"), " f(", " lab2xyz("),
               "lab_d65_to_xyz", "lightness to 1, and a and b over 127");
  expect_sound(around("pq_to_linear", "1e4 * g(c)"), "pq_to_linear", "light in nits");
  expect_sound(around("linear_to_pq", "g(c * 0.0203)"), "linear_to_pq",
               "light in units of 203 nits");
  expect_sound(around("tonemap_aces_narkowicz", "g(0.5 * c)"), "tonemap_aces_narkowicz",
               "light at 2 times our scale");
}

TEST_F(Lint, KnowsARouteOfSeveralSteps) {
  const Function found = last_in(kDecode.substr(0, 6) + "d" + kDecode.substr(7) +
                                 around("linear_to_oklab", "g(vec3(d(c.r), d(c.g), d(c.b)))"));
  EXPECT_EQ(found.conversion, "srgb_to_oklab");
  EXPECT_EQ(found.replacement, "hexcone snippet --from srgb --to oklab --lang glsl");
}

TEST_F(Lint, LeavesOtherFunctionsAlone) {
  EXPECT_THAT(functions_in(R"(
    vec3 same(vec3 c) { return clamp(c, 0.0, 1.0); }
    vec3 tint(vec3 c) { return c * vec3(1.0, 0.9, 1.0); }
    vec3 project(vec4 p) { return p.xyz / p.w; }
    float least(float a, float b) { return min(a, b); }
    float square(float x) { return x * x; }
    float fresnel(float x) { return pow(1.0 - x, 5.0); }
    vec3 over(vec3 a, vec3 b) { return b; }
    vec3 hash(vec3 p) { return fract(sin(p.yzx * 91.7 + p) * 4375.85); }
    vec3 pastel(float t) { return 0.2 + 0.8 * clamp(abs(fract(t + vec3(3, 2, 1) / 3.0) * 6.0 - 3.0) - 1.0, 0.0, 1.0); }
    float ball(vec3 p) { return length(p) - 1.0; }
    vec3 rgb2hsi(vec3 c) { return vec3(c.r, c.g - c.b, (c.r + c.g + c.b) / 3.0); })"),
              IsEmpty());
}

TEST_F(Lint, AUseOfAConversionIsNoBrokenOne) {
  for (const char* use : {"g(c) * vec3(1, 2, 2)", "g(c * c)", "g(c.grb)"})
    EXPECT_EQ(last_in(around("linear_to_oklab", use)).name, "g") << use;
}

TEST_F(Lint, ErrorsNameTheInputAndTheCause) {
  EXPECT_THAT(
      finding_in(replaced(kToHsv, "if (spread == 0.0) return vec3(0.0, 0.0, top);", "")),
      ContainsRegex(
          R"(^error not-finite rgb_to_hsv: gives NaN .*which is white, it gives \(NaN, 0, 1\).*divides by 0)"));
  EXPECT_THAT(finding_in(replaced(kDecode, "2.4", "2.2")),
              ContainsRegex("^error wrong-result srgb_to_linear: is up to 8.6 codes off.*constant "
                            "2.2 should be about 2.4$"));
  EXPECT_THAT(finding_in(replaced(kDecode, "0.04045", "0.4045")),
              ContainsRegex("^error.*threshold 0.4045 is too high"));
  EXPECT_THAT(finding_in(replaced(kToYcbcr, "(c.b - y)", "(c.g - y)")),
              ContainsRegex("^error.*reads the second channel.*the third is meant"));
  EXPECT_THAT(finding_in(replaced(kFromHsv, "vec3(rise, 0, 1)", "vec3(1.0 - rise, 0, 1)")),
              ContainsRegex("^error wrong-result hsv_to_rgb"));
  EXPECT_THAT(finding_in(replaced(kFromHsv, "[sector]", "[sector].grb")),
              ContainsRegex("^error.*swapped: they are green, red, blue"));
  EXPECT_THAT(
      finding_in(
          "float3 f(float3 c) { return mul(c, float3x3(3.24097, -1.537383, -0.498611, -0.969244, "
          "1.875968, 0.041555, 0.05563, -0.203977, 1.056972)); }",
          "a.hlsl"),
      ContainsRegex("^error wrong-result xyz_to_linear:.*white comes out coloured.*transposed"));
}

TEST_F(Lint, ANameLetsSmallerEvidenceCount) {
  EXPECT_THAT(finding_in("vec3 yuv2rgb(float y, vec2 uv) { uv -= 0.5; return y + vec3(1.402 * "
                         "uv.y, -0.714 * uv.x - 0.344 * uv.y, 1.772 * uv.x); }"),
              ContainsRegex("^error wrong-result ycbcr601_to_rgb.*fault is in its green"));
  EXPECT_THAT(
      finding_in("float ToST2084(float nits) { float p = pow(nits / 10000.0, 0.1593017578125);"
                 "return pow((0.8359375 + 18.6875 * p) / (1.0 + 18.8515625 * p), 78.84375); }"),
      ContainsRegex("^error wrong-result linear_to_pq"));
  EXPECT_THAT(finding_in("vec3 RGBtoYUV(vec3 c) { float y = dot(c, vec3(0.299, 0.857, 0.114)); "
                         "return vec3(y, 0.492 * (c.b - y), 0.877 * (c.r - y)); }"),
              ContainsRegex("^error.*0.857 should be about 0.587"));
  const std::string hard_light =
      "(float A, float B) { return B < 0.5 ? 2.0 * A * B : 1.0 - 2.0 * (1.0 - A) * (1.0 - B); }";
  EXPECT_THAT(finding_in("#define A base\nfloat Overlay" + hard_light),
              ContainsRegex("^error.*than their names say"));
  EXPECT_EQ(finding_in("#define B base\nfloat Overlay" + hard_light), "none");
}

TEST_F(Lint, TheNameDecidesWhetherAnOrderIsMeant) {
  const std::string swapped = replaced(kToYcbcr, "255.0)", "255.0).xzy");
  EXPECT_EQ(finding_in(called("rgb2ycrcb", swapped)), "none");
  EXPECT_THAT(finding_in(called("rgb2ycbcr", swapped)), ContainsRegex("^error.*swapped"));
}

TEST_F(Lint, ANameIsOnlyAHint) {
  EXPECT_THAT(finding_in(called("rgb2hsl", kToHsv)), ContainsRegex("^note misnamed rgb_to_hsv"));
  EXPECT_THAT(finding_in(called("linear_to_srgb", kDecode)),
              ContainsRegex("^warning misnamed.*the other way"));
  // Other primaries.
  EXPECT_THAT(
      finding_in(
          "vec3 rgb2xyz(vec3 c) { return c * mat3(.49, .31, .2, .177, .812, .011, 0, .01, .99); }"),
      ContainsRegex("^note misnamed :"));
}

TEST_F(Lint, Warnings) {
  EXPECT_THAT(finding_in(replaced(kDecode, "12.92", "9.0")),
              ContainsRegex("^warning wrong-result.*3.9 codes off.*9 should be about 12.92"));
  EXPECT_THAT(finding_in("float f(float e) { return mix(e / 12.92, pow((e + 0.055) / 1.055, 2.4), "
                         "step(0.04045, e)); }"),
              ContainsRegex("^warning negative-input.*NaN below -0.055 .*does not discard it"));
  EXPECT_THAT(finding_in(replaced(kFromHsv, "int(t) % 6", "min(int(t), 5)")),
              ContainsRegex("^warning end-of-hue.*just under 0"));
  const std::string hsl =
      replaced(kToHsv, "spread / max(top, spread), top)", "spread / ROOM, top - 0.5 * spread)");
  EXPECT_THAT(finding_in(replaced(hsl, "ROOM", "(1.0 - abs(2.0 * top - spread - 1.0))")),
              ContainsRegex("^warning hdr-input.*gives infinity"));
  EXPECT_THAT(finding_in("vec4 f(vec3 c) { float k = 1.0 - max(c.r, max(c.g, c.b)); return "
                         "vec4((1.0 - k - c) / (1.0 - k + 1e-9), k); }"),
              ContainsRegex("^warning loose-arithmetic.*reorders a sum"));
}

TEST_F(Lint, Fp16IsAWarningOnlyWhereItCanHappen) {
  const std::string text =
      "vec3 f(vec3 v) { return vec3(v.xy / max(v.x + v.y + v.z, 1e-9), v.y); }";
  EXPECT_THAT(finding_in(text), ContainsRegex("^warning fp16 xyz_to_xyy: gives NaN"));
  EXPECT_THAT(finding_in("#define vec3 half3\n" + text, "a.hlsl"), ContainsRegex("^warning fp16"));
  EXPECT_THAT(finding_in("#define vec3 float3\n" + text, "a.hlsl"), ContainsRegex("^note fp16"));
}

TEST_F(Lint, KnownApproximationsAreNotes) {
  EXPECT_THAT(finding_in("float f(float e) { return pow(abs(e), 2.2); }"),
              ContainsRegex("^note approximation.*8.5 codes.*gamma of 2.2"));
  EXPECT_THAT(finding_in("float toLinear(float e) { return e * e; }"),
              ContainsRegex("^note approximation.*gamma of 2$"));
  EXPECT_THAT(finding_in(replaced(kFromHsv, "pure[sector]", "smoothstep(0.0, 1.0, pure[sector])")),
              ContainsRegex("^note approximation hsv_to_rgb"));
  // One that only starts out as a known one.
  EXPECT_THAT(finding_in("float f(float e) { return e < 0.02 ? 0.1 : pow(e, 2.2); }"),
              ContainsRegex("^error"));
}

TEST_F(Lint, AMacrosVariantIsItsOwnEntry) {
  const std::vector<Function> found =
      functions_in("#ifdef FAST\n#define POWER 2.0\n#else\n#define POWER 2.4\n#endif\n" +
                   replaced(kDecode, "2.4", "POWER"));
  ASSERT_EQ(found.size(), 2);
  EXPECT_THAT(found[0].findings, IsEmpty());
  EXPECT_THAT(found[1].macros, ElementsAre("FAST"));
  EXPECT_THAT(found[1].findings, Contains(testing::Field(&Finding::severity, Severity::Error)));
}

}  // namespace
}  // namespace hexcone::tests
