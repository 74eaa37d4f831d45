#include <nlohmann/json.hpp>

#include "base/files.hpp"
#include "base/text.hpp"
#include "helpers/expect.hpp"
#include "helpers/process.hpp"

namespace hexcone::tests {
namespace {

using Json = nlohmann::json;

class Reports : public testing::Test {
 protected:
  static Outcome verify(Words options, const Words& settings = {}) {
    options.insert(options.begin(), {"verify", "hue_to_rgb"});
    return run_hexcone(options, settings);
  }

  static Json json_of(Words options) {
    options.insert(options.end(), {"--json", "-"});
    return Json::parse(verify(options).out);
  }

  // A folder for --shaders, in which red is a little off.
  std::string wrong_shaders() const {
    folder.write("hue.glsl", R"(// Hue.
// Source: none.

/// The colour of a hue.
/// takes: turns   gives: rgb
/// domain: hue in [0, 1]   error: 1e-6   mediump: 1e-2   slots: 9
vec3 hx_hue_to_rgb(float hue) {
  vec3 away = abs(fract(hue) * 6.0 - vec3(3.0001, 2.0, 4.0));
  return clamp(vec3(away.x - 1.0, 2.0 - away.yz), 0.0, 1.0);
}
// family: Hue models
)");
    return folder.path();
  }

  Outcome against(const std::string& text, Words options = {}) const {
    options.insert(options.end(), {"--against", folder.write("old.json", text)});
    return verify(options);
  }

