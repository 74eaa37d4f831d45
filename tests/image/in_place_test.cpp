#include <png.h>

#include "image/makers.hpp"
#include "image/opening.hpp"
#include "pipeline/filter/look.hpp"
#include "pipeline/filter/parse.hpp"

namespace hexcone::tests {
namespace {

using namespace std::string_literals;

using InPlace = Opening;

std::string header_of(const std::string& png) { return png.substr(0, 33); }

TEST_F(InPlace, APngKeepsItsColourTypeDepthAndInterlace) {
  for (const bool interlaced : {false, true}) {
    for (PngRecipe recipe :
         std::vector<PngRecipe>{{PNG_COLOR_TYPE_GRAY, 1, {0xA0}, 3},
                                {PNG_COLOR_TYPE_GRAY, 4, {0x3C}, 2},
                                {PNG_COLOR_TYPE_GRAY, 16, {1, 2, 200, 4}, 2},
                                {PNG_COLOR_TYPE_GRAY_ALPHA, 8, {10, 20, 30, 255}, 2},
                                {PNG_COLOR_TYPE_RGB, 8, {1, 2, 3, 4, 5, 6}, 2},
                                {PNG_COLOR_TYPE_RGBA, 16, {1, 2, 3, 4, 5, 6, 7, 8}},
                                {PNG_COLOR_TYPE_PALETTE, 2, {0x1B}, 4, 9, false, true},
                                {PNG_COLOR_TYPE_RGB, 8, {0, 0, 0, 4, 5, 6}, 2, 9, false, true},
                                {PNG_COLOR_TYPE_GRAY, 8, {0, 9}, 2, 9, false, true}}) {
      recipe.interlaced = interlaced;
      const std::string png = make_png(recipe);
      EXPECT_EQ(header_of(expect_inverted(png)), header_of(png)) << recipe.colour_type;
    }
  }
}

TEST_F(InPlace, WhatTheFormCannotHoldIsRefused) {
  EXPECT_THAT(loss_in(make_png({PNG_COLOR_TYPE_GRAY, 8, {200}}), tint), HasSubstr("it is grey"));
  EXPECT_THAT(
      loss_in(make_png({PNG_COLOR_TYPE_GRAY, 16, {200, 0}}), cpu::steps::scale({1, 1, 0.999F}, 0)),
      HasSubstr("it is grey"));
  EXPECT_THAT(loss_in(make_jpeg({1, {200}}), tint), HasSubstr("it is grey"));
  EXPECT_THAT(loss_in(make_png({PNG_COLOR_TYPE_GRAY, 1, {0x80}}), cpu::steps::scale(0.5F, 0)),
              HasSubstr("only 2 greys"));
  // White becomes the black that stands for transparent.
  EXPECT_THAT(loss_in(make_png({PNG_COLOR_TYPE_GRAY, 8, {0, 255}, 2, 9, false, true})),
              HasSubstr("stands for transparent"));
  std::string no_step = make_jpeg({1, {200}});
  no_step.at(no_step.find("\xFF\xDB") + 9) = 0;
  EXPECT_THAT(loss_in(no_step), HasSubstr("a step of 0"));
  EXPECT_THAT(loss_in(make_jpeg({4, {1, 2, 3, 4}})), HasSubstr("CMYK"));
}

TEST_F(InPlace, APngKeepsEveryChunkThatIsStillTrue) {
  const std::string plain = make_png({PNG_COLOR_TYPE_RGB, 8, {1, 2, 3}});
  const std::string png =
      with_chunk(with_chunk(plain, "prIv", "a program's own"), "tEXt", "Copyright\0me"s, true) +
      "a tail";
  EXPECT_THAT(expect_inverted(png),
              AllOf(HasSubstr("prIva program's own"), HasSubstr("tEXtCopyright\0me"s),
                    testing::EndsWith("a tail")));
  const std::string layered = with_chunk(png, "mkBF", "layers");
  EXPECT_THAT(loss_in(layered), AllOf(HasSubstr("mkBF"), HasSubstr("--strip")));
  EXPECT_EQ(edited(layered, unchanged, true), edited(plain, unchanged));
}

TEST_F(InPlace, EveryCodeComesBackInItsOwnSpace) {
  Bytes row;
  for (int i = 0; i < 256; ++i) {
    const auto code = static_cast<std::uint8_t>(i);
    row.insert(row.end(), {code, code, code, code, 0, 0, 0, code, 255, 40, 90, code});
  }
  const PngRecipe recipe{PNG_COLOR_TYPE_RGB, 8, row, 1024, 1};
  const std::string plain = make_png(recipe);
  const auto pixel_data = [](const std::string& png) { return png.substr(png.find("IDAT")); };
  PngRecipe in_p3 = recipe;
  in_p3.profile = make_profile(ProfileKind::DisplayP3);
  int index = 0;
  for (const std::string& png :
       {make_png(in_p3), with_chunk(plain, "cICP", {9, 16, 0, 1}),
        with_chunk(plain, "cICP", {9, 18, 0, 1}), with_chunk(plain, "cICP", {12, 13, 0, 0}),
        with_chunk(plain, "cICP", {9, 14, 0, 1}), with_chunk(plain, "gAMA", longs({100000}))}) {
    image::InPlace picture(folder.write("edited.png", png), false, notes);
    const image::Colours colours = picture.colours();
    const filter::Look look{
        filter::parse_filter("linear-adjust(0.5, 0.5, 0.5) linear-adjust(2, 2, 2)"), colours.space,
        colours.space, ops::signal_of(colours)};
    std::string result;
    picture.write(recoloured(nullptr, picture.take_pixels(), lowered(look), notes,
                             {.to_stored = picture.to_stored()}),
                  [&](std::string_view piece) { result += piece; });
    // Its tags are what they were, and its pixels are those of the file with no tags.
    EXPECT_EQ(result.substr(0, result.find("IDAT") - 4), png.substr(0, png.find("IDAT") - 4));
    const image::Image codes = pixels_of(header_of(plain) + result.substr(result.find("IDAT") - 4));
    const image::Image right = pixels_of(plain);
    for (std::size_t i = 0; i < right.pixel_count(); ++i) {
      ASSERT_TRUE(near(codes.get(i), right.get(i), 1e-6)) << "file " << index << ", pixel " << i;
    }
    ++index;
  }
  EXPECT_NE(pixel_data(edited(make_png(in_p3), tint)), pixel_data(edited(plain, tint)));
}

TEST_F(InPlace, AnEditOfAWideGamutIsWhatANewFileWouldShow) {
  const std::string p3 = make_png({PNG_COLOR_TYPE_RGB,
                                   16,
                                   {0xC0, 0, 0x30, 0, 0x20, 0},
                                   1,
                                   1,
                                   false,
                                   false,
                                   make_profile(ProfileKind::DisplayP3)});
  const glm::vec3 before = colour_of(p3);
  EXPECT_TRUE(near(colour_of(edited(p3, tint)), before * glm::vec3(1, 0.5, 0.5), 2e-4));
  const std::string grey = make_png(
      {PNG_COLOR_TYPE_GRAY, 8, {100}, 1, 1, false, false, make_profile(ProfileKind::LinearGrey)});
  expect_inverted(grey, 2.0 / 255);
}

TEST_F(InPlace, AJpegKeepsItsFormAndItsMarkers) {
  for (const JpegRecipe& recipe : {JpegRecipe{3, {200, 100, 50}, 1, true}, JpegRecipe{1, {200}}}) {
    const std::string jpeg =
        with_marker(with_marker(make_jpeg(recipe), '\xFE', "a comment"), '\xE7', "a maker's own") +
        "a tail";
    const std::string result = expect_inverted(jpeg, 2.0 / 255);
    EXPECT_THAT(result, AllOf(HasSubstr("a comment"), HasSubstr("a maker's own"),
                              testing::EndsWith("a tail")));
    // The quantisation table, and the frame's kind, size, channels and subsampling.
    for (const std::string& marker : {"\xFF\xDB"s, recipe.progressive ? "\xFF\xC2"s : "\xFF\xC0"s})
      EXPECT_THAT(result, HasSubstr(jpeg.substr(jpeg.find(marker), 13)));
    EXPECT_THAT(edited(jpeg, unchanged, true),
                AllOf(Not(HasSubstr("a comment")), Not(HasSubstr("own")), Not(HasSubstr("tail"))));
  }
}

TEST_F(InPlace, ACamerasOrientationAndGamutOutlastAStrip) {
  const std::string jpeg = make_jpeg({3, {20, 200, 50, 9, 9, 9}, 2, false, "", camera_exif()});
  const image::Image before = pixels_of(jpeg);
  ASSERT_EQ(before.size().y, 32);
  ASSERT_LT(before.get(0).r, 0);
  for (const bool strips : {false, true}) {
    const std::string result = edited(jpeg, unchanged, strips);
    EXPECT_EQ(result.find("A maker") == std::string::npos, strips);
    EXPECT_EQ(pixels_of(result).size().y, 32);
    EXPECT_TRUE(near(colour_of(result), before.get(0), 0.05));
  }
}

TEST_F(InPlace, ARadianceFileKeepsItsHeader) {
  const std::string header =
      "#?RADIANCE\n# by me\nEXPOSURE=2\nFORMAT=32-bit_rle_rgbe\n\n+Y 1 -X 2\n";
  const std::string pixels = "\x80\x40\x20\x84\x90\x10\x10\x70";
  EXPECT_EQ(edited(header + pixels, unchanged), header + pixels);
  EXPECT_EQ(edited(header + pixels, unchanged, true), replaced(header, "# by me\n", "") + pixels);
}

}  // namespace
}  // namespace hexcone::tests
