#include <fmt/ranges.h>

#include <regex>

#include "helpers/expect.hpp"
#include "helpers/library.hpp"
#include "helpers/scratch_folder.hpp"
#include "library/languages/writer.hpp"
#include "lint/file.hpp"
#include "lint/judge.hpp"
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
    for (Function& it : results.functions) {
      weigh(it, {});
      std::erase_if(it.findings,
                    [](const Finding& finding) { return finding.rule == "cheaper-form"; });
    }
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
  expect_sound(replaced(kToHsv, "fract(sixths / 6.0)", "sixths / 6.0"), "rgb_to_hsv", "signed hue");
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
    vec3 lit(vec3 albedo, float cosine) { return albedo * cosine; }
    vec3 weights(vec3 n) { n = abs(n) + 1e-5; return n / (n.x + n.y + n.z); }
    float safe_divide(float a, float b) { return b != 0.0 ? a / b : 0.0; }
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

TEST_F(Lint, FindsAWrongChannelOfAVariable) {
  EXPECT_THAT(finding_in(R"(vec3 f(vec3 e) {
    vec3 low = e / 12.92, high = pow(abs(e + 0.055) / 1.055, vec3(2.4));
    return vec3(e.r > 0.04045 ? high.r : low.r, e.g > 0.04045 ? high.g : low.g, e.b > 0.04045 ? high.g : low.b); })"),
              ContainsRegex("^error.*the wrong channel of a variable"));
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

TEST_F(Lint, Fp16IsAWarningOnlyWhereTheTypesAllowIt) {
  const std::string text =
      "vec3 f(vec3 v) { return vec3(v.xy / max(v.x + v.y + v.z, 1e-9), v.y); }";
  EXPECT_THAT(finding_in("mediump " + text), ContainsRegex("^warning fp16 xyz_to_xyy: gives NaN"));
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

TEST_F(Lint, KnowsLumaAndAToneMapWithItsEncode) {
  const std::string luma = "float f(vec3 c) { return dot(c, vec3(0.299, 0.587, 0.114)); }";
  expect_sound(luma, "luma_601");
  expect_sound(replaced(luma, "0.299, 0.587, 0.114", "0.3, 0.59, 0.11"), "luma_601");
  EXPECT_THAT(finding_in(replaced(luma, "0.299, 0.587", "0.587, 0.299")),
              ContainsRegex("^error.*swapped"));
  EXPECT_THAT(finding_in(replaced(luma, "0.114", "0.144")),
              ContainsRegex("wrong-result.*0.144 should be about 0.114"));
  EXPECT_THAT(finding_in(around("tonemap_aces_narkowicz", "pow(g(c), vec3(1.0 / 2.2))")),
              ContainsRegex("^note approximation tonemap_aces_narkowicz_encoded"));
}

TEST_F(Lint, TriesEachValueOfAFlag) {
  const std::vector<Function> found = functions_in(R"(
    const int VIDEO = 3;
    float f(int curve, float e) {
      switch (curve) {
        case 1: return e > 0.04045 ? pow((e + 0.055) / 1.055, 2.4) : e / 12.92;
        case VIDEO: return e > 0.081 ? pow((e + 0.099) / 1.099, 1.0 / 0.54) : e / 4.5;
      }
      return e;
    })");
  ASSERT_EQ(found.size(), 2);
  EXPECT_THAT(found[0].conventions, ElementsAre("curve = 1"));
  EXPECT_THAT(found[0].findings, IsEmpty());
  EXPECT_THAT(found[1].conventions, ElementsAre("curve = VIDEO"));
  EXPECT_EQ(found[1].findings.at(0).severity, Severity::Error);
  EXPECT_THAT(finding_in(replaced(replaced(kDecode, "float e", "float e, bool fast"), "2.4",
                                  "fast ? 2.0 : 2.4")),
              ContainsRegex("^error"));
}

TEST_F(Lint, ReadsAStructuresFields) {
  const std::string from =
      "struct Hsv { float h; vec2 sv; };\n" +
      replaced(kFromHsv, "(vec3 v) {", "(Hsv it) { vec3 v = vec3(it.h, it.sv);");
  expect_sound(from, "hsv_to_rgb");
  EXPECT_THAT(finding_in(replaced(from, "vec3(rise, 0, 1)", "vec3(1, 0, 1)")),
              ContainsRegex("^error"));
  expect_sound("struct Y { float y, cb, cr; };\n" + called("g", kToYcbcr) +
                   "Y f(vec3 c) { vec3 v = g(c); return Y(v.x, v.y, v.z); }",
               "rgb_to_ycbcr709");
}

TEST_F(Lint, TriesAnotherFloatAtOne) {
  const std::string overlay = R"(vec3 f(vec2 uv, vec3 a, vec3 b, float opacity) {
    return mix(a, mix(2.0 * a * b, 1.0 - 2.0 * (1.0 - a) * (1.0 - b), step(0.5, a)), opacity); })";
  expect_sound(called("blend_overlay", overlay), "blend_overlay", "opacity = 1");
  // Here only the file is named for the mode.
  EXPECT_THAT(finding_in(replaced(overlay, "1.0 - 2.0", "2.0"), "overlay.frag"),
              ContainsRegex("^error wrong-result blend_overlay"));
  EXPECT_THAT(
      finding_in(
          "float to_pq(float l, float white) { float p = pow(abs(l) * white / 1e4, 0.1593017578);"
          "return pow((0.8359375 + 18.8515625 * p) / (1.0 + 18.8675 * p), 78.84375); }"),
      ContainsRegex("^error wrong-result linear_to_pq.*18.8675 should be"));
  // An epsilon of 1 is our choice, and not its fault.
  EXPECT_THAT(
      functions_in(
          "vec3 xyz_to_xyy(vec3 v, float e) { return vec3(v.xy / (v.x + v.y + v.z + e), v.y); }"),
      IsEmpty());
}

