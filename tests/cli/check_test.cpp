#include <nlohmann/json.hpp>

#include "base/files.hpp"
#include "base/text.hpp"
#include "helpers/expect.hpp"
#include "helpers/process.hpp"

namespace hexcone::tests {
namespace {

using Json = nlohmann::json;

class Check : public testing::Test {
 protected:
  const ScratchFolder folder_;
  const std::string right_ =
      run_hexcone({"snippet", "rgb_to_hsv", "hsv_to_rgb", "--lang", "hlsl", "--prefix", "my"}).out;
  const std::string path_ = folder_.write("Color.hlsl", right_);
};

TEST_F(Check, PassesARightFunctionAndFailsAWrongOne) {
  const Words command{"check", "-", "--function", "my_rgb_to_hsv", "--as", "rgb_to_hsv"};
  const Outcome right = run_hexcone(command, {}, right_);
  EXPECT_EQ(right.status, 0) << right.err;
  const std::string slots = split(split(run_hexcone({"cost", "rgb_to_hsv"}).out, "\n")[1], " ")[2];
  EXPECT_THAT(right.out,
              AllOf(HasSubstr("Findings: none"),
                    HasSubstr(slots + " RDNA2 slots and 0 branches, against our " + slots),
                    HasSubstr("hexcone snippet rgb_to_hsv --lang hlsl")));
  const Outcome wrong =
      run_hexcone(command, {}, replaced(right_, "6.0 * chroma", "6.001 * chroma"));
  EXPECT_EQ(wrong.status, 1);
  EXPECT_THAT(wrong.out, AllOf(HasSubstr("FAIL"), HasSubstr("an error that reaches 1.7e-4")));
}

TEST_F(Check, SaysWhatLintSays) {
  const std::string path =
      folder_.write("a.hlsl", replaced(right_, "6.0 * chroma", "6.6 * chroma"));
  const Json linted = Json::parse(run_hexcone({"lint", path, "--json", "-"}).out)["functions"][0];
  const Outcome outcome = run_hexcone({"check", path, "--function", "my_rgb_to_hsv", "--json", "-",
                                       "--sarif", folder_ / "r.sarif"});
  EXPECT_EQ(outcome.status, 1);
  EXPECT_EQ(linted["findings"].size(), 1);
  EXPECT_EQ(Json::parse(outcome.out)["check"]["functions"][0]["findings"], linted["findings"]);
  EXPECT_EQ(Json::parse(read_file(folder_ / "r.sarif"))["runs"][0]["results"][0]["ruleId"],
            "wrong-result");
}

TEST_F(Check, ANameThatLiesFails) {
  const std::string path = folder_.write("a.hlsl", replaced(right_, "my_rgb_to_hsv(", "RgbToHsl("));
  const Outcome outcome = run_hexcone({"check", path, "--function", "RgbToHsl"});
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.out, HasSubstr("is named like rgb_to_hsl, and computes rgb_to_hsv"));
  EXPECT_EQ(run_hexcone({"check", path, "--function", "RgbToHsl", "--as", "rgb_to_hsv"}).status, 0);
}

TEST_F(Check, TakesAFunctionThatIsNoneOfOurs) {
  const std::string path = folder_.write(
      "a.glsl", "vec3 warm(vec3 c) { return c * vec3(1.1, 1.0, 0.8) + 0.02 * c.gbr; }");
  const Outcome outcome =
      run_hexcone({"check", path, "--function", "warm", "--html", folder_ / "r.html"});
  EXPECT_EQ(outcome.status, 0) << outcome.err;
  const auto says_it_all = AllOf(HasSubstr("none of our functions"),
                                 ContainsRegex("In fp16 it is within 0.[0-9]+ codes"),
                                 ContainsRegex("Cost: [0-9]+ RDNA2 slots and 0 branches\\."));
  EXPECT_THAT(outcome.out, says_it_all);
  EXPECT_THAT(read_file(folder_ / "r.html"), says_it_all);
}

TEST_F(Check, ListsTheCandidates) {
  const Outcome outcome = run_hexcone({"check", path_});
  EXPECT_EQ(outcome.status, 0);
  EXPECT_THAT(
      outcome.out,
      ContainsRegex("Color.hlsl:[0-9]+ +float3 my_hsv_to_rgb.float3 hsv. +--as hsv_to_rgb"));
  // A script that lost its --function must not read as a pass.
  EXPECT_EQ(run_hexcone({"check", path_, "--as", "rgb_to_hsv"}).status, 2);
}

TEST_F(Check, AHungShaderEndsAtTheTimeout) {
  const std::string path =
      folder_.write("a.glsl", "vec3 f(vec3 c) { while (c.x > -99.0) c.x = abs(c.x); return c; }");
  const Outcome outcome = run_hexcone({"check", path, "--function", "f", "--as", "rgb_to_hsv",
                                       "--device", "softpipe", "--timeout", "2"});
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.err, HasSubstr("did not finish in 2 seconds"));
}

