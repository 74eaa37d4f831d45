#include "image/format.hpp"
#include "image/opening.hpp"

// What holds for every format.
namespace hexcone::tests {
namespace {

class EachFormat : public Opening, public testing::WithParamInterface<std::string> {
 protected:
  static const image::Format& format() { return *image::format_with_extension(GetParam()); }
  std::string file_of(const image::Image& picture) {
    return read_file(save_picture(folder / ("a." + GetParam()), picture));
  }
};

TEST_P(EachFormat, KeepsEveryCodeOverManyStrips) {
  // Radiance has 8 bits for the largest channel, so only a grey is sure to come back.
  image::Image picture = noise_picture({601, 450}, {format().has_alpha});
  for (std::size_t i = 0; i < picture.pixel_count(); ++i) {
    const glm::vec4 it = picture.get(i);
    if (!format().has_negatives) picture.set(i, glm::vec4(it.r));
    // A premultiplied half cannot hold a dark colour that is nearly clear.
    if (format().has_halves) picture.set(i, {glm::vec3(it), 0.5F + it.a / 2});
  }
  EXPECT_TRUE(same_pixels(in_layout(pixels_of(file_of(picture)), picture.layout()), picture));
  EXPECT_THAT(notes, testing::IsEmpty());
}

TEST_P(EachFormat, SavingAgainChangesNothing) {
  const std::string file = file_of(noise_picture({33, 7}, {.is_16_bit = format().has_16_bits}));
  EXPECT_TRUE(written(file, "again." + GetParam()) == file);
}

TEST_P(EachFormat, EveryTruncationIsRefused) {
  for (const int width : {3, 9}) {
    const std::string file = file_of(noise_picture({width, 2}, {}));
    for (std::size_t size = 18; size < file.size(); ++size)
      ASSERT_THAT(refusal_of(file.substr(0, size)), HasSubstr("truncated")) << size;
  }
}

TEST_P(EachFormat, DamageEndsInAPictureOrAMessage) {
  const std::string file = file_of(noise_picture({9, 5}, {format().has_alpha}));
  Random random(1);
  int refused = 0;
  for (int i = 0; i < 300; ++i) {
    std::string damaged = file;
    damaged[random.below(static_cast<std::uint32_t>(file.size()))] =
        static_cast<char>(random.below(256));
    // A wrong size may be a large one, whose first strip will do.
    refused += refusal([&] { open(damaged).pixels.next(); }).starts_with("cannot open") ? 1 : 0;
  }
  EXPECT_GT(refused, 0);
}

TEST_P(EachFormat, ABuildWithoutItsLibraryNamesThePackage) {
  image::Format lacking = format();
  lacking.decode = nullptr;
  const std::string package(lacking.package);
  EXPECT_THAT(refusal([&] { built(lacking); }), HasSubstr("Install " + package));
  EXPECT_THAT(project_file("cmake/packages/build.txt"), HasSubstr("\n" + package + "\n"));
}

INSTANTIATE_TEST_SUITE_P(Of, EachFormat, testing::Values("webp", "tif", "tga", "hdr", "exr"),
                         [](const auto& it) { return it.param; });

using Formats = Opening;

TEST_F(Formats, JpegIsWrittenUnderEachOfItsNames) {
  for (const char* name : {"a.jpg", "a.jpeg", "a.jpe", "a.JFIF", "a.jps"})
    EXPECT_TRUE(written(png_bytes(flat_picture({1, 1}, {})), name).starts_with("\xFF\xD8")) << name;
}

TEST_F(Formats, WhatOneCannotHoldIsRefusedOrNoted) {
  const std::string deep = png_bytes(noise_picture({4, 4}, {true, true}));
  for (const char* name : {"a.webp", "a.tga"}) {
    written(deep, name);
    EXPECT_THAT(notes, testing::ElementsAre(HasSubstr("reduced to 8 bits")));
  }
  EXPECT_TRUE(same_pixels(pixels_of(written(deep, "a.TIFF")), pixels_of(deep)));
  EXPECT_THAT(refusal([&] { written(deep, "a.hdr"); }), HasSubstr("has no transparency"));
  const std::string wide = png_bytes(flat_picture({65536, 1}, {}));
  EXPECT_THAT(refusal([&] { written(wide, "a.webp"); }), HasSubstr("at most 16383 a side"));
  EXPECT_THAT(refusal([&] { written(wide, "a.tga"); }), HasSubstr("at most 65535 a side"));
}

}  // namespace
}  // namespace hexcone::tests
