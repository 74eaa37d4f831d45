#include <regex>

#include "base/files.hpp"
#include "lint/linting.hpp"
#include "lint/shaders.hpp"

namespace hexcone::tests {
namespace {

const std::string kSpirvHeader("\x03\x02\x23\x07\0\0\1\0", 8);

class LintCommand : public testing::Test {
 protected:
  std::string write(const std::string& name, const std::string& text) const {
    std::filesystem::create_directories((folder_.path() / name).parent_path());
    return folder_.write(name, text);
  }

  Outcome lint(Words more = {}) const {
    more.insert(more.begin(), {"lint", folder_.path()});
    return run_hexcone(more);
  }

  const ScratchFolder folder_;
  const std::string wrong_ = replaced(kDecode, "2.4", "2.0");
  const std::string slightly_wrong_ = replaced(kDecode, "2.4", "2.3");
};

TEST_F(LintCommand, ExitsByTheWorstFinding) {
  EXPECT_THAT(lint().err, HasSubstr("no shader was read"));
  EXPECT_EQ(lint().status, 2);
  write("a.glsl", kDecode);
  EXPECT_THAT(lint({"--all"}).out,
              ContainsRegex("Sound:\n .*a.glsl:1 +f +srgb_to_linear +tried: 8-bit colours, HDR, "
                            "negatives, a GPU's rounding, fp16\n\nRead 1 of 1 shader file"));
  EXPECT_EQ(lint({"--fail-on", "note"}).status, 0);
  write("a.glsl", slightly_wrong_);
  EXPECT_EQ(lint().status, 0);
  EXPECT_EQ(lint({"--fail-on", "warning"}).status, 1);
  EXPECT_EQ(lint({"--fail-on", "warning", "--ignore", "wrong-result"}).status, 0);
  EXPECT_THAT(lint({"--ignore", "hdr"}).err, HasSubstr("Did you mean hdr-input?"));
  write("a.glsl", "\n" + wrong_);
  const Outcome outcome = lint();
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.out, AllOf(HasSubstr("a.glsl:2: error: f is up to"),
                                 HasSubstr("Ours: hexcone snippet srgb_to_linear --lang glsl")));
  EXPECT_THAT(lint({"--fail-on", "warn"}).err, HasSubstr("Did you mean warning?"));
}

TEST_F(LintCommand, ACommentSilencesOneFunction) {
  const std::string other = replaced(wrong_, " f(", " g(");
  for (const std::string& silenced :
       {"//hexcone:ignore\n\n" + wrong_, "/* A look; hexcone: ignore\n * on purpose. */\n" + wrong_,
        replaced(wrong_, "; }", " * 1.0; }  // hexcone: ignore")}) {
    const Json report = lint_report(write("a.glsl", silenced + other));
    EXPECT_EQ(report["functions"][0]["silenced"], true) << silenced;
    EXPECT_EQ(report["errors"], 1) << silenced;
  }
}

TEST_F(LintCommand, AFaultIsReportedWhereItIs) {
  write("a.glsl", wrong_);
  write("b.glsl", "#include \"a.glsl\"\nvec3 g(vec3 c) { return vec3(f(c.r), f(c.g), f(c.b)); }");
  const Json report = lint_report(folder_.path());
  EXPECT_EQ(report["errors"], 1);
  EXPECT_EQ(report["functions"][1]["shares_findings_of"], "f");
}

TEST_F(LintCommand, FindsWhatAFileNeedsAmongTheOthers) {
  write("near/types.hlsl", "#define Real float");
  write("near/maths.hlsl", "Real Raise(Real x, Real y) { return pow(x, y); }");
  write("far/maths.hlsl", "float Raise(float x, float y) { return x * y; }");
  write("far/deep/knee.hlsl", "static const float KNEE = 0.04045;");
  write("near/a.hlsl",
        "#include \"Packages/mine/deep/knee.hlsl\"\n"
        "Real f(Real e) { return e > KNEE ? Raise((e + 0.055) / 1.055, 2.4) : e / 12.92; }");
  const Json report = lint_report(folder_.path());
  ASSERT_EQ(report["functions"].size(), 1) << report;
  EXPECT_EQ(report["functions"][0]["findings"], Json::array());
  EXPECT_EQ(report["functions"][0]["helpers"], Json::array({folder_ / "near/maths.hlsl"}));
}

TEST_F(LintCommand, GoesOnPastWhatItCannotRead) {
  write("binary.glsl", kSpirvHeader);
  write("cut.glsl", kToHsv.substr(0, 90));
  write("endless.glsl",
        "vec3 rgb2hsv(vec3 c) { while (c.x > -9.0) c.x = abs(c.x); return c; }\n" + wrong_);
  write("uniform.glsl", "uniform float gamma;\nfloat toLinear(float e) { return pow(e, gamma); }");
  write("shape.glsl", "struct S { float h; int i; };\nvec3 hsv2rgb(S s) { return vec3(s.h); }");
  const Outcome outcome = lint();
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.out, ContainsRegex("hsv2rgb +it takes or gives other things"));
  EXPECT_THAT(outcome.out, AllOf(ContainsRegex("binary.glsl +.* is not a text file"),
                                 ContainsRegex("cut.glsl:1: '\\{' is never closed"),
                                 ContainsRegex("endless.glsl:1 +rgb2hsv .*go round"),
                                 ContainsRegex("toLinear +its result depends on a uniform"),
                                 HasSubstr("Read 3 of 5 shader files"), HasSubstr("1 error,")));
}