TEST_F(Check, ReportsKeepNamesAndMessagesAsText) {
  const std::string name = "<b>&\"x\xFF.hlsl";
  for (const std::string& text : {right_, std::string("#error <script>]]>\n")}) {
    const Outcome outcome =
        run_hexcone({"check", folder_.write(name, text), "--function", "my_rgb_to_hsv", "--json",
                     "-", "--junit", folder_ / "r.xml", "--html", folder_ / "r.html"});
    const Json report = Json::parse(outcome.out);
    EXPECT_EQ(report["passed"], text == right_);
    EXPECT_EQ(report["check"]["error"].is_null(), text == right_);
    EXPECT_THAT(report["check"]["file"].get<std::string>(), HasSubstr("<b>&\"x"));
    const Outcome errors =
        run({"xmllint", "--xpath", "string(//testsuite/@errors)", folder_ / "r.xml"});
    EXPECT_EQ(errors.out, text == right_ ? "0\n" : "1\n") << errors.err;
    EXPECT_THAT(read_file(folder_ / "r.html"),
                AllOf(HasSubstr("&#60;b&#62;&#38;&#34;x"), Not(HasSubstr("<script>"))));
  }
}

TEST_F(Check, JunitCountsFailures) {
  const std::string path =
      folder_.write("a.hlsl", replaced(right_, "6.0 * chroma", "6.001 * chroma"));
  run_hexcone({"check", path, "--function", "my_rgb_to_hsv", "--junit", folder_ / "r.xml"});
  EXPECT_EQ(
      run({"xmllint", "--xpath", "concat(count(//testcase), count(//failure))", folder_ / "r.xml"})
          .out,
      "21\n");
}

TEST_F(Check, CostAndBenchTakeTheSameFiles) {
  EXPECT_THAT(run_hexcone({"cost", "--file", path_, "--function", "my_hsv_to_rgb"}).out,
              ContainsRegex("my_hsv_to_rgb +RDNA2 +10 +0 +0"));
  for (const Words& more : {Words{}, Words{"--inverse", "my_rgb_to_hsv"}}) {
    Words command{"bench",    "--file", path_,    "--function", "my_hsv_to_rgb",
                  "--rounds", "1",      "--json", "-"};
    command.insert(command.end(), more.begin(), more.end());
    const Json rows = Json::parse(run_hexcone(command).out)["rows"];
    EXPECT_EQ(rows[1]["contender"], "my_hsv_to_rgb");
    EXPECT_EQ(rows[1]["slots"], rows[0]["slots"]);
  }
}

TEST(Devices, AreListedAndChosen) {
  const std::string list = run_hexcone({"devices"}).out;
  for (const std::string name : {"llvmpipe", "zink", "softpipe"}) {
    EXPECT_THAT(list, ContainsRegex(fmt::format("{0} +{0}", name)));
    EXPECT_THAT(run_hexcone({"verify", "hue_to_rgb", "--device", name}).out,
                HasSubstr("Renderer: " + name));
    EXPECT_THAT(run_hexcone({"eval", "hue_to_rgb", "0", "--device", name}).out,
                HasSubstr("Renderer: " + name));
  }
  EXPECT_EQ(run_hexcone({"verify", "--device", "gpu99"}).status, 2);
  EXPECT_EQ(run_hexcone({"verify", "--device", "zink"}, {"VK_ICD_FILENAMES=/nonexistent"}).status,
            3);
}

}  // namespace
}  // namespace hexcone::tests
