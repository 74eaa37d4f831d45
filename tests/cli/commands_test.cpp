#include <nlohmann/json.hpp>

#include "base/files.hpp"
#include "base/text.hpp"
#include "helpers/expect.hpp"
#include "helpers/process.hpp"

namespace hexcone::tests {
namespace {

using Json = nlohmann::json;

const Words kNoEgl{"__EGL_VENDOR_LIBRARY_FILENAMES=/nonexistent"};

std::string output_of(const Words& arguments, const Words& settings = {}) {
  const Outcome outcome = run_hexcone(arguments, settings);
  EXPECT_EQ(outcome.status, 0) << outcome.err;
  return outcome.out;
}

TEST(Verify, PrintsATableAndWritesTheSameAsJson) {
  const ScratchFolder folder;
  const std::string table =
      output_of({"verify", "RGB_to_HSV", "--all", "--json", folder / "report.json"});
  EXPECT_THAT(table, AllOf(HasSubstr("Renderer: "), HasSubstr("8 passed, 0 failed"),
                           ContainsRegex("hx_rgb_to_hsv +hlsl +highp +[0-9.e-]+ +1e-6 .* pass"),
                           Not(HasSubstr("\x1b"))));
  const Json report = Json::parse(read_file(folder / "report.json"));
  EXPECT_EQ(report["version"], 1);
  EXPECT_EQ(report["passed"], true);
  ASSERT_EQ(report["rows"].size(), 8);
  EXPECT_EQ(report["rows"][2]["precision"], "mediump");
  EXPECT_EQ(report["rows"][7]["inverse"], "hx_hsv_to_rgb");
  EXPECT_GT(report["rows"][0]["worst"]["error"].get<double>(), 0);
}

TEST(Verify, EndsInOneScreenAndShowsProgressOnATerminal) {
  const Outcome outcome =
      run({"script", "--quiet", "--return", "--command", "\"$HEXCONE\" verify", "/dev/null"},
          {"HEXCONE=" HEXCONE_PROGRAM, "TERM=xterm", "SHELL=/bin/sh"});
  EXPECT_EQ(outcome.status, 0) << outcome.out;
  EXPECT_THAT(outcome.out,
              AllOf(HasSubstr(" 50% hx_"),
                    ContainsRegex("\nHue models +[0-9]+ +[0-9.e-]+ +[0-9.e-]+ +.{5}pass"),
                    HasSubstr(" 0 failed")));
  EXPECT_LE(std::ranges::count(outcome.out, '\n'), 50);
}

TEST(Verify, WritesEveryKindOfReportOnTheWholeLibrary) {
  const ScratchFolder folder;
  const std::string html = output_of({"verify", "--lang", "glsl-330", "--html", "-", "--junit",
                                      folder / "r.xml", "--json", folder / "r.json"});
  const std::string junit = read_file(folder / "r.xml");
  const Json rows = Json::parse(read_file(folder / "r.json"))["rows"];
  EXPECT_GT(rows.size(), 200);
  for (const Json& row : rows) {
    const std::string name = row["function"];
    EXPECT_TRUE(html.find(name) != std::string::npos && junit.find(name) != std::string::npos)
        << name;
  }
  EXPECT_NE(html.find("</i>black</span>"), std::string::npos) << "CMYK's fourth curve";
}

TEST(Verify, SaysWhenMediumpRanInFp32AndWhenItIsSoftware) {
  const Words command{"verify", "hue_to_rgb", "--precision", "mediump"};
  EXPECT_THAT(output_of(command, {"LIBGL_ALWAYS_SOFTWARE=1", "GALLIUM_DRIVER=softpipe"}),
              AllOf(HasSubstr("ran it in fp32"), HasSubstr("software rendering")));
  EXPECT_THAT(output_of(command, {"LIBGL_ALWAYS_SOFTWARE=1", "GALLIUM_DRIVER=llvmpipe"}),
              Not(HasSubstr("fp32")));
}

TEST(Verify, FullTriesEvery8BitColourInLittleMemory) {
  const Outcome outcome =
      run_hexcone({"verify", "hcy_to_rgb", "--full", "--lang", "glsl-330", "--json", "-"});
  ASSERT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_GT(Json::parse(outcome.out)["rows"][1]["inputs"].get<int>(), 1 << 24);
  EXPECT_LT(outcome.peak_megabytes, 500);
}

TEST(Verify, ReadsAFolderOfShaders) {
  const ScratchFolder folder;
  std::filesystem::copy(HEXCONE_PROJECT_DIR "/shaders/src", folder.path());
  const Words command{"verify", "rgb_to_hcy", "--shaders", folder.path()};
  EXPECT_EQ(run_hexcone(command).status, 0);

  const std::string right = project_file("shaders/src/luma.glsl");
  folder.write("luma.glsl", replaced(right, "0.299", "0.2991"));
  const Outcome wrong = run_hexcone(command);
  EXPECT_EQ(wrong.status, 1);
  EXPECT_THAT(wrong.out, AllOf(HasSubstr("FAIL"), HasSubstr("expected"), HasSubstr("actual")));

  folder.write("luma.glsl", replaced(right, "0.299", "oops"));
  const Outcome broken = run_hexcone(command);
  EXPECT_EQ(broken.status, 2);
  EXPECT_THAT(broken.err, ContainsRegex("luma.glsl:[0-9]+: .*oops"));
}

TEST(Context, FallsBackToAHiddenWindow) {
  const Outcome outcome = run({"xvfb-run", "-a", HEXCONE_PROGRAM, "verify", "hue_to_rgb"}, kNoEgl);
  EXPECT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_THAT(outcome.out, HasSubstr("through GLFW"));
}

TEST(Context, NoGlNamesTheRemedy) {
  const Words nothing{kNoEgl[0], "DISPLAY=", "WAYLAND_DISPLAY="};
  const Outcome outcome = run_hexcone({"verify"}, nothing);
  EXPECT_EQ(outcome.status, 3);
  EXPECT_THAT(outcome.err, AllOf(HasSubstr("no usable OpenGL"), HasSubstr("libegl-mesa0")));
  EXPECT_THAT(output_of({"snippet", "rgb_to_hsv"}, nothing), HasSubstr("hx_rgb_to_hsv"));
}

TEST(Eval, TakesNumbersAndHexColours) {
  const auto gives = [](const std::string& result) {
    return AllOf(ContainsRegex("GPU +" + result), ContainsRegex("reference +" + result));
  };
  EXPECT_THAT(output_of({"eval", "rgb_to_hsv", "1", "0.5", "0"}), gives("0.083333[0-9]* 1 1"));
  EXPECT_THAT(output_of({"eval", "rgb_to_hsv", "#ff8000"}), gives("0.083660[0-9]* 1 1"));
  EXPECT_THAT(output_of({"eval", "rgb_to_hsv", "#F80", "--lang", "hlsl"}),
              gives("0.08888[0-9]* 1 1"));
  EXPECT_THAT(output_of({"eval", "hue_to_rgb", "-.5"}), gives("0 1 1"));
  EXPECT_THAT(output_of({"eval", "linear_to_oklab", "#ff8000"}),
              AllOf(ContainsRegex("GPU +0.731(89|90)"), ContainsRegex("reference +0.731(89|90)"),
                    HasSubstr("decoded")));
  EXPECT_THAT(output_of({"eval", "rgb_to_hsv", "rgb(255 128 0)"}), gives("0.083660[0-9]* 1 1"));
  EXPECT_THAT(output_of({"eval", "hue_to_rgb", "-180deg"}), gives("0 1 1"));
  EXPECT_THAT(output_of({"eval", "rgb_to_hsl", "2,0,0"}), HasSubstr("outside the domain"));
}

TEST(Convert, GivesNumbersThenCssThenTheShaderWithoutGl) {
  const Words no_gl{kNoEgl[0], "DISPLAY=", "WAYLAND_DISPLAY="};
  EXPECT_THAT(output_of({"convert", "rgb(255 128 0)", "--to", "HSL"}, no_gl),
              testing::StartsWith("0.0836601 1 0.5\nCSS       hsl(30.1176 100% 50%)\n"
                                  "shader    hx_rgb_to_hsl(vec3(1.0, 0.501961, 0.0))\n"));
  EXPECT_THAT(output_of({"convert", "--from", "hsv", "-.5", "1", "50%", "--to", "srgb8"}),
              testing::StartsWith("0 128 128\n"));
}

TEST(Convert, ShowsEverySpaceAndWhatIsOutOfGamut) {
  EXPECT_THAT(output_of({"convert", "orange"}),
              AllOf(HasSubstr("#ffa500"), HasSubstr("ycbcr709-limited"), Not(HasSubstr("gamut"))));
  EXPECT_THAT(output_of({"convert", "color(display-p3 1 0 0)"}),
              AllOf(HasSubstr("hsv *"), Not(HasSubstr("p3 *"))));
  EXPECT_THAT(output_of({"convert", "color(display-p3 1 0 0)", "--to", "hsl"}),
              HasSubstr("outside the gamut of hsl, and was clipped"));
}

TEST(Convert, DoesNothingInSilence) {
  EXPECT_THAT(output_of({"convert", "300", "0", "0", "--from", "srgb8", "--to", "hsv"}),
              HasSubstr("were clamped"));
  EXPECT_THAT(
      output_of({"convert", "255", "--to", "hex"}),
      AllOf(HasSubstr("255 was read as #255"), HasSubstr("rgb(34 85 85)"), HasSubstr("#225555")));
  EXPECT_THAT(output_of({"convert", "color(display-p3 1 0 0)", "--to", "pq"}),
              HasSubstr("was clipped"));
  EXPECT_THAT(output_of({"convert", "color(display-p3 1 0 0)", "--to", "hcv"}),
              Not(HasSubstr("clipped")));
  EXPECT_THAT(output_of({"convert", "red", "--to", "p3"}), HasSubstr("linear light"));
  EXPECT_THAT(output_of({"convert", "white", "--to", "pq"}), HasSubstr("203 cd/m2"));
}

TEST(Snippet, ARouteSaysWhatItTakesAndWhatItNeeds) {
  EXPECT_THAT(
      output_of({"snippet", "--from", "srgb16", "--to", "p3", "--half", "--lang", "unity"}),
      testing::AllOf(HasSubstr("to p3 (red, green, blue, as linear light).\n"),
                     HasSubstr("It needs 32-bit floats.\nfloat3 hx_convert_srgb16_to_p3(")));
}

TEST(Snippet, HoldsWhatWasAskedAndWhatThatNeeds) {
  EXPECT_THAT(output_of({"snippet", "rgb_to_hsv", "--lang", "HLSL", "--prefix", "my_"}),
              AllOf(HasSubstr("float3 my_rgb_to_hsv("), HasSubstr("float my_hue_arc("),
                    HasSubstr("MIT"), Not(HasSubstr("hue_drop")), Not(HasSubstr("hx_"))));
}

TEST(Snippet, BringsTheFunctionThatPreparesAnArgument) {
  EXPECT_THAT(output_of({"snippet", "hsv_turn_hue"}), HasSubstr("vec3 hx_hue_turn("));
  EXPECT_THAT(output_of({"snippet", "css_turn_hue", "--half", "--lang", "hlsl"}),
              HasSubstr("half2 hx_css_hue_turn("));
  EXPECT_THAT(output_of({"snippet", "hue_turn"}), Not(HasSubstr("vec3 hx_hsv_turn_hue(")));
}

TEST(List, ShowsPublicFunctionsOnly) {
  EXPECT_THAT(output_of({"list"}), AllOf(HasSubstr("hx_hcy_to_rgb("), Not(HasSubstr("hue_arc"))));
}

TEST(List, GroupsByFamily) {
  EXPECT_THAT(output_of({"list", "hsv"}),
              ContainsRegex("^Hue models +slots[^\n]*\n  vec3 hx_rgb_to_hsv"));
  EXPECT_THAT(output_of({"list", "hue models"}), HasSubstr("hx_rgb_to_hwb("));
}

TEST(List, FiltersByWord) {
  EXPECT_THAT(output_of({"list", "HSV"}), AllOf(HasSubstr("hx_rgb_to_hsv("),
                                                HasSubstr("hx_mix_hsv("), Not(HasSubstr("oklab"))));
  EXPECT_THAT(output_of({"list", "hsv", "mix"}), Not(HasSubstr("hx_rgb_to_hsv(")));
  EXPECT_THAT(output_of({"list", "YUV"}), HasSubstr("hx_rgb_to_ycbcr709("));
  const Outcome none = run_hexcone({"list", "okalb"});
  EXPECT_EQ(none.status, 2);
  EXPECT_THAT(none.err, HasSubstr("did you mean oklab?"));
}

TEST(List, FindsAFunctionByTheJobInEitherSpelling) {
  for (const auto& [job, function] : {std::pair{"team colour", "replace_hue"},
                                      {"team color", "replace_hue"},
                                      {"green screen", "chroma_key"},
                                      {"heat map", "colormap_viridis"},
                                      {"colourmap", "colormap_turbo"},
                                      {"false colour", "false_color"},
                                      {"darker colour", "blend_darker_color"},
                                      {"linear dodge", "blend_add"},
                                      {"lut", "lut_uvw"},
                                      {"hdr to sdr", "tonemap_bt2390"}}) {
    Words command = split(job, " ");
    command.insert(command.begin(), "list");
    EXPECT_THAT(output_of(command), HasSubstr(fmt::format("hx_{}(", function))) << job;
    EXPECT_EQ(output_of({"list", job}), output_of(command)) << job;
  }
}

TEST(Cost, ShowsThreeArchitecturesAndTheAssembly) {
  EXPECT_THAT(output_of({"cost", "hue_to_rgb", "--asm"}),
              AllOf(ContainsRegex("RDNA2 +6 +0 +0"), HasSubstr("RDNA3"), HasSubstr("GCN"),
                    HasSubstr("v_fract_f32")));
  const Outcome no_driver = run_hexcone({"cost"}, {"VK_ICD_FILENAMES=/nonexistent"});
  EXPECT_EQ(no_driver.status, 3);
  EXPECT_THAT(no_driver.err, HasSubstr("mesa-vulkan-drivers"));
}

TEST(Bench, TimesAPipelineBesideItsDearerForms) {
  const Json rows = Json::parse(output_of({"bench", "--from", "srgb", "--to", "oklch", "--bits",
                                           "8", "--rounds", "1", "--json", "-"}))["rows"];
  EXPECT_EQ(rows[1]["contender"], "without --bits");
  EXPECT_EQ(rows[2]["contender"], "not optimised");
  EXPECT_LT(rows[0]["slots"].get<int>(), rows[1]["slots"].get<int>());
  EXPECT_LT(rows[1]["slots"].get<int>(), rows[2]["slots"].get<int>());
}

TEST(Bench, ReportsEveryContender) {
  const Json report = Json::parse(output_of({"bench", "--rounds", "1", "--json", "-"}));
  EXPECT_EQ(report["frames"][0]["job"], "copy");
  EXPECT_EQ(report["frames"][2]["contender"], "textbook");
  const Json& rows = report["rows"];
  EXPECT_EQ(rows[0]["compute"]["ratio"], 1);
  ASSERT_GE(rows.size(), 36);
  EXPECT_EQ(rows[0]["ratio"], 1);
  EXPECT_EQ(rows[0]["throughput"]["ratio"], 1);
  EXPECT_EQ(rows[1]["contender"], "textbook");
  EXPECT_EQ(rows[2]["contender"], "CPU reference");
  EXPECT_EQ(rows[3]["colours"], "smooth");
  EXPECT_LT(rows[0]["slots"].get<int>(), rows[1]["slots"].get<int>());
}

TEST(Bench, ByDefaultShowsTheRoundTripsInOneScreen) {
  const std::string text = output_of({"bench", "--rounds", "1", "--device", "llvmpipe"});
  const std::vector<std::string> lines = split(text, "\n");
  EXPECT_LE(lines.size(), 24);
  for (const std::string& line : lines) EXPECT_LE(line.size(), 120) << line;
  EXPECT_THAT(text, AllOf(ContainsRegex("latency +throughput +compute +4K frame\ncopy "),
                          ContainsRegex("\nHSV +hexcone +33 [^\n]*\nHSV +textbook "),
                          ContainsRegex("\nsRGB +textbook [^\n]*\nsRGB +hardware ")));
}

TEST(Bench, AFunctionForFragmentsOnlyIsStillTimed) {
  // With no Vulkan driver it is not counted, which would refuse a derivative.
  const Outcome outcome =
      run_hexcone({"bench", "--file", "-", "--function", "f", "--rounds", "1"},
                  {"VK_ICD_FILENAMES=/nonexistent"}, "vec3 f(vec3 c) { return c + dFdx(c); }");
  EXPECT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_THAT(outcome.out, HasSubstr("Not run: compute, since the function does not compile"));
}

TEST(Bench, SaysWhichModesADeviceCannotRun) {
  EXPECT_THAT(output_of({"bench", "--from", "srgb", "--to", "oklch", "--rounds", "1", "--all",
                         "--device", "softpipe"}),
              AllOf(HasSubstr("Not run: compute"), HasSubstr("Not run: the 4K frame"),
                    ContainsRegex("smooth +not optimised .* throughput")));
}

TEST(BadUsage, GetsOneMessageAndStatus2) {
  const std::vector<std::pair<Words, std::string>> cases{
      {{"verfy"}, "Did you mean verify?"},
      {{"verify", "rgb_to_hvs"}, "Did you mean rgb_to_hsv?"},
      {{"verify", "--fast"}, "hexcone verify --help"},
      {{"verify", "--devcie", "zink"}, "did you mean --device?"},
      {{"verify", "--device", "zinc"}, "Did you mean zink?"},
      {{"verify", "--stage", "vretex"}, "Did you mean vertex?"},
      {{"verify", "--hardware-srgb", "rgb_to_hsv"}, "takes no function"},
      {{"verify", "--hardware-srgb", "--arithmetic", "all"}, "a device's own curve"},
      {{"verify", "--precision", "medium"}, "Did you mean mediump?"},
      {{"snippet", "rgb_to_hsv", "--lang", "wsgl"}, "Did you mean wgsl?"},
      {{"anaglyph", "a", "b", "c", "--glasses", "red-cayn"}, "Did you mean red-cyan?"},
      {{"view", "--view", "eror"}, "Did you mean error?"},
      {{"check", "-", "--lang", "hsls"}, "Did you mean hlsl?"},
      {{"verify", "--lang", "cobol"}, "Choose from"},
      {{"verify", "--lang", "hlsl", "--precision", "mediump"}, "has no mediump"},
      {{"verify", "--json", "no/such/report.json"}, "cannot write"},
      {{"verify", "--shaders", "nowhere"}, "no .glsl files"},
      {{"snippet", "--from", "srgb"}, "--from and --to go together"},
      {{"snippet", "--from", "srgb", "--to", "sRGB"}, "nothing to convert"},
      {{"snippet", "--from", "srgb", "--to", "oklhc"}, "oklch"},
      {{"snippet", "rgb_to_hsv", "--half", "--lang", "obs"}, "OBS has no 16-bit floats"},
      {{"snippet", "--from", "rgb", "--to", "hsv"}, "say which RGB"},
      {{"snippet", "hx_convert_hsv_to_oklch"}, "--from hsv --to oklch"},
      {{"snippet"}, "NAME is required"},
      {{"eval", "rgb_to_hsv"}, "Quote a colour"},
      {{"eval", "rgb_to_hsv", "1", "2"}, "takes 3 numbers, but got 2"},
      {{"eval", "rgb_to_hsv", "#ff80g0"}, "not a colour"},
      {{"eval", "hue_to_rgb", "nan"}, "not a number"},
      {{"convert", "red", "--to", "lab"}, "lab-d50"},
      {{"list", "voronoi"}, "no function matches. Try other words"},
      {{"snippet", "rgb_to_lab"}, "'rgb_to_lab'. `hexcone list lab` shows"},
      {{"snippet", "hsb_to_rgb"}, "or hsv_to_rgb or hwb_to_rgb? `hexcone list hsb`"},
      {{"snippet", "agx"}, "`hexcone list agx` shows"},
      {{"convert", "red", "--to", "yuv"}, "'yuv'. Choose from: srgb, "},
      {{"list", "hvs"}, "did you mean hsv?"},
      {{"list", "rgb2hsv"}, "did you mean rgb_to_hsv or"},
      {{"convert"}, "Quote a colour"},
      {{"convert", "255", "128", "0"}, "--from srgb8"},
      {{"convert", "red", "--to", "okclh"}, "Did you mean oklch?"},
      {{"convert", "1", "2", "--from", "hsv"}, "--from hsv takes 3 numbers, but got 2"},
      {{"convert", "color(srgb 1e300 0 0)"}, "too large"},
      {{"bench", "--rounds", "0"}, "from 1 to"},
      {{"snippet", "rgb_to_hsv", "--bits", "8"}, "go with --filter"},
      {{"cost", "--from", "pq", "--to", "hlg", "--bits", "8.5"}, "a whole number from 4 to 16"},
      {{"snippet", "--from", "pq", "--to", "hlg", "--bits", "8", "--half"}, "does not go with"},
  };
  for (const auto& [arguments, message] : cases) {
    const Outcome outcome = run_hexcone(arguments);
    EXPECT_EQ(outcome.status, 2) << message;
    EXPECT_EQ(outcome.out, "");
    EXPECT_THAT(outcome.err, HasSubstr(message));
    EXPECT_EQ(std::ranges::count(outcome.err, '\n'), 1) << outcome.err;
  }
}

TEST(ConvertSlips, NumbersInAnotherUnitAreRefusedWithBothSpellings) {
  for (const auto& [numbers, space, advice] :
       {std::tuple{"210 0.5 1", "hsv", "Write 210deg, or else 210turn"},
        {"255 128 0", "srgb",
         "Write 'rgb(255 128 0)' if it is 255 to you, or else 25500% 12800% 0%"},
        {"0 50 100 0", "cmyk", "may be percentages"},
        {"0.5 50 100", "hsl", "Write a half as 0.5 or 50%"}}) {
    const Outcome outcome = run_hexcone({"convert", numbers, "--from", space, "--to", "linear"});
    EXPECT_EQ(outcome.status, 2) << numbers;
    EXPECT_THAT(outcome.err, HasSubstr(advice));
  }
  EXPECT_EQ(run_hexcone({"convert", "25500% 12800% 0%", "--from", "srgb", "--to", "linear"}).status,
            0);
}

}  // namespace
}  // namespace hexcone::tests
