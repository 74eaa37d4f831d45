#include <fmt/format.h>

#include <filesystem>

#include "base/files.hpp"
#include "helpers/expect.hpp"
#include "helpers/library.hpp"
#include "helpers/scratch_folder.hpp"
#include "library/languages/writer.hpp"
#include "lint/linting.hpp"
#include "lint/shaders.hpp"

// `lint --diff`, by way of git itself.
namespace hexcone::tests {
namespace {

class Diff : public testing::Test {
 protected:
  Outcome diff(Words more = {}) const {
    more.insert(more.begin(),
                {"env", "-C", folder_.path(), HEXCONE_PROGRAM, "lint", ".", "--diff"});
    return run(more);
  }

  // The file with the patch applied, which must then have no fault.
  std::string mended(const std::string& name, const std::string& text) {
    const std::string path = folder_.write(name, text);
    const Outcome patch = diff();
    EXPECT_EQ(read_file(path), text);
    const Outcome applied = run({"git", "-C", folder_.path(), "apply"}, {}, patch.out);
    EXPECT_EQ(applied.status, 0) << patch.err << patch.out << applied.err;
    after_ = lint_report(path, {"--fail-on", "warning"});
    EXPECT_EQ(after_["passed"], true) << after_ << patch.out;
    std::string now = read_file(path);
    std::filesystem::remove(path);
    return now;
  }

  std::string refusal_of(const std::string& name, const std::string& text) {
    const std::string path = folder_.write(name, text);
    const Outcome patch = diff();
    EXPECT_EQ(patch.out, "");
    std::filesystem::remove(path);
    return patch.err;
  }

