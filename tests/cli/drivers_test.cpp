#include <nlohmann/json.hpp>

#include "base/files.hpp"
#include "helpers/library.hpp"
#include "helpers/pictures.hpp"
#include "helpers/process.hpp"

// Through the program, since a process gets only one of Mesa's drivers.
namespace hexcone::tests {
namespace {

void expect_every_function_to_pass(Words options, const std::string& proof) {
  options.insert(options.begin(), {"verify", "--all"});
  const Outcome outcome = run_hexcone(options);
  EXPECT_EQ(outcome.status, 0) << outcome.out << outcome.err;
  EXPECT_THAT(outcome.out, HasSubstr(proof));
  for (const catalog::Entry* function : library().functions())
    EXPECT_NE(outcome.out.find("\n" + function->name() + " "), std::string::npos)
        << function->name();
}

TEST(Driver, Zink) { expect_every_function_to_pass({"--device", "zink"}, "Renderer: zink"); }

TEST(Driver, Softpipe) {
  expect_every_function_to_pass({"--device", "softpipe"}, "Renderer: softpipe");
}

TEST(Driver, VertexStage) {
  expect_every_function_to_pass({"--device", "llvmpipe", "--stage", "vertex"}, "hlsl vertex");
}

TEST(Driver, EveryStageRunsOnEach) {
  for (const char* stage : {"vertex", "compute"}) {
    const Outcome outcome =
        run_hexcone({"verify", "rgb_to_hsv", "--stage", stage, "--device", "zink,softpipe"});
    EXPECT_EQ(outcome.status, 0) << outcome.out << outcome.err;
  }
}

TEST(Driver, ComputeStage) {
  expect_every_function_to_pass({"--device", "llvmpipe", "--stage", "compute"}, "hlsl compute");
}

TEST(Driver, ComputeIsLeftOutWhereThereIsNone) {
  const Words command{"verify", "hue_to_rgb", "--device", "llvmpipe", "--stage", "compute"};
  const Outcome in_es = run_hexcone(command, {"MESA_GL_VERSION_OVERRIDE=4.1"});
  EXPECT_EQ(in_es.status, 0) << in_es.err;
  EXPECT_THAT(
      in_es.out,
      AllOf(HasSubstr("hlsl compute"),
            HasSubstr("Not run: glsl-330 compute highp, since the device has no OpenGL 4.3")));
  const Outcome nowhere =
      run_hexcone(command, {"MESA_GL_VERSION_OVERRIDE=4.1", "MESA_GLES_VERSION_OVERRIDE=3.0"});
  EXPECT_EQ(nowhere.status, 3);
  EXPECT_THAT(nowhere.err, HasSubstr("no OpenGL 4.3"));
}

TEST(Driver, HardwareSrgbPassesOnEachAndSaysWhatIsOnlyRecommended) {
  for (const char* device : {"llvmpipe", "zink", "softpipe"}) {
    const Outcome outcome = run_hexcone({"verify", "--hardware-srgb", "--device", device});
    EXPECT_EQ(outcome.status, 0) << outcome.out << outcome.err;
    EXPECT_THAT(outcome.out, AllOf(HasSubstr("10 passed, 0 failed"),
                                   HasSubstr("srgb_texture_filter: OpenGL only recommends")));
  }
}

// As a Raspberry Pi or a Mali has.
const Words kOnlyEs{"MESA_GL_VERSION_OVERRIDE=3.1"};
// As a Mac has.
const Words kOnlyDesktop{"MESA_GLES_VERSION_OVERRIDE=2.0"};

TEST(OnlyEs, VerifyRunsBothLanguagesAndSaysWhatItCouldNot) {
  const Outcome outcome = run_hexcone({"verify"}, kOnlyEs);
  EXPECT_EQ(outcome.status, 0) << outcome.out << outcome.err;
  EXPECT_THAT(outcome.out,
              AllOf(HasSubstr("Run as: glsl-es-300 highp, glsl-es-300 mediump, hlsl highp\n"),
                    HasSubstr("Not run: glsl-330 highp, since the device has no OpenGL 3.3.")));
  const Outcome asked = run_hexcone({"verify", "--lang", "glsl-330"}, kOnlyEs);
  EXPECT_EQ(asked.status, 3);
  EXPECT_THAT(asked.err, HasSubstr("no usable OpenGL 3.3"));
}

TEST(OnlyEs, EveryOtherCommandThatDrawsRuns) {
  const ScratchFolder folder;
  const std::string in = save_picture(folder / "in.png", noise_picture({40, 30}, {}));
  const std::string shader = folder.write("a.hlsl", "float3 f(float3 c) { return c.gbr; }");
  for (const Words& command :
       {Words{"eval", "rgb_to_hsv", "orange"},
        {"eval", "rgb_to_hsv", "orange", "--lang", "hlsl"},
        {"bench", "--rounds", "1"},
        {"bench", "--rounds", "1", "--file", shader, "--function", "f"},
        {"check", shader, "--function", "f", "--as", "rgb_to_ycocg", "--tolerance", "1e4"},
        {"devices"},
        {"anaglyph", in, in, folder / "anaglyph.png"},
        {"apply", in, folder / "es.png", "--filter", "sepia(0.5) hcy-adjust(30deg, 1, 1)"}}) {
    const Outcome outcome = run_hexcone(command, kOnlyEs);
    EXPECT_EQ(outcome.status, 0) << command[0] << outcome.out << outcome.err;
    EXPECT_THAT(outcome.out + outcome.err, HasSubstr("OpenGL ES 3")) << command[0];
  }
  run_hexcone({"apply", in, folder / "gl.png", "--filter", "sepia(0.5) hcy-adjust(30deg, 1, 1)"});
  EXPECT_EQ(read_file(folder / "es.png"), read_file(folder / "gl.png"));
}

TEST(OnlyDesktop, VerifySaysWhatItCouldNotRun) {
  const Outcome outcome = run_hexcone({"verify", "hue_to_rgb", "--json", "-"}, kOnlyDesktop);
  ASSERT_EQ(outcome.status, 0) << outcome.err;
  const nlohmann::json report = nlohmann::json::parse(outcome.out);
  EXPECT_EQ(report["rows"].size(), 2);
  EXPECT_EQ(report["not_run"][1], "glsl-es-300 mediump, since the device has no OpenGL ES 3.0");
}

Outcome with_mock(const std::string& kind, const Words& command) {
  return run_hexcone(command, {"LD_PRELOAD=" HEXCONE_MOCK_EGL, "HEXCONE_MOCK_EGL=" + kind,
                               "ASAN_OPTIONS=detect_leaks=0:verify_asan_link_order=0"});
}

Outcome verify_with_mock(const std::string& kind, const std::string& device) {
  return with_mock(kind, {"verify", "hue_to_rgb", "--device", device});
}

TEST(Egl, AGpuThatDoesNotOpenIsNamedWithItsErrorAndACure) {
  const auto says_why =
      AllOf(HasSubstr("gpu0"), HasSubstr("eglInitialize failed with EGL_BAD_DISPLAY"),
            HasSubstr("You cannot open /nonexistent/renderD128"));
  const Outcome passed_over = verify_with_mock("broken", "");
  EXPECT_EQ(passed_over.status, 0);
  EXPECT_THAT(passed_over.err, says_why);
  const Outcome asked_for = verify_with_mock("broken", "gpu0");
  EXPECT_EQ(asked_for.status, 3);
  EXPECT_THAT(asked_for.err, says_why);
  EXPECT_THAT(with_mock("broken", {"devices"}).out, says_why);
  EXPECT_EQ(verify_with_mock("broken", "llvmpipe").err, "");
}

TEST(Egl, AnNvidiaGpuThatIsNotListedIsNamed) {
  const bool has_gpu = run_hexcone({"devices"}).out.find("\ngpu0") != std::string::npos;
  EXPECT_EQ(
      verify_with_mock("hidden", "").err.find("NVIDIA_DRIVER_CAPABILITIES") == std::string::npos,
      has_gpu);
}

TEST(Egl, SoftwareIsAskedForByName) {
  for (const char* device : {"llvmpipe", "softpipe"}) {
    const Outcome outcome = verify_with_mock("nvidia", device);
    EXPECT_EQ(outcome.status, 0) << device << outcome.err;
  }
  // With no GPU and no choice, the surfaceless platform comes first. So the mock does see it.
  EXPECT_EQ(verify_with_mock("nvidia", "").status, 99);
}

TEST(Egl, ADriverThatCrashesCostsOnlyItsOwnColumn) {
  const Outcome outcome = verify_with_mock("crash", "softpipe,llvmpipe");
  EXPECT_EQ(outcome.status, 3);
  EXPECT_THAT(outcome.out, AllOf(HasSubstr("softpipe: could not finish: it crashed"),
                                 ContainsRegex(" +llvmpipe\nhx_hue_to_rgb +pass")));
}

TEST(Egl, AsksForAVersionThatHasCompute) {
  const Outcome outcome = with_mock("exact", {"verify", "hue_to_rgb", "--stage", "compute"});
  EXPECT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_THAT(outcome.out, Not(HasSubstr("Not run")));
}

TEST(Egl, ACoreContextWithoutOldGlslIsTheDevicesLackAndNotTheShadersFault) {
  const Outcome outcome = with_mock("core", {"verify", "hue_to_rgb", "--lang", "glsl-120"});
  EXPECT_EQ(outcome.status, 3);
  EXPECT_THAT(outcome.err, HasSubstr("the device has no compiler for #version 120"));
}

TEST(Egl, NeedsNoExtensionOfTheDisplay) {
  const Outcome outcome = verify_with_mock("plain", "llvmpipe");
  EXPECT_EQ(outcome.status, 0) << outcome.err;
}

}  // namespace
}  // namespace hexcone::tests
