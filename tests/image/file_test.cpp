#include <zlib.h>

#include "image/makers.hpp"
#include "image/opening.hpp"

namespace hexcone::tests {
namespace {

using image::Image;

using ImageFile = Opening;

TEST_F(ImageFile, EveryPngColourTypeAndDepth) {
  const std::vector<std::pair<PngRecipe, glm::vec4>> cases{
      {{0, 1, {0x80}}, {255, 255, 255, 255}},
      {{0, 2, {0x40}}, {85, 85, 85, 255}},
      {{0, 4, {0x30}}, {51, 51, 51, 255}},
      {{0, 8, {7}}, {7, 7, 7, 255}},
      {{0, 16, {1, 2}}, {258, 258, 258, 65535}},
      {{2, 8, {1, 2, 3}}, {1, 2, 3, 255}},
      {{2, 16, {0, 1, 2, 0, 0, 3}}, {1, 512, 3, 65535}},
      {{3, 1, {0x80}}, {1, 100, 200, 255}},
      {{3, 2, {0xC0}}, {3, 100, 200, 255}},
      {{3, 4, {0x90}}, {9, 100, 200, 255}},
      {{3, 8, {77}}, {77, 100, 200, 255}},
      {{4, 8, {7, 8}}, {7, 7, 7, 8}},
      {{4, 16, {0, 7, 1, 0}}, {7, 7, 7, 256}},
      {{6, 8, {1, 2, 3, 0}}, {1, 2, 3, 0}},
      {{6, 16, {0, 1, 0, 2, 0, 3, 0, 4}}, {1, 2, 3, 4}},
      {{.colour_type = 3, .row = {0}, .transparent_zero = true}, {0, 100, 200, 0}},
      {{.colour_type = 0, .row = {0}, .transparent_zero = true}, {0, 0, 0, 0}},
      {{.colour_type = 2, .row = {0, 0, 1}, .transparent_zero = true}, {0, 0, 1, 255}},
  };
  for (auto [recipe, right] : cases) {
    for (const bool interlaced : {false, true}) {
      recipe.interlaced = interlaced;
      const Image picture = pixels_of(make_png(recipe));
      EXPECT_EQ(picture.layout().is_16_bit, recipe.depth == 16);
      for (std::size_t i = 0; i < recipe.height; ++i) {
        EXPECT_TRUE(glm::round(picture.get(i) * (recipe.depth == 16 ? 65535.0F : 255.0F)) == right)
            << "type " << recipe.colour_type << ", depth " << recipe.depth;
      }
    }
  }
}

TEST_F(ImageFile, AnIndexBeyondThePaletteIsBlackAndNoted) {
  for (const bool interlaced : {false, true}) {
    const auto picture_of = [&](const Bytes& row) {
      std::string png = make_png({3, 2, row, 3, 9, interlaced});
      return pixels_of(with_chunk(png.erase(png.find("PLTE") - 4, 24), "PLTE", "abcdefghi"));
    };
    const Image listed = picture_of({0b10'01'00'11});
    EXPECT_TRUE(near(codes_at(listed, {0, 8}), {'g', 'h', 'i'}, 0));
    EXPECT_TRUE(near(codes_at(listed, {2, 8}), {'a', 'b', 'c'}, 0));
    EXPECT_THAT(notes, testing::IsEmpty());
    EXPECT_TRUE(near(codes_at(picture_of({0b10'11'00'00}), {1, 8}), {0, 0, 0}, 0));
    EXPECT_THAT(notes, testing::ElementsAre(HasSubstr("its palette lacks")));
  }
}

TEST_F(ImageFile, BytesAfterAJpegsLastPixelAreNoted) {
  for (const bool progressive : {false, true}) {
    const std::string jpeg = make_jpeg({1, {90}, 1, progressive});
    const auto with_spare_bytes = [&](std::size_t at) {
      return pixels_of(std::string(jpeg).insert(at, 20, 'x'));
    };
    EXPECT_EQ(codes_at(with_spare_bytes(jpeg.size() - 2), {8, 8}).r, 90);
    EXPECT_THAT(notes, testing::ElementsAre(HasSubstr("may be damaged")));
    // Among the headers they harm nothing.
    with_spare_bytes(jpeg.find("\xFF\xDB"));
    EXPECT_THAT(notes, testing::IsEmpty());
  }
  std::string jpeg = make_jpeg({1, {90}});
  EXPECT_EQ(codes_at(pixels_of(jpeg.insert(jpeg.size() - 2, "\xFF\x02")), {8, 8}).r, 90);
  EXPECT_THAT(notes, testing::ElementsAre(HasSubstr("may be damaged")));
}

TEST_F(ImageFile, EveryKindOfJpeg) {
  const auto centre = [&](const JpegRecipe& recipe) {
    return codes_at(pixels_of(make_jpeg(recipe)), {8, 8});
  };
  EXPECT_TRUE(near(centre({3, {0, 188, 212}}), {0, 188, 212}, 1));
  EXPECT_TRUE(near(centre({3, {0, 188, 212}, 1, true}), {0, 188, 212}, 1));
  EXPECT_TRUE(near(centre({1, {90}}), {90, 90, 90}, 0));
  EXPECT_TRUE(notes.empty());
  // Full cyan and a fifth of black, as Adobe stores them.
  EXPECT_TRUE(near(centre({4, {0, 255, 255, 204}}), {0, 204, 204}, 1));
  EXPECT_THAT(notes, testing::ElementsAre(HasSubstr("CMYK")));
}

TEST_F(ImageFile, IsTurnedUpright) {
  // One picture, two blocks wide and three high, as each orientation stores it.
  const std::vector<Bytes> stored{{10, 20, 30, 40, 50, 60}, {20, 10, 40, 30, 60, 50},
                                  {60, 50, 40, 30, 20, 10}, {50, 60, 30, 40, 10, 20},
                                  {10, 30, 50, 20, 40, 60}, {20, 40, 60, 10, 30, 50},
                                  {60, 40, 20, 50, 30, 10}, {50, 30, 10, 60, 40, 20}};
  int orientation = 1;
  for (const Bytes& blocks : stored) {
    const Image picture = pixels_of(make_jpeg(
        {1, blocks, orientation < 5 ? 2U : 3U, false, "", exif_orientation(orientation)}));
    ASSERT_TRUE(picture.size() == glm::ivec2(32, 48)) << orientation;
    for (int i = 0; i < 6; ++i)
      EXPECT_EQ(codes_at(picture, {i % 2 * 16, i / 2 * 16}).r, 10 + 10 * i) << orientation;
    ++orientation;
  }
  EXPECT_EQ(pixels_of(make_png({.row = {0}, .exif = exif_orientation(6)})).size().x, 9);
}

TEST_F(ImageFile, ProfilesAreConvertedWithANote) {
  // sRGB's red is (0.9175, 0.2003, 0.1386) in Display P3, by CSS Color 4's matrices.
  const std::string p3 = make_profile(ProfileKind::DisplayP3);
  const Image deep = pixels_of(make_png(
      {.colour_type = 6, .depth = 16, .row = {234, 224, 51, 70, 35, 121, 64, 0}, .profile = p3}));
  EXPECT_TRUE(near(deep.get(0), {1, 0, 0}, 0.003));
  EXPECT_EQ(deep.get(0).a, 16384 / 65535.0F);
  EXPECT_THAT(notes, testing::ElementsAre(HasSubstr("converted from")));
  EXPECT_TRUE(near(codes_at(pixels_of(make_jpeg({3, {200, 100, 50}, 1, false, p3})), {8, 8}),
                   {215, 93, 31}, 2));

  const Image grey = pixels_of(make_png(
      {.colour_type = 4, .row = {55, 9}, .profile = make_profile(ProfileKind::LinearGrey)}));
  EXPECT_TRUE(near(codes_at(grey, {0, 8}), {128, 128, 128}, 1));
  EXPECT_EQ(grey.get(8).a, 9 / 255.0F);

  const Image plain = pixels_of(
      make_png({.colour_type = 2, .row = {1, 2, 3}, .profile = make_profile(ProfileKind::Srgb)}));
  EXPECT_TRUE(near(codes_at(plain, {0, 0}), {1, 2, 3}, 0));
  EXPECT_TRUE(notes.empty());
  pixels_of(make_jpeg({3, {1, 2, 3}, 1, false, "not a profile"}));
  EXPECT_THAT(notes, testing::ElementsAre(HasSubstr("faulty")));
}

TEST_F(ImageFile, EveryTruncationIsRefused) {
  for (const std::string& whole : {make_png({2, 8, {1, 2, 3}}), make_jpeg({3, {1, 2, 3}}),
                                   make_jpeg({3, {1, 2, 3}, 1, true})}) {
    for (std::size_t size = 4; size < whole.size(); ++size) {
      ASSERT_THAT(refusal_of(whole.substr(0, size)), HasSubstr("truncated")) << size;
    }
    EXPECT_GT(pixels_of(whole + "a phone's trailing video").pixel_count(), 0);
  }
}

TEST_F(ImageFile, OtherFormatsAreNamed) {
  EXPECT_THAT(refusal_of("1234ftypavif"), AllOf(HasSubstr("AVIF"), HasSubstr("a picture.dat")));
  EXPECT_THAT(refusal_of("1234ftypheic"), HasSubstr("HEIC"));
  EXPECT_THAT(refusal_of("GIF89a"), HasSubstr("GIF"));
  EXPECT_THAT(refusal_of("hello"), HasSubstr("not a picture in PNG, JPEG, "));
  EXPECT_THAT(refusal_of(""), HasSubstr("empty"));
}

TEST_F(ImageFile, AHeaderCannotClaimMemory) {
  const auto png_of_side = [](const std::string& side) {
    std::string png = make_png({2, 8, {1, 2, 3}}).replace(16, 8, side + side);
    const uLong sum = crc32(0, reinterpret_cast<const Bytef*>(&png[12]), 17);
    for (std::size_t i = 0; i < 4; ++i) png[29 + i] = static_cast<char>(sum >> (24 - 8 * i));
    return png;
  };
  EXPECT_THAT(refusal_of(png_of_side({0, 0, 0x40, 1})),
              HasSubstr("16385x16385 pixels, over the limit"));
  EXPECT_THAT(refusal_of(png_of_side({0, 0, 0x40, 0})), HasSubstr("too little data"));
  std::string jpeg = make_jpeg({3, {1, 2, 3}});
  jpeg.replace(jpeg.find("\xFF\xC0") + 5, 4, "\xF0\xF0\xF0\xF0");
  EXPECT_THAT(refusal_of(jpeg), HasSubstr("268 megapixels"));
}

TEST_F(ImageFile, PngKeepsEveryLayout) {
  for (const image::Layout layout :
       {image::Layout{false, false}, {true, false}, {false, true}, {true, true}}) {
    const Image picture = noise_picture({33, 7}, layout);
    EXPECT_TRUE(same_pixels(open_picture(save_picture(folder / "a.PNG", picture)), picture));
  }
}

TEST_F(ImageFile, AFailedWriteLeavesTheOldFile) {
  const std::string path = folder.write("old.jpg", "old");
  EXPECT_THAT(refusal([&] {
                save_picture(path, noise_picture({4, 4}, {true}));
              }),
              HasSubstr("transparency"));
  EXPECT_THAT(refusal([&] {
                save_picture(path, flat_picture({70000, 1}, {}));
              }),
              HasSubstr("65500"));
  EXPECT_THAT(refusal([&] { image::check_output({folder / "a.gif"}); }),
              HasSubstr("its extension must be png, jpg, "));
  EXPECT_EQ(read_file(path), "old");
  EXPECT_EQ(folder.file_count(), 1);
  save_picture(path, flat_picture({9, 9}, {0, 188, 212}));
  EXPECT_TRUE(near(codes_at(open_picture(path), {4, 4}), {0, 188, 212}, 1));
}

}  // namespace
}  // namespace hexcone::tests