  const ScratchFolder folder_;
  const std::string wrong_ = replaced(kDecode, "2.4", "2.0");
  Json after_;
};

TEST_F(Diff, KeepsTheNameTheSignatureAndTheUnits) {
  const std::string text = mended("a.glsl",
                                  "vec3 lab2lch(in vec3 lab) {\n\treturn vec3(lab.x, "
                                  "length(lab.yz), degrees(atan(lab.z, lab.y)));\n}\n");
  EXPECT_THAT(text, testing::StartsWith("vec3 lab2lch(in vec3 lab) {\n\t/* "));
  EXPECT_EQ(after_["functions"][0]["conventions"], Json::array({"hue in degrees", "signed hue"}));

  mended("a.glsl",
         replaced(replaced(kFromHsv, "(vec3 v) {",
                           "(float h, float s, float b) { vec3 v = vec3(h / 360.0, s, b);"),
                  "int(t) % 6", "min(int(t), 5)"));
  EXPECT_EQ(after_["functions"][0]["conventions"], Json::array({"hue in degrees"}));
  mended("a.glsl", replaced(replaced(kToYcbcr, " + 128.0 / 255.0)", ").xzy"), "1.8556", "1.5856"));
  EXPECT_EQ(after_["functions"][0]["conventions"],
            Json::array({"chroma centred on zero", "channels in the order luma, Cr, Cb"}));
}

TEST_F(Diff, KeepsAlphaAClampAndAGamma) {
  EXPECT_THAT(mended("a.glsl",
                     "vec4 f(vec4 e) { return mix(e / 12.92, pow(abs(e + 0.055) / 1.055, "
                     "vec4(2.4)), step(0.04045, e)); }"),
              HasSubstr(", e.w);"));
  EXPECT_THAT(mended("a.glsl", replaced(wrong_, "return", "e = clamp(e, 0.0, 1.0); return")),
              HasSubstr(", 0.0, 1.0)"));
  mended("a.hlsl", "void Encode(float3 In, out float3 Out) { Out = pow(In, 1.0 / 2.2); }");
  EXPECT_EQ(after_["functions"][0]["findings"][0]["cause"], "it is a plain gamma of 2.2");
}

TEST_F(Diff, WritesTheFilesLanguage) {
  EXPECT_THAT(mended("a.wgsl",
                     "fn f(x: vec3h) -> vec3h { return x / (1.0 + x); } fn reinhard(c: vec3h) -> "
                     "vec3h { return c / (1.0 + c); }"),
              AllOf(HasSubstr("vec3f(c)"), HasSubstr("return vec3h(")));
  EXPECT_THAT(mended("a.metal", "half3 reinhard(half3 c) { return c / (1.0h + c); }"),
              AllOf(HasSubstr("0.25f"), HasSubstr("return half3(")));
  EXPECT_THAT(mended("a.gdshader", wrong_), HasSubstr("curved_hx"));
  EXPECT_THAT(mended("a.js", "const s = `\n" + wrong_ + "`;\n"), testing::EndsWith("}\n`;\n"));
}

TEST_F(Diff, MendsEveryFunctionOfOneArgument) {
  // A slip that every function has room for: NaN on its brightest inputs, and no other change.
  std::size_t count = 0;
  for (const catalog::Entry* function : library().functions()) {
    const catalog::Meaning& meaning = function->meaning();
    const catalog::Definition& it = function->definition;
    if (it.parameters.size() != 1 || it.parameters[0].type != catalog::Type::Vec3 ||
        !meaning.approximates.empty() || !meaning.mirrors.empty())
      continue;
    folder_.write(function->short_name() + ".glsl",
                  write_snippet(library(), {function}, languages::Language::Glsl) +
                      fmt::format("{0} my_{1}(vec3 c) {{ return hx_{1}(c) + 0.0 / distance(c, "
                                  "vec3(0.0)) / distance(c, vec3(1.0)); }}\n",
                                  glsl_name(it.type), function->short_name()));
    ++count;
  }
  const std::size_t faulty = lint_report(folder_.path())["errors"];
  ASSERT_GT(faulty, count / 2);
  const Outcome patch = diff();
  EXPECT_THAT(patch.err, Not(HasSubstr("no safe drop-in")));
  ASSERT_EQ(run({"git", "-C", folder_.path(), "apply"}, {}, patch.out).status, 0);
  EXPECT_EQ(lint_report(folder_.path())["errors"], 0);
}

TEST_F(Diff, LeavesEveryOtherByte) {
  const std::string before = "\xEF\xBB\xBF// one\r\n// two\r\n";
  const std::string other = replaced(wrong_, " f(", " g(");
  const std::string text =
      mended("a \"b\" \xC3\xA9.glsl",
             before + replaced(wrong_, "}\n", "/* } */ } ") + replaced(other, "\n", "\r\n// end"));
  EXPECT_THAT(text, AllOf(testing::StartsWith(before), HasSubstr("} float g(float e) {\r\n"),
                          testing::EndsWith("}\r\n// end")));
  EXPECT_THAT(text, Not(ContainsRegex("[^\r]\n")));
  for (const std::size_t gap : {1U, 5U, 6U, 7U, 8U}) {
    EXPECT_THAT(mended("a.glsl", fmt::format("// caf\xE9\n{}{:\n<{}}{}", wrong_, "", gap, other)),
                testing::StartsWith("// caf\xE9\n"));
  }
}

TEST_F(Diff, LosesNothingThatIsThereToBeSet) {
  const std::string aces =
      "vec3 aces(vec3 x) { x *= gain; return clamp(x * (2.51 * x + 0.03) / (x * (2.43 * x + 0.59) "
      "+ "
      "0.14), 0.0, 1.0); }\n";
  for (const char* statement :
       {"gain = vec3(4)", "gain[0] = 4.0", "gain.xy.x *= 4.0", "++gain", "set(abs(1.0), gain.x)"}) {
    EXPECT_THAT(refusal_of("a.glsl", fmt::format("vec3 gain = vec3(1);\n{}"
                                                 "void set(float a, out float b) {{ b = a; }}\n"
                                                 "void f() {{ {}; }}",
                                                 aces, statement)),
                HasSubstr("it reads gain, which is set elsewhere"))
        << statement;
  }
  EXPECT_THAT(refusal_of("a.glsl", "#define gain 0.6\n" + aces),
              HasSubstr("a fixed number in place of gain"));
  EXPECT_THAT(
      refusal_of("a.glsl",
                 "#define GAMMA 2.2\nvec3 to_linear(vec3 c) { return pow(c, vec3(GAMMA)); }"),
      HasSubstr("a fixed number in place of GAMMA"));
  folder_.write("a.glsl", "const float POWER = 2.0;\n" + replaced(kDecode, "2.4", "POWER"));
  EXPECT_THAT(diff().err, HasSubstr("is replaced: it no longer reads POWER"));
}

TEST_F(Diff, AddsNoClampThatAWrongResultOnlySuggests) {
  EXPECT_THAT(mended("a.glsl",
                     "vec3 linear_to_srgb(vec3 c) { return mix(c * 12.92, 1.055 * pow(c, vec3(5 / "
                     "12)) - 0.055, step(0.0031308, c)); }"),
              Not(HasSubstr("clamp")));
}

TEST_F(Diff, ClashesWithNoNameAndOutlivesLinesThatAreJoined) {
  const std::string text = mended("a.glsl", replaced(kFromHsv, "int(t) % 6", "min(int(t), 5)"));
  EXPECT_THAT(text, Not(HasSubstr("//")));
  EXPECT_THAT(text,
              AllOf(ContainsRegex("\n +vec3 hx_"), Not(ContainsRegex("\n +(vec.|float) [^h]"))));
  EXPECT_THAT(
      refusal_of("a.glsl", "uniform float abs;\nvec3 reinhard(vec3 c) { return c / (1.0 + c); }"),
      HasSubstr("ours calls abs(), which is a variable there"));
}

TEST_F(Diff, TurnsNoBlendModeIntoAnother) {
  EXPECT_THAT(
      refusal_of("a.glsl", "vec3 blendSubtract(vec3 a, vec3 b) { return max(a + b - 1.0, 0.0); }"),
      HasSubstr("its callers may rely on its name, or on what it computes"));
}

TEST_F(Diff, SaysWhereNoneIsSafe) {
  EXPECT_THAT(refusal_of("a.glsl", replaced(kDecode, " f(", " linear_to_srgb(")),
              HasSubstr("has no safe drop-in: its callers may rely on its name"));
  EXPECT_THAT(refusal_of("a.glsl", "#define MAKE " + wrong_ + "MAKE"),
              HasSubstr("a macro makes it"));
  EXPECT_THAT(
      refusal_of("a.glsl", replaced(wrong_, "return", "\n#ifdef OFF\nreturn e;\n#endif\nreturn")),
      HasSubstr("lines for the preprocessor"));
  EXPECT_THAT(refusal_of("a.glsl", "#ifdef A\n#define K 2.4\n#else\n#define K 2.0\n#endif\n" +
                                       replaced(kDecode, "2.4", "K")),
              HasSubstr("several forms"));
  EXPECT_THAT(refusal_of("a.glsl", "#define hx_curved 1.0\n" + wrong_),
              HasSubstr("does not compile"));
  EXPECT_THAT(
      refusal_of(
          "a.cpp",
          "auto s = \"" + replaced(wrong_, "? ", "? \"\n\"").substr(0, wrong_.size() + 2) + "\";"),
      HasSubstr("in a string"));
  EXPECT_THAT(
      refusal_of("a.glsl", "float f(float l) { return 1.055 * pow(l, 1.0 / 2.4) - 0.055; }"),
      HasSubstr("would change the look"));
  EXPECT_THAT(
      refusal_of("a.glsl", replaced(replaced(kToHsv, "vec3(0.0, 0.0, top)", "vec3(-1.0, 0.0, top)"),
                                    "+ 4.0", "+ 3.0")),
      HasSubstr("marks a grey"));
  std::string wide = "\xFF\xFE";
  for (const char c : wrong_) wide += {c, '\0'};
  EXPECT_THAT(refusal_of("a.glsl", wide), HasSubstr("this encoding"));
}

TEST_F(Diff, MendsOnlyWhatWouldBeReported) {
  EXPECT_THAT(refusal_of("a.glsl", "// hexcone: ignore\n" + wrong_),
              HasSubstr("no error or warning to mend"));
  const std::string path = folder_.write("a.glsl", wrong_);
  EXPECT_EQ(diff().status, 1);
  EXPECT_EQ(diff({"--ignore", "wrong-result"}).out, "");
  EXPECT_THAT(diff({"--json", "-"}).err, HasSubstr("give the report a file"));
  const Outcome elsewhere = run_hexcone({"lint", path, "--diff"});
  EXPECT_THAT(elsewhere.out, testing::StartsWith("--- a/a.glsl\n"));
  EXPECT_THAT(elsewhere.err, HasSubstr("Apply the patch in " +
                                       std::filesystem::canonical(folder_.path()).string()));
}

}  // namespace
}  // namespace hexcone::tests