TEST_F(Lint, AlphaIsPartOfAConversion) {
  const std::string each =
      "T f(T e) { return mix(e / 12.92, pow(abs(e + 0.055) / 1.055, T(2.4)), step(0.04045, e)); "
      "}\n";
  const auto of = [&](const char* type) { return std::regex_replace(each, std::regex("T"), type); };
  EXPECT_THAT(finding_in(of("vec4")),
              ContainsRegex("^error alpha srgb_to_linear: changes alpha, by 73 codes"));
  // Then its four numbers need not be a colour.
  EXPECT_EQ(finding_in(of("vec2") + of("vec4")), "none");
  const Function right = last_in(of("vec3") + "vec4 g(vec4 c) { return vec4(f(c.rgb), c.a); }");
  EXPECT_THAT(right.findings, IsEmpty());
  EXPECT_THAT(right.tried, Contains("alpha"));
}

TEST_F(Lint, AlphaThatIsLostIsNotSound) {
  const auto with_alpha = [&](const std::string& alpha) {
    return finding_in(kDecode +
                      std::string("vec4 g(vec4 c) { return vec4(f(c.r), f(c.g), f(c.b), ") + alpha +
                      "); }");
  };
  EXPECT_THAT(with_alpha("c.g"), ContainsRegex("^warning alpha .*stands in its place"));
  EXPECT_THAT(with_alpha("0.0"), ContainsRegex("^warning alpha .*is never set"));
  EXPECT_THAT(with_alpha("0.3 * c.g + 0.1"), ContainsRegex("^note alpha"));
  EXPECT_EQ(with_alpha("1.0"), "none");
}

TEST_F(Lint, NamesAVariableThatNoBranchSets) {
  EXPECT_THAT(finding_in(R"(vec3 rgb_to_hsv(vec3 c) {
    float v = max(c.r, max(c.g, c.b)), d = v - min(c.r, min(c.g, c.b));
    float h;
    if (d > 0.0)
      h = v == c.r ? (c.g - c.b) / d : v == c.g ? 2.0 + (c.b - c.r) / d : 4.0 + (c.r - c.g) / d;
    return vec3(fract(h / 6.0), v > 0.0 ? d / v : 0.0, v);
  })"),
              HasSubstr("no branch sets h"));
}

TEST_F(Lint, OnePowerOfOneFloatGetsNoWarningWithoutAName) {
  EXPECT_THAT(last_in("float to_linear(float x) { return pow(x, 2.2); }").findings,
              Contains(testing::Field(&lint::Finding::rule, "negative-input")));
  EXPECT_THAT(last_in("float rim(float x) { return pow(x, 2.2); }").findings,
              testing::ElementsAre(testing::Field(&lint::Finding::rule, "approximation")));
}

TEST_F(Lint, AConversionWithADiscardOrAUniformIsNotPassedOver) {
  const ScratchFolder home;
  const std::string head = "float srgb_to_linear(float e) { ";
  const std::string tail =
      "return mix(e / 12.92, pow((e + 0.055) / 1.055, 2.4), step(0.04045, e)); }";
  EXPECT_THAT(
      run_hexcone({"lint", home.write("a.frag", head + "if (e > 9.0) discard; " + tail)}).out,
      HasSubstr("it discards pixels"));
  EXPECT_THAT(finding_in("uniform bool is_raw; " + head + "if (is_raw) return e; " + tail),
              HasSubstr("negative-input"));
}