TEST_F(LintCommand, AHangCostsOneFunction) {
  // Inlined, it is 2^40 calls.
  std::string slow = "void s0() {}\n";
  for (int i = 1; i <= 40; ++i)
    slow += fmt::format("void s{0}() {{ s{1}(); s{1}(); }}\n", i, i - 1);
  write("a.glsl", slow + "vec3 slow(vec3 c) { s40(); return c; }\n" + wrong_);
  const Json report = lint_report(folder_.path(), {"--timeout", HEXCONE_SANITIZED ? "20" : "5"});
  EXPECT_THAT(report["not_run"][0]["cause"].get<std::string>(), HasSubstr("did not finish in"));
  EXPECT_EQ(report["errors"], 1);
}

TEST_F(LintCommand, ABaselineLetsOnlyNewFindingsFail) {
  const std::string baseline = folder_ / "known.json";
  write("shaders/a.glsl", slightly_wrong_);
  EXPECT_THAT(lint({"--baseline", baseline}).err, HasSubstr("--write-baseline makes one"));
  EXPECT_EQ(lint({"--write-baseline", baseline, "--fail-on", "warning"}).status, 0);
  write("shaders/a.glsl", "\n\n" + slightly_wrong_);
  EXPECT_EQ(lint({"--baseline", baseline, "--fail-on", "warning"}).status, 0);
  write("shaders/a.glsl", wrong_);
  EXPECT_EQ(lint({"--baseline", baseline}).status, 1);

  const std::string first_version = project_file("tests/lint/baseline-1.json");
  write("known.json", first_version);
  EXPECT_THAT(lint({"--baseline", baseline}).out,
              AllOf(HasSubstr("1 finding in the baseline"), HasSubstr("0 errors")));
  EXPECT_THAT(lint({"--baseline", baseline, "--json", baseline}).err, HasSubstr("is an input"));
  write("shaders/a.glsl", wrong_ +
                              "vec3 f(vec3 c) { return mix(c / 12.92, pow(abs(c + 0.055) / 1.055, "
                              "vec3(2)), step(0.04045, c)); }");
  EXPECT_EQ(lint({"--baseline", baseline}).status, 1);

  for (const auto& [text, cause] :
       {std::pair{replaced(first_version, ": 1,", ": 3,"), "is of version 3"},
        {first_version.substr(0, 90), "is damaged"},
        {"[]", "is not a baseline"}}) {
    write("known.json", text);
    EXPECT_THAT(lint({"--baseline", baseline}).err, HasSubstr(cause));
  }
}

