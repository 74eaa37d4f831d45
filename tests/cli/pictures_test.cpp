#include "helpers/pictures.hpp"

#include "base/files.hpp"
#include "helpers/expect.hpp"
#include "helpers/near.hpp"
#include "helpers/process.hpp"
#include "image/makers.hpp"

namespace hexcone::tests {
namespace {

class PictureCommands : public testing::Test {
 protected:
  ScratchFolder folder;
  std::string red = save_picture(folder / "red 赤.png", flat_picture({8, 8}, {255, 0, 0}));
  std::string out = folder / "out.png";
  const Words no_gl{"__EGL_VENDOR_LIBRARY_FILENAMES=/nonexistent", "DISPLAY=", "WAYLAND_DISPLAY="};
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
  EXPECT_EQ(run_hexcone({"anaglyph", red, red, out, "--neutral", "--cpu"}, no_gl).status, 0);
  EXPECT_TRUE(near(codes_at(open_picture(out), {0, 0}), {175, 152, 0}, 1));
}

TEST_F(PictureCommands, WithNoDriverTheCpuIsUsedUnlessADeviceWasNamed) {
  const Words command{"apply", red, out, "--filter", "hue-rotate(60deg)"};
  const Outcome fallen_back = run_hexcone(command, no_gl);
  EXPECT_EQ(fallen_back.status, 0);
  EXPECT_THAT(fallen_back.err, HasSubstr("the CPU library was used"));
  EXPECT_TRUE(near(codes_at(open_picture(out), {0, 0}), {108, 59, 0}, 1));
  EXPECT_THAT(run_hexcone({"anaglyph", red, red, folder / "3d.png"}, no_gl).err,
              HasSubstr("CPU library"));
  const auto with = [&](Words more) {
    more.insert(more.begin(), command.begin(), command.end());
    return run_hexcone(more, no_gl);
  };
  EXPECT_EQ(with({"--cpu"}).err, "");
  EXPECT_EQ(with({"--device", "llvmpipe"}).status, 3);
}

TEST_F(PictureCommands, AFaultInTheLastRowsLosesNothing) {
  image::Image picture({2000, 400}, {true});
  std::ranges::fill(picture.bytes(), 255);
  picture.bytes().back() = 0;
  const std::string clear = save_picture(folder / "clear.png", picture);
  const std::string jpeg = folder.write("old.jpg", "old");
  EXPECT_THAT(run_hexcone({"apply", clear, jpeg, "--filter", "none", "--cpu", "--force"}).err,
              HasSubstr("JPEG has no transparency"));
  EXPECT_EQ(read_file(jpeg), "old");
  std::string bytes = read_file(clear);
  bytes[bytes.size() - 20] ^= 1;
  const std::string damaged = folder.write("damaged.png", bytes);
  EXPECT_THAT(run_hexcone({"apply", damaged, damaged, "--filter", "none", "--cpu"}).err,
              AllOf(HasSubstr("cannot open"), HasSubstr("damaged.png': the PNG is damaged")));
  EXPECT_EQ(read_file(damaged), bytes);
  EXPECT_EQ(folder.file_count(), 4);
}

TEST_F(PictureCommands, ADashIsStdinOrStdout) {
  const Outcome png =
      run_hexcone({"apply", "-", "-", "--filter", "invert()", "--cpu"}, {}, read_file(red));
  EXPECT_TRUE(
      same_pixels(open_picture(folder.write("a", png.out)), flat_picture({8, 8}, {0, 255, 255})));
  EXPECT_TRUE(run_hexcone({"anaglyph", red, "-", "-", "--format", "JPG", "--cpu"}, {}, png.out)
                  .out.starts_with("\xFF\xD8"));
  EXPECT_THAT(run_hexcone({"apply", "-", out, "--filter", "none"}).err,
              HasSubstr("'stdin': it is empty"));
  EXPECT_THAT(run_hexcone({"anaglyph", "-", "-", out}).err, HasSubstr("only one eye"));
  EXPECT_THAT(run_hexcone({"apply", red, "-", "--filter", "none", "--format", "gif"}).err,
              HasSubstr("must be png, jpg, "));
}

TEST_F(PictureCommands, WhatWouldBeLostIsRefusedInPlaceAndNotedOtherwise) {
  const std::string bytes = with_chunk(read_file(red), "acTL", longs({2, 0}));
  const std::string moving = folder.write("moving.png", bytes);
  std::filesystem::create_symlink(moving, folder / "link.png");
  const Outcome refused =
      run_hexcone({"apply", moving, folder / "link.png", "--filter", "none", "--cpu"});
  EXPECT_EQ(refused.status, 2);
  EXPECT_THAT(refused.err, HasSubstr("also holds an animation, which would be lost"));
  EXPECT_EQ(run_hexcone({"anaglyph", red, moving, moving, "--cpu"}).status, 2);
  EXPECT_EQ(
      run({"sh", "-c", R"("$0" apply - "$1" --filter none --cpu <"$1")", HEXCONE_PROGRAM, moving})
          .status,
      2);
  EXPECT_EQ(read_file(moving), bytes);
  const Outcome noted = run_hexcone({"apply", moving, out, "--filter", "none", "--cpu"});
  EXPECT_EQ(noted.status, 0);
  EXPECT_THAT(noted.err, HasSubstr("also holds an animation, which the result does not"));
}

TEST_F(PictureCommands, LightBeyondWhiteLastsThroughAnHdrFile) {
  const std::string bright = folder / "bright.exr";
  EXPECT_EQ(
      run_hexcone({"apply", red, bright, "--filter", "linear-adjust(4, 1, 1)", "--hdr", "--cpu"})
          .err,
      "");
  EXPECT_THAT(run_hexcone({"apply", bright, out, "--filter", "none"}).err,
              HasSubstr("100% of the pixels were clipped"));
  // Reinhard makes 0.8 of 4.
  run_hexcone({"apply", bright, out, "--filter", "tonemap-reinhard()"});
  EXPECT_TRUE(near(codes_at(open_picture(out), {0, 0}), {231, 0, 0}, 0));
}

TEST_F(PictureCommands, ALutIsWrittenWithOrWithoutAPicture) {
  const Outcome alone = run_hexcone({"apply", "--filter", "invert()", "--lut-out", "-"}, no_gl);
  EXPECT_THAT(alone.out, HasSubstr("\nLUT_3D_SIZE 33\n"));
  EXPECT_THAT(alone.err, HasSubstr("the LUT is off by"));
  run_hexcone({"apply", red, out, "--filter", "invert()", "--cpu", "--lut-out", folder / "a.cube"});
  EXPECT_TRUE(read_file(folder / "a.cube") == alone.out);
  EXPECT_TRUE(near(codes_at(open_picture(out), {0, 0}), {0, 255, 255}, 0));
}

TEST_F(PictureCommands, StripLeavesMetadataOut) {
  const std::string photograph =
      folder.write("a.jpg", make_jpeg({3, {9, 9, 9}, 1, false, "", camera_exif()}));
  run_hexcone({"apply", photograph, out, "--filter", "none", "--cpu"});
  EXPECT_THAT(read_file(out), AllOf(HasSubstr("A maker"), HasSubstr("pHYs")));
  run_hexcone({"apply", photograph, out, "--filter", "none", "--cpu", "--strip"});
  EXPECT_THAT(read_file(out), AllOf(Not(HasSubstr("A maker")), Not(HasSubstr("pHYs"))));
}

TEST_F(PictureCommands, AnaglyphTakesWhatStereoCamerasSave) {
  // White on the left and black on the right is red through these glasses.
  const std::string pair = make_jpeg({1, {255, 0}, 2});
  const std::string mpo =
      folder.write("a.MPO", make_mpo(make_jpeg({1, {255}}), make_jpeg({1, {0}}), 0x020002));
  const std::string side_by_side = folder.write("pair.jpg", pair);
  const std::vector<std::pair<Words, glm::ivec3>> cases{
      {{mpo}, {255, 0, 0}},
      {{side_by_side}, {255, 0, 0}},
      {{folder.write("a.JPS", pair)}, {0, 255, 255}},
      {{mpo, "--swap"}, {0, 255, 255}}};
  for (auto [words, right] : cases) {
    words.insert(words.begin(), "anaglyph");
    words.insert(words.end(), {out, "--cpu"});
    EXPECT_EQ(run_hexcone(words).err, "") << words[1];
    EXPECT_TRUE(same_pixels(open_picture(out), flat_picture({16, 16}, right))) << words[1];
  }
  EXPECT_THAT(run_hexcone({"anaglyph", side_by_side, side_by_side}).err, HasSubstr("is an input"));
  EXPECT_THAT(run_hexcone({"anaglyph", folder.write("flat.mpo", pair), out}).err,
              HasSubstr("no second eye"));
  // With OUT forgotten, the right eye must not be taken for it.
  const std::string right_eye = folder.write("right.jpg", pair);
  EXPECT_THAT(run_hexcone({"anaglyph", side_by_side, right_eye}).err,
              HasSubstr("exists, and is not"));
  EXPECT_THAT(run_hexcone({"anaglyph", side_by_side, red}).err, HasSubstr("exists, and is not"));
  EXPECT_EQ(read_file(right_eye), pair);
}

TEST_F(PictureCommands, ALargeSideBySidePictureIsCutRowForRow) {
  const image::Image both = noise_picture({2001, 700}, {});
  std::array eyes{image::Image({1000, 700}, {}), image::Image({1000, 700}, {})};
  for (int y = 0; y < 700; ++y) {
    std::ranges::copy(both.row(y).first(3000), eyes[0].row(y).begin());
    std::ranges::copy(both.row(y).last(3000), eyes[1].row(y).begin());
  }
  run_hexcone({"anaglyph", save_picture(folder / "l.png", eyes[0]),
               save_picture(folder / "r.png", eyes[1]), out, "--cpu"});
  EXPECT_EQ(run_hexcone({"anaglyph", "-", "-", "--cpu"}, {}, png_bytes(both)).out, read_file(out));
}

TEST_F(PictureCommands, RefusalsExit2AndDamageNothing) {
  const std::string before = read_file(red);
  const std::string tall = save_picture(folder / "tall.png", flat_picture({8, 9}, {}));
  const std::string cut = folder.write("cut.png", before.substr(0, before.size() - 20));
  const std::vector<std::pair<Words, std::string>> cases{
      {{"apply", red, red, "--filter", "blur(2px)"}, "blur()"},
      {{"apply", cut, out, "--filter", "none"}, "truncated"},
      {{"apply", folder / "absent.png", out, "--filter", "none"}, "No such file"},
      {{"anaglyph", red, tall, out}, "8x8 but the right is 8x9"},
      {{"anaglyph", red, red, red, "--glasses", "pink"}, "amber-blue"},
      {{"apply", red, red, "--filter", "none", "--format", "jpg"}, "its format is not jpg"},
      {{"apply", red, out, "--filter", "none", "--format", "jpg"}, "named as another"},
      {{"apply", "--filter", "invert()", "--lut-out", red}, "is not a LUT from hexcone"},
      {{"apply", red, red, "--filter", "invert()", "--lut-out", "-", "--lut-size", "1"},
       "2 to 129"},
      {{"apply", red, "-", "--filter", "none", "--lut-out", "-"}, "cannot both go to stdout"},
      {{"apply", red, "--filter", "none", "--lut-out", "-"}, "OUT is required"},
      {{"snippet", "rgb_to_hsv", "--hdr"}, "go with --filter"},
      {{"view", "--view", "nope"}, "adjust, channels"}};
  for (const auto& [arguments, message] : cases) {
    const Outcome outcome = run_hexcone(arguments);
    EXPECT_EQ(outcome.status, 2) << message;
    EXPECT_THAT(outcome.err, HasSubstr(message));
    EXPECT_EQ(read_file(red), before);
  }
}

TEST_F(PictureCommands, A24MegapixelPhotographIsNeverInMemoryWhole) {
  const std::string photograph = folder / "large.jpg";
  // Nor here, since a child's peak counts what its parent had.
  const auto ramp = [](int first_row, int rows) {
    image::Image strip({6000, rows}, {});
    for (int y = 0; y < rows; ++y) std::ranges::fill(strip.row(y), (first_row + y) / 16);
    return strip;
  };
  image::Notes notes;
  write_image({photograph}, image::Strips({6000, 4000}, {}, ramp), notes);
  const Outcome outcome = run_hexcone({"apply", photograph, photograph, "--filter", "invert()"});
  EXPECT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_LT(outcome.peak_megabytes, 600);
  const Outcome on_cpu =
      run_hexcone({"apply", photograph, folder / "cpu.jpg", "--filter", "invert()", "--cpu"});
  // Its pixels take 72. The sanitizers need as much again for themselves.
  EXPECT_LT(on_cpu.peak_megabytes, HEXCONE_SANITIZED ? 200 : 60);
  EXPECT_TRUE(near(codes_at(open_picture(folder / "cpu.jpg"), {5999, 3999}), {249, 249, 249}, 1));
  EXPECT_TRUE(near(codes_at(open_picture(photograph), {5999, 3999}), {6, 6, 6}, 1));
}

TEST(View, WithNoDisplayNamesTheCommandsThatNeedNone) {
  const Outcome outcome = run_hexcone({"view"}, {"DISPLAY=", "WAYLAND_DISPLAY="});
  EXPECT_EQ(outcome.status, 3);
  EXPECT_THAT(outcome.err, AllOf(HasSubstr("display"), HasSubstr("apply, anaglyph, verify")));
}

TEST_F(PictureCommands, AKeyGivesAPictureAlphaOrIsRefused) {
  EXPECT_EQ(run_hexcone({"apply", red, out, "--filter", "chroma-key(red)"}).status, 0);
  EXPECT_EQ(open_picture(out).get(0).a, 0);

  const std::string before = read_file(red);
  for (const auto& [rest, cause] : std::vector<std::pair<Words, std::string>>{
           {{red, folder / "out.jpg"}, "JPEG has no transparency"},
           {{red, red}, "a whole alpha channel"},
           {{"--lut-out", folder / "a.cube"}, "this filter changes alpha"}}) {
    Words command{"apply", "--filter", "opacity(50%)"};
    command.insert(command.end(), rest.begin(), rest.end());
    const Outcome outcome = run_hexcone(command);
    EXPECT_EQ(outcome.status, 2);
    EXPECT_THAT(outcome.err, HasSubstr(cause));
  }
  EXPECT_EQ(read_file(red), before);
  EXPECT_EQ(folder.file_count(), 2);
}

TEST_F(PictureCommands, AlphaIsChangedInPlaceOrTheFileIsUntouched) {
  image::Image picture = in_layout(flat_picture({2, 1}, {200, 100, 50}), {.has_alpha = true});
  picture.set(0, {0.8, 0.4, 0.2, 0.8});
  std::vector<std::pair<std::string, bool>> files;
  for (const std::string extension : {"png", "webp", "exr", "tga", "tif"})
    files.emplace_back(save_picture(folder / ("a." + extension), picture), extension[0] != 't');
  files.emplace_back(
      folder.write("keyed.png", with_chunk(read_file(red), "tRNS", {0, 1, 0, 2, 0, 3})), false);
  for (const auto& [path, can_hold_it] : files) {
    const std::string before = read_file(path);
    const Outcome outcome = run_hexcone({"apply", path, path, "--filter", "opacity(50%)"});
    EXPECT_EQ(outcome.status, can_hold_it ? 0 : 2) << outcome.err;
    if (can_hold_it) {
      EXPECT_NEAR(open_picture(path).get(0).a, 0.4, 2e-3) << path;
      EXPECT_TRUE(near(open_picture(path).get(0), {0.8, 0.4, 0.2}, 2e-3)) << path;
    } else {
      EXPECT_EQ(read_file(path), before) << path;
    }
  }
}

}  // namespace
}  // namespace hexcone::tests