  ScratchFolder folder;
};

TEST_F(Reports, EachRecordsHowItWasMade) {
  const std::string xml = folder / "it's <a>.xml";
  const Json run = json_of({"--seed", "7", "--junit", xml, "--html", folder / "a.html"})["run"];
  EXPECT_EQ("hexcone " + run["hexcone"].get<std::string>() + "\n", run_hexcone({"--version"}).out);
  EXPECT_EQ(run["command"][1], "verify");
  EXPECT_EQ(run["command"][6], xml);
  EXPECT_EQ(run["seed"], 7);
  EXPECT_THAT(run["date"], ContainsRegex("^20[0-9]{2}-[01][0-9]-[0-3][0-9]T[0-9:]{8}Z$"));
  EXPECT_EQ(run["system"].get<std::string>() + "\n", tests::run({"uname", "-srm"}).out);
  for (const std::string& file : {xml, std::string(folder / "a.html")}) {
    EXPECT_THAT(read_file(file), AllOf(HasSubstr(run["date"]), HasSubstr(run["system"]),
                                       HasSubstr("hexcone verify hue_to_rgb --seed 7"),
                                       HasSubstr("it&#39;\\&#39;&#39;s &#60;a&#62;.xml&#39;")));
  }
}

TEST_F(Reports, OnlyANewFailureFails) {
  const Words wrong{"--shaders", wrong_shaders()};
  const std::string good = json_of({}).dump();
  const std::string bad = json_of(wrong).dump();
  const Outcome broken = against(good, wrong);
  EXPECT_EQ(broken.status, 1) << broken.err;
  EXPECT_THAT(broken.out,
              ContainsRegex("New failures: 3\n  hx_hue_to_rgb, glsl-330 highp: 1e-4, was"));
  const Outcome known = against(bad, wrong);
  EXPECT_EQ(known.status, 0);
  EXPECT_THAT(known.out, AllOf(HasSubstr("Failed before too: 3"), HasSubstr("0 new failures")));
  EXPECT_THAT(against(bad).out, HasSubstr("No longer failing: 3"));
  // A check that was not run before cannot have been known to fail.
  EXPECT_EQ(against(bad, {wrong[0], wrong[1], "--stage", "vertex"}).status, 1);
}

TEST_F(Reports, GrownErrorsAndOtherArithmeticAreListed) {
  Json old = json_of({});
  EXPECT_THAT(against(old.dump()).out, testing::EndsWith("Only in that one: 0.\n0 new failures\n"));
  old["rows"][0]["worst"]["error"] = old["rows"][0]["worst"]["error"].get<double>() / 1.3;
  old["rows"][1]["worst"]["error"] = old["rows"][1]["worst"]["error"].get<double>() / 1.2;
  old["probes"][0]["rounding"] = "other\x1b[2J";
  const Json changes = Json::parse(against(old.dump(), {"--json", "-"}).out)["against"];
  ASSERT_EQ(changes["grown"].size(), 1);
  EXPECT_EQ(changes["grown"][0]["check"], "hx_hue_to_rgb, glsl-330 highp");
  EXPECT_EQ(changes["arithmetic"], Json::array({"highp rounding: nearest, was other?[2J"}));
}

TEST_F(Reports, OnlyTheSamePipelineIsCompared) {
  const std::string old = folder / "old.json";
  run_hexcone({"verify", "--filter", "sepia(60%)", "--json", old});
  EXPECT_THAT(run_hexcone({"verify", "--filter", "sepia(60%)", "--against", old}).out,
              HasSubstr("Checks in both: 4."));
  EXPECT_THAT(run_hexcone({"verify", "--filter", "invert()", "--against", old}).out,
              AllOf(HasSubstr("That run has those like \"--filter 'sepia(60%)', glsl-330 highp\""),
                    testing::EndsWith("but no check is in both runs\n")));
}

TEST_F(Reports, WhatEachReleaseWroteIsRead) {
  const auto stored = [](const char* name) {
    return project_file(std::string("tests/cli/stored/") + name);
  };
  EXPECT_THAT(against(stored("verify-first.json")).out,
              AllOf(HasSubstr("Checks in both: 4."), HasSubstr("does not record the arithmetic")));
  EXPECT_THAT(against(stored("verify.json"), {"--arithmetic", "strict"}).out,
              HasSubstr("Checks in both: 1."));
  // As PowerShell saves it.
  std::string wide = "\xFF\xFE";
  for (const char c : stored("verify-first.json")) wide += {c, '\0'};
  EXPECT_THAT(against(wide).out, HasSubstr("Checks in both: 4."));
  const Outcome checked =
      run_hexcone({"check", "-", "--function", "f", "--as", "hue_to_rgb", "--json", "-"}, {},
                  "vec3 f(float h) { return vec3(h / 0.0); }");
  EXPECT_THAT(against(checked.out).out, HasSubstr("Checks in both: 0."));
}

TEST_F(Reports, AnyOtherFileIsRefusedWithItsCause) {
  const std::string good = json_of({}).dump();
  const std::vector<std::pair<std::string, std::string>> cases{
      {"", "it is empty"},
      {good.substr(0, 500), "cut short"},
      {"[1, 2]", "it is JSON, but no report"},
      {std::string(100000, '['), "nested over 64 deep"},
      {replaced(good, "\"version\":1", "\"version\":2"), "of version 2"},
      {replaced(good, "\"bound\":", "\"b\":"), "damaged report: key 'bound' not found"},
      {replaced(good, "\"inverse\":null", "\"inverse\":7"), "damaged report"},
      {project_file("tests/cli/stored/verify.xml"), "it is a JUnit report"},
      {project_file("tests/cli/stored/lint.json"), "hexcone's `lint`"},
      {R"({"version": 1, "device": {"gl_version": ""}, "rows": [{"contender": ""}]})", "`bench`"}};
  for (const auto& [text, cause] : cases) {
    const Outcome outcome = against(text);
    EXPECT_EQ(outcome.status, 2) << cause;
    EXPECT_THAT(outcome.err, AllOf(HasSubstr("old.json"), HasSubstr(cause)));
  }
  EXPECT_EQ(against(good, {"--json", folder / "old.json"}).status, 2);
  EXPECT_EQ(read_file(folder / "old.json"), good);
}

TEST_F(Reports, EveryDeviceGetsAColumnAndOneFileHoldsThemAll) {
  const Words files{
      "--device",         "all",    "--json",           folder / "all.json", "--junit",
      folder / "all.xml", "--html", folder / "all.html"};
  const Outcome outcome = verify(files, {"DISPLAY=", "WAYLAND_DISPLAY="});
  EXPECT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_THAT(outcome.out, AllOf(HasSubstr("window: not available"),
                                 ContainsRegex("llvmpipe +zink +softpipe\nhx_hue_to_rgb +pass"),
                                 ContainsRegex("\nfailed( +0){3,}\n$")));
  const Json all = Json::parse(read_file(folder / "all.json"));
  EXPECT_EQ(all["passed"], true);
  for (const Json& device : all["devices"]) {
    if (device["name"] == "zink") {
      EXPECT_THAT(device["report"]["device"]["renderer"], testing::StartsWith("zink"));
    }
  }
  EXPECT_THAT(read_file(folder / "all.xml"), HasSubstr("name=\"hexcone on softpipe\" tests=\"4\""));
  EXPECT_THAT(read_file(folder / "all.html"), HasSubstr("<th>zink</th>"));

  EXPECT_THAT(verify({"--device", "softpipe", "--against", folder / "all.json"}).out,
              HasSubstr("all.json: softpipe"));
  EXPECT_THAT(verify({"--device", "softpipe,zink", "--against", folder / "all.json"}).out,
              ContainsRegex("all.json: zink.*\nnew failures +0 +0\n$"));
  EXPECT_EQ(verify(files).status, 0) << "an earlier output is replaced";
}

TEST_F(Reports, OneDevicesFailureOrLossFailsTheRun) {
  const Outcome wrong = verify({"--device", "softpipe,llvmpipe", "--shaders", wrong_shaders()});
  EXPECT_EQ(wrong.status, 1);
  EXPECT_THAT(wrong.out, ContainsRegex("softpipe +llvmpipe\nhx_hue_to_rgb +3 FAIL +3 FAIL\n"));
  const Outcome absent = verify({"--device", "llvmpipe,window"}, {"DISPLAY=", "WAYLAND_DISPLAY="});
  EXPECT_EQ(absent.status, 3);
  EXPECT_THAT(absent.out, HasSubstr("window: could not finish"));
  EXPECT_THAT(verify({"--device", "llvmpipe,zinc"}).err, HasSubstr("Did you mean zink?"));
}

}  // namespace
}  // namespace hexcone::tests