TEST_F(LintCommand, ABaselineDoesNotHideAnErrorThatGrows) {
  const std::string baseline = folder_ / "known.json";
  write("shaders/a.glsl", wrong_);
  ASSERT_EQ(lint({"--write-baseline", baseline}).status, 0);
  write("shaders/a.glsl", replaced(kDecode, "2.4", "2.01"));
  EXPECT_EQ(lint({"--baseline", baseline}).status, 0);
  write("shaders/a.glsl", replaced(kDecode, "2.4", "1.4"));
  const Outcome grown = lint({"--baseline", baseline});
  EXPECT_EQ(grown.status, 1);
  EXPECT_THAT(grown.out, ContainsRegex("has grown from [0-9.]+ codes in the baseline"));
  write("known.json", project_file("tests/lint/baseline-1.json"));
  EXPECT_THAT(lint({"--baseline", baseline}).err, HasSubstr("--write-baseline renews it"));

  write("shaders/a.glsl", replaced(wrong_, " f(", " srgb_to_linear("));
  lint({"--write-baseline", baseline});
  write("shaders/a.glsl", "float srgb_to_linear(float e) { return 1.0 - sin(9.0 * e); }");
  EXPECT_EQ(lint().status, 0);
  EXPECT_EQ(lint({"--baseline", baseline}).status, 1);
}

TEST_F(LintCommand, WhatWasNotCheckedIsListedAndCountsAsAWarning) {
  write("a.glsl", kDecode);
  const std::string endless =
      "vec3 march(vec3 p) { for (int i = 0; i < 900; ++i) p = sin(p.yzx) + p; return p; }";
  std::string nested = kDecode;
  for (int i = 0; i < 17; ++i) nested = fmt::format("namespace n {{\n{}}}\n", nested);
  std::string modes;
  for (int i = 1; i <= 25; ++i) modes += fmt::format("#if MODE == {}\n{}#endif\n", i, kDecode);
  const std::vector<std::tuple<std::function<void()>, std::string, std::string>> cases{
      {[&] { write("b.glsl", "/* open\n" + wrong_); }, "not-read", "a comment is never closed"},
      {[&] { write("b.glsl", "#if 0\n" + wrong_); }, "not-read", "an #if is never closed"},
      {[&] { write("b.glsl", "<<<<<<< HEAD\n" + kDecode + "=======\n>>>>>>> x\n"); }, "not-read",
       "line 1 starts a merge conflict"},
      {[&] { write("b.glsl", nested); }, "not-read", "namespaces nest deeper than 16"},
      {[&] { write("b.glsl", modes); }, "not-run", "only the first 24 ways"},
      {[&] { write("b.glsl", endless); }, "not-run", "march +it is too long"},
      {[&] { write("b.glsl", "vec3 g(vec3 c) { return absent(c); }"); }, "not-run", "g +.*absent"},
      {[&] { write("b.hlsl", "struct S { float3 RgbToHsv(float3 c) { return c; } };"); }, "not-run",
       "RgbToHsv +no reading of the file has it"},
      {[&] { write("b.js", "s = `vec3 g(vec3 c) { return c; } vec3 h(vec3 c) {`"); }, "not-run",
       "only a part of a shader"},
      {[&] { write("b.glsl", kSpirvHeader); }, "not-read", "not a text file"},
      {[&] { std::filesystem::create_symlink("absent", folder_ / "b.glsl"); }, "not-read",
       "b.glsl +No such file"},
      {[&] { std::filesystem::create_symlink(HEXCONE_PROJECT_DIR, folder_ / "b.glsl"); },
       "not-read", "link to a folder"}};
  for (const auto& [make, rule, line] : cases) {
    make();
    const Outcome outcome = lint({"--fail-on", "warning"});
    EXPECT_EQ(outcome.status, 1) << line;
    EXPECT_THAT(outcome.out, AllOf(ContainsRegex(line), HasSubstr("1 not checked")));
    EXPECT_EQ(lint().status, 0) << line;
    EXPECT_EQ(lint({"--fail-on", "warning", "--ignore", rule}).status, 0) << line;
    lint({"--write-baseline", folder_ / "known.json"});
    EXPECT_EQ(lint({"--fail-on", "warning", "--baseline", folder_ / "known.json"}).status, 0)
        << line;
    for (const char* name : {"b.glsl", "b.hlsl", "b.js"}) std::filesystem::remove(folder_ / name);
  }
  write("b.glsl", "// hexcone: ignore\n" + endless);
  EXPECT_EQ(lint({"--fail-on", "warning"}).status, 0);
}