TEST_F(Lint, LightBeyondZeroAndOne) {
  const std::string aces =
      "float f(float x) { return min(x * (2.51 * x + 0.03) / (x * (2.43 * x + 0.59) + 0.14), 1.0); "
      "}";
  EXPECT_THAT(finding_in(aces), ContainsRegex("^warning negative-input.*comes out bright"));
  const std::string guarded = replaced(aces, "return", "x = max(x, 0.0); return");
  EXPECT_THAT(finding_in("precision mediump float;" + guarded),
              ContainsRegex("^warning fp16.*on bright light"));
  EXPECT_EQ(finding_in("precision mediump float;" +
                       replaced(guarded, "max(x, 0.0)", "clamp(x, 0.0, 8.0)")),
            "none");
  EXPECT_THAT(
      finding_in("float f(float l) { l = abs(l); float up = ceil(l - 0.0031308);"
                 "return (1.0 - up) * 12.92 * l + up * (1.055 * pow(l, 1.0 / 2.4) - 0.055); }"),
      ContainsRegex("^warning hdr-input.*comes out darker"));
}

TEST_F(Lint, ASlipIsNoApproximation) {
  EXPECT_THAT(finding_in("float f(float l) { l = abs(l); return l < -0.0031308 ? 12.92 * l : 1.055 "
                         "* pow(l, 1.0 / 2.4) - 0.055; }"),
              ContainsRegex("^warning wrong-result linear_to_srgb"));
  EXPECT_THAT(finding_in(R"(float f(float b, float s) {
    float lift = s > 0.25 ? sqrt(b) : b * (4.0 + b * (16.0 * b - 12.0));
    return b + (2.0 * s - 1.0) * (s > 0.5 ? lift - b : b - b * b); })"),
              ContainsRegex("^error.*17 codes.*reads its second colour, where the first is meant"));
}

TEST_F(Lint, AnotherStandardOrAFormatOfItsOwnIsNoFault) {
  const std::string jz =
      "float f(float l) { float p = pow(abs(l), 0.1593017578);"
      "return pow((0.8359375 + 18.8515625 * p) / (1.0 + 18.6875 * p), 1.7 * 2523.0 / 32.0); }";
  EXPECT_THAT(functions_in(jz), IsEmpty());
  EXPECT_THAT(finding_in(called("linear_to_pq", jz)), ContainsRegex("^error"));
  const std::string pack = R"(vec4 encode_rgbe(vec3 c) {
    float e = floor(log2(max(max(c.r, c.g), max(c.b, 1e-4))));
    return vec4(c * exp2(-e) * (128.0 / 255.0), (e + 100.0) / 255.0); })";
  EXPECT_THAT(finding_in(pack), ContainsRegex("^error"));
  EXPECT_THAT(
      finding_in(
          "vec3 g(vec4 p) { return p.rgb * (255.0 / 128.0) * exp2(255.0 * p.a - 100.0); }\n" +
          pack),
      ContainsRegex("^note approximation.*a format of its own"));
}

TEST_F(Lint, ReadsMoreOfAName) {
  EXPECT_THAT(finding_in("vec3 blendDifference(vec3 a, vec3 b) { return max(a - b, 0.0); }"),
              ContainsRegex("^error wrong-result blend_difference"));
  EXPECT_THAT(
      finding_in(
          "vec3 YuvFullRangeToRgb(vec3 v) { v -= vec3(0.0625, 0.5, 0.5); "
          "return v.x + vec3(1.402 * v.z, -0.344136 * v.y - 0.714136 * v.z, 1.772 * v.y); }"),
      ContainsRegex("^error.*a term of -0.0625 that does not belong"));
  const std::string oklab = around("linear_to_oklab", "g(c)");
  EXPECT_THAT(finding_in(called("srgb_to_oklab", oklab)),
              ContainsRegex("^warning misnamed.*takes linear light"));
  EXPECT_EQ(finding_in(called("linear_srgb_to_oklab", oklab)), "none");
  EXPECT_EQ(finding_in(called("srgb_to_xyz", around("linear_to_xyz", "g(c)"))), "none");
  EXPECT_THAT(finding_in("namespace srgb { " + called("Encode", kDecode) + "}", "a.hlsl"),
              ContainsRegex("^warning misnamed.*the other way"));
}

TEST_F(Lint, FindsWhatAMacroMakesOrAnAnnotationTurnsOn) {
  const std::string wrong = replaced(kDecode, "2.4", "2.0");
  EXPECT_THAT(finding_in("#define CURVE(f) " + wrong + "CURVE(decode)"), ContainsRegex("^error"));
  EXPECT_THAT(finding_in("#if FAST\n" + wrong + "#endif\nPERMUTATION(FAST=1)\nvoid main() {}"),
              ContainsRegex("^error"));
}

TEST_F(Lint, NamesItsStandIns) {
  const Function found = last_in(
      replaced(replaced(kToHsv, "max(top, spread)", "(top + K_EPSILON)"), "+ 4.0", "+ 3.0"));
  EXPECT_THAT(found.stand_ins, ElementsAre("K_EPSILON=1e-6"));
  EXPECT_EQ(found.findings.at(0).severity, Severity::Error);
}

}  // namespace
}  // namespace hexcone::tests
