#include "run/kernel/runner.hpp"
#include "viewer/driving.hpp"

namespace hexcone::tests {
namespace {

class Adjust : public Viewer {
 protected:
  // Of noise, up to `brightest` encoded.
  image::Image launch_on_noise(const std::string& name, float brightest,
                               const std::string& filter) {
    image::Image picture = in_layout(noise_picture({600, 400}, {}), {.is_float = true});
    for (float& sample : picture.floats()) sample *= brightest;
    desktop.launch({save_picture(folder / name, picture), "--filter", filter});
    return open_picture(folder / name);
  }

  // On every pixel that is after the split, and clear of its handle.
  void expect_the_screen_to_be(const std::string& shader, const char* language,
                               const image::Image& picture) {
    kernel::Column colours;
    const auto place = [](std::size_t i) { return glm::ivec2(320 + i % 280, i / 280); };
    for (std::size_t i = 0; i < 112000; ++i)
      colours.push_back(picture.get(picture.index(place(i))));
    const kernel::Column results =
        kernel::Runner(gpu, {shader, {"hx_filter"}, {{catalog::Type::Vec3}}},
                       kernel::choose_variants(language, "highp")[0])
            .run({colours});
    const auto look = [&] {
      const image::Image screen = desktop.screen();
      for (std::size_t i = 0; i < results.size(); ++i) {
        testing::AssertionResult same = near(codes_at(screen, place(i) + glm::ivec2(536, 160)),
                                             255.0F * clamp(results[i], 0.0F, 1.0F), 0.6);
        if (!same) return same << " in " << language << ", at pixel " << i;
      }
      return testing::AssertionSuccess();
    };
    eventually([&] { return static_cast<bool>(look()); });
    EXPECT_TRUE(look());
  }

