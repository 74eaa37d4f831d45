#include <csignal>

#include <set>
#include <thread>

#include "viewer/driving.hpp"

namespace hexcone::tests {
namespace {

TEST_F(Viewer, EncodesOnceAndSplitsBeforeFromAfter) {
  open_cyan();
  invert();
  EXPECT_TRUE(shows(kBefore, kCyan));
  desktop.act("keydown space");
  EXPECT_TRUE(shows(kAfter, kCyan));
  desktop.act("keyup space mousemove 836 360");
  EXPECT_TRUE(shows(kAfter, kInverted));
  desktop.act("sleep 0.5 mousedown 1 sleep 0.5 mousemove 600 360");
  EXPECT_TRUE(shows(kBefore, kInverted));
  desktop.act("mouseup 1 key q");
  EXPECT_EQ(desktop.viewer().wait().status, 0);
}

TEST_F(Viewer, ZoomsPansAndFollowsTheWindowsSize) {
  open_cyan();
  EXPECT_TRUE(shows({450, 300}, kBackdrop));
  desktop.act("mousemove 1000 360 click --repeat 4 --delay 20 4");
  EXPECT_TRUE(shows({450, 300}, kCyan));
  desktop.act("key f");
  EXPECT_TRUE(shows({450, 300}, kBackdrop));
  desktop.act("mousedown 1 sleep 0.5 mousemove 880 360");
  EXPECT_TRUE(shows({450, 300}, kCyan));
  EXPECT_TRUE(shows({1100, 300}, kBackdrop));
  desktop.act("mouseup 1 key f windowsize " + desktop.window() + " 1600 790");
  EXPECT_TRUE(shows({1480, 640}, kCyan));
}

TEST_F(Viewer, SavesWithoutTheSplitAndNeverOverwrites) {
  open_cyan();
  invert();
  desktop.viewer().folder().write("cyan-adjust.png", "mine");
  desktop.act("key s");
  const std::string saved = desktop.viewer().folder() / "cyan-adjust-2.png";
  ASSERT_TRUE(eventually([&] { return std::filesystem::exists(saved); }));
  EXPECT_TRUE(same_pixels(open_picture(saved), flat_picture({600, 400}, kInverted)));
}

TEST_F(Viewer, ABadFileGivesAMessageAndKeepsThePicture) {
  open_cyan();
  desktop.viewer().folder().write("bad.png", "GIF89a");
  save_picture(desktop.viewer().folder() / "good.png", flat_picture({600, 400}, {9, 99, 199}));
  enter("o", "bad.png");
  EXPECT_TRUE(shows({1260, 16}, {128, 32, 32}));
  EXPECT_TRUE(shows(kAfter, kCyan));
  enter("o", "good.png");
  EXPECT_TRUE(shows(kAfter, {9, 99, 199}));
  EXPECT_TRUE(shows({1260, 16}, kBackdrop));
}

TEST_F(Viewer, SplitsChannels) {
  open_cyan();
  desktop.act("key 2");
  EXPECT_TRUE(shows(kBefore, glm::ivec3(133), 1));   // hue 0.519
  EXPECT_TRUE(shows(kAfter, glm::ivec3(255)));       // saturation 1
  EXPECT_TRUE(shows({700, 500}, glm::ivec3(0xd4)));  // value
  enter("slash", "linear");
  EXPECT_TRUE(shows(kAfter, glm::ivec3(128), 1));  // green is 0.503
}

TEST_F(Viewer, TwoPicturesOpenAsAnAnaglyph) {
  desktop.launch({flat("left.png", {255, 0, 0}), flat("right.png", {0, 0, 0})});
  EXPECT_TRUE(shows(kAfter, {177, 0, 0}));
  desktop.act("key x");
  EXPECT_TRUE(shows(kAfter, {0, 165, 0}));
  desktop.act("key g");
  EXPECT_TRUE(shows(kAfter, {192, 0, 24}));
}

TEST_F(Viewer, OnePictureMayHoldBothEyes) {
  image::Image pair = flat_picture({1200, 400}, {});
  for (std::size_t i = 0; i < pair.pixel_count(); ++i)
    pair.set(i, {i % 1200 < 600 ? 1 : 0, 0, 0, 1});
  desktop.launch({save_picture(folder / "pair.png", pair), "--view", "anaglyph"});
  EXPECT_TRUE(shows(kBefore, {177, 0, 0}));
  EXPECT_TRUE(shows({1135, 300}, {177, 0, 0}));
}

TEST_F(Viewer, AnOrdinaryPhotographIsHalvedOnlyWhenAsked) {
  desktop.launch({flat("photo.png", kCyan), "--view", "anaglyph"});
  says(HasSubstr("photo.png looks like one eye's picture"));
  click("source");
  click("the picture, side by side");
  says(Not(HasSubstr("looks like")));
  const Area picture = desktop.find("picture");
  // The window's 720 rows, less two rows of labels.
  EXPECT_EQ(picture.end - picture.corner, glm::ivec2(300, 400) * 658 / 400);
  // The labels at the foot do not cover it.
  EXPECT_LE(picture.end.y, desktop.find("Keys (H)").corner.y);
}

TEST_F(Viewer, ClicksInOneSlowFrameLandWhereTheyWereMade) {
  open_cyan();
  invert();
  const glm::ivec2 reset = desktop.find("Reset").at();
  const glm::ivec2 tab = desktop.find("Channels").at();
  kill(desktop.viewer().id(), SIGSTOP);
  desktop.act(fmt::format("mousemove {} {} click 1 mousemove {} {} click 1 mousemove 1000 300",
                          reset.x, reset.y, tab.x, tab.y));
  kill(desktop.viewer().id(), SIGCONT);
  says(Not(HasSubstr("Add step")));
  click("Adjust");
  EXPECT_TRUE(shows(kAfter, kCyan));
}

TEST_F(Viewer, ADroppedPictureOpensAndADroppedLutBecomesAStep) {
  desktop.launch({});
  flat("a b.png", kCyan);
  desktop.drop(folder / "a%20b.png");
  EXPECT_TRUE(shows(kAfter, kCyan));
  desktop.drop(folder.write("invert.cube", "LUT_1D_SIZE 2\n1 1 1\n0 0 0\n"));
  EXPECT_TRUE(shows(kAfter, kInverted));
  EXPECT_THAT(typed_filter(), HasSubstr("invert.cube"));
}

TEST_F(Viewer, AFileIsFoundByBrowsing) {
  open_cyan();
  const ScratchFolder& home = desktop.viewer().folder();
  std::filesystem::create_directory(home / "shots");
  home.write("shots/notes.txt", "");
  save_picture(home / "shots/take##2.PNG", flat_picture({600, 400}, {9, 99, 199}));
  save_picture(home / "near.png", flat_picture({600, 400}, {99, 9, 9}));
  click("Browse");
  click("shots/");
  desktop.find("take##2.PNG");
  EXPECT_THAT(desktop.names(), Not(HasSubstr("notes.txt")));
  click("take##2.PNG");
  EXPECT_TRUE(shows(kAfter, {9, 99, 199}));
  enter("b", "..");
  desktop.find("near.png");
  desktop.type("near\n");
  EXPECT_TRUE(shows(kAfter, {99, 9, 9}));
}

TEST_F(Viewer, EveryPictureViewUsesALargeWindow) {
  desktop.launch({"--size", "1600x900"});
  for (const char* view : {"Channels", "Error", "Anaglyph", "Gradients"}) {
    click(view);
    EXPECT_TRUE(eventually([&] {
      const Area picture = desktop.find("picture");
      return picture.end.y - picture.corner.y > 740;
    })) << view;
  }
  EXPECT_THAT(run_hexcone({"view", "--size", "1080p"}).err, HasSubstr("WIDTHxHEIGHT"));
}

TEST_F(Viewer, AStereoFileOpensAsAnAnaglyphWithItsRightEyeFirst) {
  image::Image pair = flat_picture({1200, 400}, {});
  for (std::size_t i = 0; i < pair.pixel_count(); ++i)
    pair.set(i, {i % 1200 < 600 ? 1 : 0, 0, 0, 1});
  desktop.launch({save_picture(folder / "pair.pns", pair)});
  EXPECT_TRUE(shows(kBefore, {0, 165, 0}));
}

TEST_F(Viewer, AListIsSearchedByTypingAndFiresNoKeys) {
  open_cyan();
  const auto copies = [&](const std::string& function, const std::string& language = "glsl") {
    copied("c", run_hexcone({"snippet", function, "--lang", language}).out);
  };
  desktop.act("key 5");
  copies("srgb_to_linear");
  // Q would quit, and 2 would choose another view.
  click("function");
  desktop.type("PQ-to-linear\n");
  copies("pq_to_linear");
  desktop.type("/ycbcr2020_limited rgb_to");
  desktop.act("key Escape");
  enter("g", "wgsl");
  copies("pq_to_linear", "wgsl");
  desktop.type("/rgb_to_hcy");
  desktop.act("key Down key Return");
  copies("rgb_to_hcy709", "wgsl");
}

TEST_F(Viewer, SleepsWhileIdle) {
  open_cyan();
  const auto cpu_ticks = [&] {
    const Words fields = split(read_file(fmt::format("/proc/{}/stat", desktop.viewer().id())), " ");
    return fields.at(13) + " " + fields.at(14);
  };
  EXPECT_TRUE(eventually([&] {
    const std::string before = cpu_ticks();
    std::this_thread::sleep_for(std::chrono::seconds(1));
    return cpu_ticks() == before;
  }));
}

TEST_F(Viewer, ScalesWithTheScreensDensity) {
  desktop.make_dense();
  ASSERT_EQ(desktop.run({HEXCONE_PROGRAM, "view", "--screenshot", folder / "shot.png"}).status, 0);
  const image::Image shot = open_picture(folder / "shot.png");
  EXPECT_EQ(shot.size().x, 2560);
  EXPECT_TRUE(near(codes_at(shot, {780, 4}), {33, 33, 36}, 0));
  EXPECT_TRUE(near(codes_at(shot, {788, 4}), kBackdrop, 0));
}

TEST_F(Viewer, EveryCommandThatDrawsTakesADevice) {
  const std::string in = save_picture(folder / "in.png", flat_picture({4, 4}, {1, 2, 3}));
  const auto on_softpipe = [&](Words command) {
    command.insert(command.begin(), HEXCONE_PROGRAM);
    command.insert(command.end(), {"--device", "softpipe"});
    return desktop.run(command);
  };
  EXPECT_THAT(on_softpipe({"apply", in, in, "--filter", "none"}).err,
              HasSubstr("Renderer: softpipe"));
  EXPECT_THAT(on_softpipe({"anaglyph", in, in, folder / "out.png"}).err,
              HasSubstr("Renderer: softpipe"));
  const Outcome view = on_softpipe({"view", "--view", "code", "--screenshot", folder / "shot.png"});
  EXPECT_EQ(view.status, 0) << view.err;
}

TEST_F(Viewer, EveryViewHasAScreenshotOfItsOwn) {
  std::set<std::string> shots;
  for (const char* view : {"adjust", "Channels", "error", "anaglyph", "code", "gradients"}) {
    const Outcome outcome =
        desktop.run({HEXCONE_PROGRAM, "view", "--view", view, "--screenshot", folder / "shot.png"});
    ASSERT_EQ(outcome.status, 0) << outcome.err;
    const image::Image shot = open_picture(folder / "shot.png");
    std::set<int> colours;
    for (int i = 0; i < 20000; ++i) {
      const glm::ivec3 codes = codes_at(shot, {400 + i % 200 * 4, i / 200 * 7});
      colours.insert(codes.r << 16 | codes.g << 8 | codes.b);
    }
    EXPECT_GT(colours.size(), 100) << view;
    shots.insert(read_file(folder / "shot.png"));
  }
  EXPECT_EQ(shots.size(), 6);
}

}  // namespace
}  // namespace hexcone::tests