TEST_F(LintCommand, SarifHasWhatGitHubAsksFor) {
  const ScratchFolder folder;
  std::filesystem::create_directory(folder / "real");
  std::filesystem::create_directory_symlink("real", folder / "linked");
  folder.write("real/a.glsl", wrong_);
  std::filesystem::create_symlink("linked/a.glsl", folder / "link.glsl");
  for (const char* path : {"link.glsl", "linked"}) {
    const Json sarif = Json::parse(
        run({"env", "-C", folder.path(), HEXCONE_PROGRAM, "lint", path, "--sarif", "-"}).out);
    EXPECT_EQ(sarif["$schema"], "https://json.schemastore.org/sarif-2.1.0.json");
    const Json& found = sarif["runs"][0];
    for (const char* field : {"shortDescription", "fullDescription", "help"})
      EXPECT_GT(found["tool"]["driver"]["rules"][0].at(field).at("text").get<std::string>().size(),
                9);
    EXPECT_EQ(found["results"][0]["locations"][0]["physicalLocation"]["artifactLocation"]["uri"],
              "real/a.glsl");
  }
  std::filesystem::create_directory(folder / "beside");
  EXPECT_THAT(
      run({"env", "-C", folder / "beside", HEXCONE_PROGRAM, "lint", "../real", "--sarif", "-"}).out,
      HasSubstr("\"uri\": \"../real/a.glsl\""));
}

TEST_F(LintCommand, ReportsKeepNamesAsText) {
  const std::string path = write("<b>[x](y) {0}\x1b\xFF.glsl", wrong_);
  write("<i>.glsl", "float g(float <script>) {");
  const ScratchFolder out;
  const Outcome outcome =
      lint({"--sarif", out / "r.sarif", "--html", out / "r.html", "--json", out / "r.json"});
  EXPECT_THAT(outcome.out, Not(HasSubstr("\x1b")));
  EXPECT_THAT(read_file(out / "r.html"),
              AllOf(HasSubstr("&#60;b&#62;[x](y)"), Not(HasSubstr("<i>"))));
  EXPECT_EQ(Json::parse(read_file(out / "r.json"))["functions"][0]["findings"][0]["severity"],
            "error");
  const Json run = Json::parse(read_file(out / "r.sarif"))["runs"][0];
  EXPECT_EQ(run["results"][0]["level"], "error");
  EXPECT_EQ(run["results"][0]["ruleId"], run["tool"]["driver"]["rules"][0]["id"]);
  const Json place = run["results"][0]["locations"][0]["physicalLocation"];
  EXPECT_THAT(place["artifactLocation"]["uri"].get<std::string>(),
              HasSubstr("/%3Cb%3E%5Bx%5D%28y%29%20%7B0%7D"));
  EXPECT_EQ(place["region"]["startLine"], 1);
  EXPECT_EQ(run["invocations"][0]["toolExecutionNotifications"].size(), 1);

  EXPECT_THAT(lint({"--json", path}).err, HasSubstr("exists, and is not"));
  EXPECT_EQ(read_file(path), wrong_);
}

TEST_F(LintCommand, CountsWhatCannotFailTheRun) {
  write("a.glsl", kDecode + "float g(float e) { return pow(abs(e), 2.2); }");
  write("b.glsl", "void main() { gl_FragColor = vec4(1); }");
  EXPECT_EQ(lint().out,
            "Read 2 of 2 shader files, but 1 had no function to run.\n"
            "Ran 2 functions. Found 2 conversions, 1 sound in all that was tried.\n"
            "0 errors, 0 warnings, 1 note. --all lists the rest.\n");
  EXPECT_THAT(lint({"--all"}).out,
              AllOf(HasSubstr("note: g is up to"), ContainsRegex("No function to run:\n.*b.glsl")));
  EXPECT_THAT(lint({"--fail-on", "note"}).out, HasSubstr("note: g is up to"));
  EXPECT_EQ(lint_report(folder_.path())["nothing_to_run"], Json::array({folder_ / "b.glsl"}));
}