  kernel::Gpu gpu;
};

TEST_F(Adjust, StepsAreAddedSetMovedAndTakenAway) {
  desktop.launch({flat("brown.png", {200, 100, 50})});
  ASSERT_TRUE(shows(kAfter, {200, 100, 50}));
  enter("a", "brightness");
  enter("a", "invert");
  EXPECT_TRUE(shows(kAfter, {55, 155, 205}));
  type_into("step 1/amount", "200");
  copied("y", "brightness(200%) invert(100%)");
  EXPECT_TRUE(shows(kAfter, {0, 55, 155}));
  click("step 1/down");
  EXPECT_TRUE(shows(kAfter, {110, 255, 255}));
  click("step 1/on");
  EXPECT_TRUE(shows(kAfter, {255, 200, 100}));
  copied("y", "brightness(200%)");
  click("step 2/remove");
  copied("y", "none");
  EXPECT_TRUE(shows(kAfter, {200, 100, 50}));
}

TEST_F(Adjust, TheTextBecomesStepsThatOutliveAMistakeAndAnotherPicture) {
  desktop.launch({flat("red.png", {255, 0, 0})});
  enter("slash", "filter: HCY-adjust(0.25turn) hue-rotate(0);");
  desktop.act("key r");
  copied("y", "none");
  desktop.act("key ctrl+z");
  copied("y", "hcy-adjust(90deg) hue-rotate(0deg)");
  enter("slash", "hcy-adjust(120deg) blur(");
  EXPECT_TRUE(shows(kAfter, {0, 130, 0}));
  desktop.act("key m");
  EXPECT_TRUE(shows(kAfter, {0, 255, 0}));
  enter("a", "simulate deuteranopia");
  copied("y", "hsv-adjust(120deg) simulate-deuteranopia()");
  save_picture(desktop.viewer().folder() / "blue.png", flat_picture({600, 400}, {0, 0, 255}));
  enter("o", "blue.png");
  // Machado's matrix takes red to a light of (0.367, 0.280, 0).
  EXPECT_TRUE(shows(kAfter, {163, 144, 0}));
}

TEST_F(Adjust, AKeyedPictureIsSavedWithItsAlpha) {
  desktop.launch({flat("screen.png", {0, 255, 0}), "--filter", "chroma-key(lime)"});
  EXPECT_TRUE(shows(kBefore, {0, 255, 0}));
  desktop.act("key s");
  const std::string saved = desktop.viewer().folder() / "screen-adjust.png";
  ASSERT_TRUE(eventually([&] { return std::filesystem::exists(saved); }));
  EXPECT_EQ(open_picture(saved).get(0).a, 0);
}

TEST_F(Adjust, AStepThatIsSwitchedOffOutlivesTyping) {
  desktop.launch({flat("red.png", {255, 0, 0}), "--filter", "invert(1) sepia(1)"});
  click("step 1/on");
  copied("y", "sepia(100%)");
  enter("slash", "brightness(50%)");
  copied("y", "brightness(50%)");
  click("step 1/on");
  copied("y", "invert(100%) brightness(50%)");
}

TEST_F(Adjust, ALayersColourIsTypedAsInCssAndANameOutranksADescription) {
  desktop.launch({flat("white.png", {255, 255, 255}), "--filter", "blend-multiply(red)"});
  ASSERT_TRUE(shows(kAfter, {255, 0, 0}));
  click("step 1/colour");
  desktop.act("key ctrl+a");
  desktop.type("teal\n");
  EXPECT_TRUE(shows(kAfter, {0, 128, 128}));
  enter("a", "white");
  copied("y", "blend-multiply(#008080) white-balance(6500K)");
}

TEST_F(Adjust, EveryExportIsThePictureShown) {
  const std::string filter =
      "white-balance(5000K) oklch-adjust(110%, 60%, 20deg) blend-soft-light(#ff800080) sepia(20%)";
  const image::Image picture = launch_on_noise("noise.png", 1, filter);
  copied("y", filter);
  for (const char* language : {"glsl", "hlsl"}) {
    enter("g", language);
    expect_the_screen_to_be(
        copied("c", run_hexcone({"snippet", "--filter", filter, "--lang", language}).out), language,
        picture);
  }
  desktop.act("key u");
  const std::string lut = desktop.viewer().folder() / "noise.cube";
  ASSERT_TRUE(eventually([&] { return std::filesystem::exists(lut); }));
  EXPECT_TRUE(read_file(lut) == run_hexcone({"apply", "--filter", filter, "--lut-out", "-"}).out);
}

TEST_F(Adjust, AnHdrPicturesShaderIsThePictureShown) {
  const std::string filter = "exposure(-1) tonemap-agx() saturate(120%)";
  const image::Image picture = launch_on_noise("noise.exr", 3, filter);
  expect_the_screen_to_be(copied("c", run_hexcone({"snippet", "--filter", filter, "--hdr"}).out),
                          "glsl", picture);
  desktop.act("key n");
  copied("c",
         run_hexcone({"snippet", "--filter", filter, "--hdr", "--from", "linear", "--to", "linear"})
             .out);
}

TEST_F(Adjust, ExposureAndAToneMapBringInWhatWasBeyondWhite) {
  image::Image bright({600, 400}, {.is_float = true});
  std::ranges::fill(bright.floats(), 1.8248F);  // a light of 4
  desktop.launch({save_picture(folder / "bright.hdr", bright)});
  EXPECT_TRUE(shows(kAfter, glm::ivec3(255)));
  EXPECT_TRUE(shows({1260, 16}, {0, 72, 84}));  // the note on clipping
  desktop.type("k");
  EXPECT_TRUE(shows(kAfter, {255, 0, 255}));
  desktop.act("mousemove 1000 400");
  copied("i",
         ContainsRegex("linear: GPU 4.0000 4.0000 4.0000, CPU [^(]*hcy: [^\n]*outside its domain"));
  desktop.type("[[[[[[");
  EXPECT_TRUE(shows(kAfter, glm::ivec3(188)));  // 0.5
  desktop.type("]]]]");
  enter("a", "tonemap-reinhard");
  EXPECT_TRUE(shows(kAfter, glm::ivec3(213)));  // 2 becomes 2/3
  copied("y", "exposure(-1) tonemap-reinhard()");
  desktop.act("key s");
  const std::string saved = desktop.viewer().folder() / "bright-adjust.png";
  ASSERT_TRUE(eventually([&] { return std::filesystem::exists(saved); }));
  EXPECT_TRUE(near(codes_at(open_picture(saved), {0, 0}), glm::ivec3(213), 0));
}

TEST_F(Adjust, ALookOutlivesUndoAndClosingTheWindow) {
  open_cyan();
  invert();
  click("Undo");
  EXPECT_TRUE(shows(kAfter, kCyan));
  click("Redo");
  EXPECT_TRUE(shows(kAfter, kInverted));
  desktop.act("key q");
  EXPECT_THAT(desktop.viewer().wait().err, HasSubstr("invert(100%)"));
}

TEST_F(Adjust, AllSpacesAreAdjustedByOneStep) {
  desktop.launch({flat("red.png", {255, 0, 0})});
  click("Add step");
  says(AllOf(HasSubstr("\nadjust\t"), Not(HasSubstr("-adjust\t"))));
  click("adjust");
  type_into("step 1/hue", "120");
  click("step 1/space");
  desktop.type("hsv\n");
  copied("y", "hsv-adjust(120deg)");
  EXPECT_TRUE(shows(kAfter, {0, 255, 0}));
}

TEST_F(Adjust, EveryReadyLookChangesThePictureInItsOwnWay) {
  desktop.launch({flat("blue.png", {60, 120, 200})});
  ASSERT_TRUE(shows(kAfter, {60, 120, 200}));
  std::vector<glm::ivec3> seen{{60, 120, 200}};
  for (const char* look :
       {"teal", "faded", "night", "black and", "reds", "duotone", "heat", "blind"}) {
    enter("e", look);
    glm::ivec3 codes;
    EXPECT_TRUE(eventually([&] {
      codes = codes_at(desktop.screen(), kAfter);
      return std::ranges::count(seen, codes) == 0;
    })) << look;
    seen.push_back(codes);
  }
}

TEST_F(Adjust, ACubeFileThatIsOpenedBecomesAStep) {
  open_cyan();
  desktop.viewer().folder().write("my (first) look.CUBE", "LUT_1D_SIZE 2\n1 1 1\n0 0 0\n");
  desktop.viewer().folder().write("bad.cube", "LUT_3D_SIZE 2\n1 1 1\n");
  desktop.act("key 5");
  enter("o", "my (first) look.CUBE");
  EXPECT_TRUE(shows(kAfter, kInverted));
  enter("o", "bad.cube");
  says(HasSubstr("bad.cube"));
  copied("y", "lut(\"my (first) look.CUBE\")");
}

}  // namespace
}  // namespace hexcone::tests
