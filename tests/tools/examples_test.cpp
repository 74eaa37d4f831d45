#include "helpers/expect.hpp"
#include "helpers/process.hpp"

// tests/engines runs the WebGL one in a browser.
namespace hexcone::tests {
namespace {

TEST(Examples, OpenGlDrawsTheWheel) {
  const Outcome outcome = run({"xvfb-run", "-a", HEXCONE_EXAMPLE_OPENGL, "--once"});
  EXPECT_EQ(outcome.status, 0) << outcome.err;
  // A hue of a quarter turn, with a saturation of 100 / 200.5.
  EXPECT_EQ(outcome.out, "half way to the top: 191 255 128\n");
}

TEST(Examples, TheCpuLibraryTurnsAHue) {
  EXPECT_EQ(run({HEXCONE_EXAMPLE_CPU}).out,
            "turned by a tenth: 200 190 50\nthe lightness of white: 1.000\n");
}

TEST(Examples, TheWebPagesSnippetIsCurrent) {
  const std::string snippet = run_hexcone({"snippet", "hsv_to_rgb"}).out;
  ASSERT_THAT(snippet, HasSubstr("hx_hsv_to_rgb("));
  EXPECT_THAT(project_file("examples/webgl/index.html"), HasSubstr(snippet));
}

}  // namespace
}  // namespace hexcone::tests
