#include <nlohmann/json.hpp>

#include "helpers/expect.hpp"
#include "helpers/process.hpp"

namespace hexcone::tests {
namespace {

const Words kWithoutGl{"__EGL_VENDOR_LIBRARY_FILENAMES=/nonexistent",
                       "DISPLAY=", "WAYLAND_DISPLAY="};

TEST(Arithmetic, VerifyNeedsNoDriverAndNamesEachModel) {
  const Outcome outcome =
      run_hexcone({"verify", "hue_to_rgb", "--arithmetic", "phone", "--json", "-"}, kWithoutGl);
  ASSERT_EQ(outcome.status, 0) << outcome.err;
  const nlohmann::json rows = nlohmann::json::parse(outcome.out)["rows"];
  EXPECT_EQ(rows.size(), 8);
  EXPECT_EQ(rows[0]["arithmetic"], "phone-nearest");
  EXPECT_EQ(rows[0]["precision"], "mediump");
}

TEST(Arithmetic, CheckFailsWhatTheDriverPasses) {
  const std::string shader = R"(
    float3 Decode(float3 c) {
      // Mesa drops the last term, though it is NaN on black.
      return (c <= 0.04045 ? c / 12.92 : pow((c + 0.055) / 1.055, 2.4)) + 0.0 / c;
    })";
  Words command{"check",          "-",           "--function", "Decode",      "--as",
                "srgb_to_linear", "--tolerance", "1e-5",       "--precision", "highp"};
  EXPECT_EQ(run_hexcone(command, {}, shader).status, 0);
  command.insert(command.end(), {"--arithmetic", "strict"});
  const Outcome outcome = run_hexcone(command, kWithoutGl, shader);
  EXPECT_EQ(outcome.status, 1) << outcome.err;
  EXPECT_THAT(outcome.out, AllOf(HasSubstr("hlsl strict"), HasSubstr("NaN")));
}

TEST(Arithmetic, EvalRepeatsOneModel) {
  EXPECT_THAT(
      run_hexcone({"eval", "hue_to_rgb", "0.1", "--arithmetic", "phone-zero"}, kWithoutGl).out,
      AllOf(HasSubstr("phone-zero, mediump"), HasSubstr("1 0.5996094 0")));
}

TEST(Arithmetic, EvalSaysWhereTheBoundDoesNotApply) {
  const auto on_a_phone = [](const char* function, const char* colour) {
    return run_hexcone({"eval", function, colour, "--arithmetic", "phone-zero-flush"}).out;
  };
  EXPECT_THAT(on_a_phone("rgb_to_hsv", "0.5 0.5001 0.5002"),
              AllOf(ContainsRegex("error +0 "), HasSubstr("rounded to 16 bits")));
  EXPECT_THAT(on_a_phone("rgb_to_hsv", "0 0 0.00001"), HasSubstr("only has to be finite"));
  EXPECT_THAT(on_a_phone("linear_to_srgb16", "1 1 1"), HasSubstr("promises nothing at mediump"));
}

TEST(Arithmetic, CheckTellsOfAFaultOnce) {
  const std::string out = run_hexcone({"check", "-", "--function", "f", "--as", "rgb_to_ycocg",
                                       "--arithmetic", "phone"},
                                      {}, "vec3 f(vec3 c) { return c * c / (c * c); }")
                              .out;
  for (const char* phrase : {"inputs fail", "gives NaN"}) {
    EXPECT_THAT(out, HasSubstr(phrase));
    EXPECT_EQ(out.find(phrase), out.rfind(phrase)) << out;
  }
}

TEST(Cost, CheckRunsAFunctionThatOnlyAFragmentShaderCanHold) {
  const Outcome outcome = run_hexcone({"check", "-", "--function", "f", "--as", "rgb_to_ycocg"}, {},
                                      "vec3 f(vec3 c) { if (c.x > 1e4) discard; return c; }");
  EXPECT_EQ(outcome.status, 1) << outcome.err;
  EXPECT_THAT(outcome.out, HasSubstr("Cost: not counted"));
}

TEST(Arithmetic, BadUsageIsRefusedWithItsCause) {
  for (const auto& [options, cause] :
       {std::pair<Words, const char*>{{"--arithmetic", "fone"}, "phone"},
        {{"--arithmetic", "phone", "--precision", "highp"}, "does not run at highp"},
        {{"--arithmetic", "loose", "--device", "zink"}, "no --device"},
        {{"--arithmetic", "loose", "--stage", "vertex"}, "no --stage"},
        {{"--arithmetic", ""}, "needs one name"},
        {{"--arithmetic", "loose", "--lang", "glsl-120"}, "not one dialect"},
        {{"--device", "phone"}, "Pass --arithmetic phone"},
        {{"--search", "1.5"}, "count of rounds"}}) {
    Words command = options;
    command.insert(command.begin(), "verify");
    const Outcome outcome = run_hexcone(command);
    EXPECT_EQ(outcome.status, 2) << cause;
    EXPECT_THAT(outcome.err, HasSubstr(cause));
  }
}

TEST(Probe, TellsOfEachDevice) {
  EXPECT_THAT(run_hexcone({"devices"}).out,
              AllOf(ContainsRegex("of zink:\n[^\n]*\nhighp +fp32[^\n]*\nmediump +fp16"),
                    ContainsRegex("of softpipe:\n[^\n]*\nhighp +fp32[^\n]*\nmediump +fp32")));
  Words command{"verify", "hue_to_rgb", "--device", "zink"};
  EXPECT_THAT(run_hexcone(command).out, ContainsRegex("mediump +fp16 +kept +nearest"));
  command.insert(command.end(), {"--json", "-"});
  const nlohmann::json probes = nlohmann::json::parse(run_hexcone(command).out)["probes"];
  EXPECT_EQ(probes[1]["fraction_bits"], 10);
  EXPECT_TRUE(probes[0]["outside_specification"].empty());
}

}  // namespace
}  // namespace hexcone::tests