TEST_F(LintCommand, CopiesOfAFaultAreOneFinding) {
  write("a.glsl", wrong_);
  write("b.glsl", replaced(wrong_, " f(", " g("));
  write("c.glsl", replaced(kDecode, "2.4", "1.9"));
  EXPECT_THAT(lint().out,
              AllOf(ContainsRegex("The same in g, at .*b.glsl:1"), HasSubstr("2 errors")));
  EXPECT_EQ(lint_report(folder_.path())["functions"][1]["findings"][0]["same_as"],
            folder_ / "a.glsl:1");
  const Json results = Json::parse(lint({"--sarif", "-"}).out)["runs"][0]["results"];
  ASSERT_EQ(results.size(), 2);
  EXPECT_EQ(results[0]["relatedLocations"].size(), 1);

  // One more copy is news.
  lint({"--write-baseline", folder_ / "known.json"});
  write("d.glsl", wrong_);
  EXPECT_THAT(lint({"--baseline", folder_ / "known.json"}).out, HasSubstr("d.glsl:1: error"));
}

TEST_F(LintCommand, AWarningIsForWhatCanHappenToTheShader) {
  const auto severity_of = [&](const std::string& rule) {
    for (const Json& it :
         lint_report(folder_.path())["functions"][0]["findings"].get<std::vector<Json>>()) {
      if (it["rule"] == rule) return it["severity"].get<std::string>();
    }
    return std::string("none");
  };
  write("a.glsl", "vec3 encode(vec3 c) { return pow(c, vec3(1.0 / 2.2)); }");
  EXPECT_EQ(severity_of("negative-input"), "warning");
  for (const auto& [body, severity] :
       {std::pair{"o = encode(clamp(c - k, 0.0, 1.0));", "note"},
        {"vec4 d = max(c, vec4(0)); o = encode(d.rgb);", "note"},
        {"c = abs(c); if (k > 0.0) { c = saturate(c); } o = encode(c);", "note"},
        {"if (k > 0.0) c = saturate(c); o = encode(c);", "warning"},
        {"c = abs(c); c -= k; o = encode(c);", "warning"},
        {"c = abs(c); c.r = k - 1.0; o = encode(c);", "warning"},
        {"o = encode(abs(c)) + encode(m * c);", "warning"},
        {"o = encode(clamp(c, -1.0, 1.0));", "warning"},
        {"o = encode(texture(t, uv).rgb);", "warning"}}) {
    write("b.glsl", fmt::format("void main() {{ {} }}", body));
    EXPECT_EQ(severity_of("negative-input"), severity) << body;
  }

  write("a.glsl", "vec3 decode(vec3 c) { return pow(c, vec3(2.2)); }");
  write("b.glsl", "void main() { o = decode(texture(t, uv).rgb); }");
  EXPECT_EQ(severity_of("negative-input"), "note");
  write("b.glsl", "void main() { o = decode(texture(t, uv).rgb - 0.1); }");
  EXPECT_EQ(severity_of("negative-input"), "warning");

  const std::string xyy = "vec3 f(vec3 v) { return vec3(v.xy / max(v.x + v.y + v.z, 1e-9), v.y); }";
  for (const auto& [opening, caller, severity] :
       {std::tuple{"", "", "note"},
        {"", "precision mediump float;", "warning"},
        {"precision mediump float;", "", "warning"},
        {"#version 330\nprecision mediump float;", "", "note"},
        {"#version 300 es\nprecision highp float;", "precision mediump float;", "note"}}) {
    write("a.glsl", opening + ("\n" + xyy));
    write("b.glsl", caller + std::string("void main() { o = f(c); }"));
    EXPECT_EQ(severity_of("fp16"), severity) << opening << caller;
  }
}

TEST_F(LintCommand, KnowsAShaderByItsText) {
  const std::string wrong =
      "vec3 f(vec3 e) { return mix(e / 12.92, pow((abs(e) + 0.055) / 1.055, vec3(2.0)), "
      "step(0.04045, e)); }";
  for (const auto& [name, text] :
       {std::pair<std::string, std::string>{"a.surface", wrong},
        {"a.node", R"({"code": [")" + wrong + R"("]})"},
        {"a.shader", R"((name: "A", fragment: r#")" + wrong + R"("#))"},
        {"a.h", std::regex_replace(wrong, std::regex("vec3"), "EngineFloat3")}}) {
    write(name, text);
    EXPECT_EQ(lint_report(folder_.path())["errors"], 1) << name;
    std::filesystem::remove(folder_ / name);
  }
  write("a.md", wrong);
  write("a.cl", wrong);
  write("a.script", "float f(float e) { return lerp(e, 1, 2); }");
  EXPECT_THAT(lint().err, HasSubstr("no shader was read"));
}

}  // namespace
}  // namespace hexcone::tests
