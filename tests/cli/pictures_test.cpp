#include "helpers/pictures.hpp"

#include <cstring>

#include "helpers/expect.hpp"
#include "helpers/near.hpp"
#include "helpers/process.hpp"
#include "support/files.hpp"

namespace hexcone::tests {
namespace {

class PictureCommands : public testing::Test {
 protected:
  ScratchFolder folder;
  std::string red = save_picture(folder / "red 赤.png", flat_picture({8, 8}, {255, 0, 0}));
  std::string out = folder / "out.png";
};

TEST_F(PictureCommands, ApplyMayOverwriteItsInput) {
  const Outcome outcome =
      run_hexcone({"apply", red, red, "--filter", "hue-rotate(60deg) brightness(5)"});
  EXPECT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_THAT(outcome.err, HasSubstr("Renderer: "));
  EXPECT_TRUE(near(codes_at(open_picture(red), {7, 7}), {255, 255, 0}, 0));
  EXPECT_EQ(folder.file_count(), 1);
}

TEST_F(PictureCommands, DitherKeepsTheMeanThatRoundingLoses) {
  const std::string grey = save_picture(folder / "grey.png", flat_picture({32, 4}, {201, 0, 255}));
  const auto mean = [&](Words command) {
    command.insert(command.begin(), {"apply", grey, out, "--filter"});
    EXPECT_EQ(run_hexcone(command).status, 0);
    const image::Image picture = open_picture(out);
    glm::dvec3 sum(0);
    for (std::size_t i = 0; i < picture.pixel_count(); ++i) sum += glm::dvec3(picture.get(i));
    return sum * 255.0 / static_cast<double>(picture.pixel_count());
  };
  EXPECT_NEAR(mean({"brightness(0.3)"}).r, 60, 1e-4);
  EXPECT_TRUE(near(mean({"brightness(0.3)", "--dither"}), {60.3, 0, 76.5}, 1.0 / 32));
  EXPECT_TRUE(near(mean({"none", "--dither"}), {201, 0, 255}, 1e-4));
}

TEST_F(PictureCommands, AnaglyphDecodesFirst) {
  EXPECT_EQ(run_hexcone({"anaglyph", red, red, out}).status, 0);
  EXPECT_TRUE(near(codes_at(open_picture(out), {0, 0}), {177, 165, 0}, 0));
  const Words no_gl{"__EGL_VENDOR_LIBRARY_FILENAMES=/nonexistent", "DISPLAY="};
  EXPECT_EQ(run_hexcone({"anaglyph", red, red, out, "--neutral", "--cpu"}, no_gl).status, 0);
  EXPECT_TRUE(near(codes_at(open_picture(out), {0, 0}), {175, 152, 0}, 1));
}

TEST_F(PictureCommands, RefusalsExit2AndDamageNothing) {
  const std::string before = read_file(red);
  const std::string tall = save_picture(folder / "tall.png", flat_picture({8, 9}, {}));
  const std::string cut = folder.write("cut.png", before.substr(0, before.size() - 20));
  const std::vector<std::pair<Words, std::string>> cases{
      {{"apply", red, red, "--filter", "blur(2px)"}, "blur()"},
      {{"apply", cut, red, "--filter", "none"}, "truncated"},
      {{"apply", folder / "absent.png", red, "--filter", "none"}, "No such file"},
      {{"anaglyph", red, tall, red}, "8x8 but the right is 8x9"},
      {{"anaglyph", red, red, red, "--glasses", "pink"}, "amber-blue"},
      {{"view", "--view", "nope"}, "adjust, channels"}};
  for (const auto& [arguments, message] : cases) {
    const Outcome outcome = run_hexcone(arguments);
    EXPECT_EQ(outcome.status, 2) << message;
    EXPECT_THAT(outcome.err, HasSubstr(message));
    EXPECT_EQ(read_file(red), before);
  }
}

TEST_F(PictureCommands, A24MegapixelPhotographNeedsUnder600Megabytes) {
  const std::string photograph = folder / "large.jpg";
  {
    image::Image picture({6000, 4000}, {});
    for (int y = 0; y < 4000; ++y)
      std::memset(picture.row(y).data(), y / 16, picture.row(y).size());
    save_picture(photograph, picture);
  }
  const Outcome outcome = run_hexcone({"apply", photograph, photograph, "--filter", "invert()"});
  EXPECT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_LT(outcome.peak_megabytes, 600);
  EXPECT_TRUE(near(codes_at(open_picture(photograph), {5999, 3999}), {6, 6, 6}, 1));
}

TEST(View, WithNoDisplayNamesTheCommandsThatNeedNone) {
  const Outcome outcome = run_hexcone({"view"}, {"DISPLAY=", "WAYLAND_DISPLAY="});
  EXPECT_EQ(outcome.status, 3);
  EXPECT_THAT(outcome.err, AllOf(HasSubstr("display"), HasSubstr("apply, anaglyph, verify")));
}

}  // namespace
}  // namespace hexcone::tests
