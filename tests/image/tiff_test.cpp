#include <tiffio.h>

#include <cstring>

#include "image/makers.hpp"
#include "image/opening.hpp"

namespace hexcone::tests {
namespace {

template <typename Sample>
Bytes bytes_of(std::initializer_list<Sample> samples) {
  Bytes bytes(samples.size() * sizeof(Sample));
  std::memcpy(bytes.data(), samples.begin(), bytes.size());
  return bytes;
}

// Of 20 by 18 pixels. All are alike, but for the first, whose bytes are 0.
struct TiffRecipe {
  int model = PHOTOMETRIC_RGB;
  int bits = 8;
  Bytes pixel{200, 100, 50};
  std::map<std::uint32_t, int> tags{};
  std::function<void(TIFF*)> more = [](TIFF* /*tiff*/) {};
  const char* mode = "w";
};

class Tiff : public Opening {
 protected:
  static void write_blocks(TIFF* tiff, const TiffRecipe& recipe) {
    const std::size_t planes = recipe.tags.contains(TIFFTAG_PLANARCONFIG) ? 3 : 1;
    const std::size_t step = recipe.pixel.size() / planes;
    const bool is_tiled = TIFFIsTiled(tiff) != 0;
    const std::size_t count = (is_tiled ? TIFFNumberOfTiles : TIFFNumberOfStrips)(tiff);
    for (std::uint32_t block = 0; block < count; ++block) {
      Bytes bytes(static_cast<std::size_t>((is_tiled ? TIFFTileSize : TIFFStripSize)(tiff)));
      for (std::size_t i = block % (count / planes) == 0 ? step : 0; i < bytes.size(); ++i)
        bytes[i] = recipe.pixel[block / (count / planes) * step + i % step];
      (is_tiled ? TIFFWriteEncodedTile : TIFFWriteEncodedStrip)(
          tiff, block, bytes.data(), static_cast<tmsize_t>(bytes.size()));
    }
  }

  std::string make(const TiffRecipe& recipe, int pages = 1) {
    TIFF* tiff = TIFFOpen((folder / "made").c_str(), recipe.mode);
    for (int page = 0; page < pages; ++page) {
      std::map<std::uint32_t, int> tags = recipe.tags;
      tags.insert({{TIFFTAG_IMAGEWIDTH, 20},
                   {TIFFTAG_IMAGELENGTH, 18},
                   {TIFFTAG_PHOTOMETRIC, recipe.model},
                   {TIFFTAG_BITSPERSAMPLE, recipe.bits},
                   {TIFFTAG_PLANARCONFIG, PLANARCONFIG_CONTIG},
                   {TIFFTAG_SAMPLESPERPIXEL,
                    static_cast<int>(recipe.pixel.size()) * 8 / std::max(recipe.bits, 8)}});
      for (const auto& [tag, value] : tags) TIFFSetField(tiff, tag, value);
      recipe.more(tiff);
      write_blocks(tiff, recipe);
      TIFFWriteDirectory(tiff);
    }
    TIFFClose(tiff);
    return read_file(folder / "made", std::size_t{32} << 20);
  }

  static std::function<void(TIFF*)> extra(std::uint16_t kind) {
    return [kind](TIFF* tiff) { TIFFSetField(tiff, TIFFTAG_EXTRASAMPLES, 1, &kind); };
  }
  static std::function<void(TIFF*)> profile(ProfileKind kind) {
    return [bytes = make_profile(kind)](TIFF* tiff) {
      TIFFSetField(tiff, TIFFTAG_ICCPROFILE, static_cast<std::uint32_t>(bytes.size()),
                   bytes.data());
    };
  }
  static void palette(TIFF* tiff) {
    std::vector<std::uint16_t> red(256, 200 * 257);
    std::vector<std::uint16_t> others(256, 100 * 257);
    TIFFSetField(tiff, TIFFTAG_COLORMAP, red.data(), others.data(), others.data());
  }
  static void palette_and_alpha(TIFF* tiff) {
    extra(EXTRASAMPLE_UNASSALPHA)(tiff);
    palette(tiff);
  }
};

TEST_F(Tiff, EveryKindOfPixelAndLayout) {
  const glm::vec4 brown(200, 100, 50, 255);
  const Bytes deep = bytes_of<std::uint16_t>({200 * 257 + 1, 100 * 257, 50 * 257});
  const std::map<std::uint32_t, int> tiles{{TIFFTAG_TILEWIDTH, 16}, {TIFFTAG_TILELENGTH, 16}};
  const std::vector<std::pair<TiffRecipe, glm::vec4>> cases{
      {{}, brown},
      {{.tags = {{TIFFTAG_COMPRESSION, COMPRESSION_LZW}, {TIFFTAG_ROWSPERSTRIP, 3}}}, brown},
      {{.tags = tiles, .mode = "w8"}, brown},
      {{.bits = 16, .pixel = deep, .mode = "wb"}, brown},
      {{.bits = 16, .pixel = deep, .tags = {{TIFFTAG_PLANARCONFIG, PLANARCONFIG_SEPARATE}}}, brown},
      {{PHOTOMETRIC_MINISBLACK, 8, {7, 8}, {}, extra(EXTRASAMPLE_UNASSALPHA)}, {7, 7, 7, 8}},
      {{PHOTOMETRIC_MINISWHITE, 8, {5}}, {250, 250, 250, 255}},
      {{PHOTOMETRIC_MINISBLACK, 4, {0x33}}, {51, 51, 51, 255}},
      {{PHOTOMETRIC_PALETTE, 8, {3}, {}, palette}, {200, 100, 100, 255}},
      {{PHOTOMETRIC_PALETTE, 4, {0x33}, {}, palette}, {200, 100, 100, 255}},
      {{PHOTOMETRIC_PALETTE, 8, {3, 9}, {}, palette_and_alpha}, {200, 100, 100, 9}},
      {{PHOTOMETRIC_SEPARATED, 8, {255, 0, 0, 51}}, {0, 204, 204, 255}},
      {{.pixel = {40, 20, 10, 51}, .more = extra(EXTRASAMPLE_ASSOCALPHA)}, {200, 100, 50, 51}},
      {{.pixel = {200, 100, 50, 0}, .more = extra(EXTRASAMPLE_UNSPECIFIED)}, brown},
      {{.more = profile(ProfileKind::DisplayP3)}, {215, 93, 31, 255}}};
  int index = 0;
  for (const auto& [recipe, right] : cases) {
    const image::Image picture = pixels_of(make(recipe));
    EXPECT_EQ(picture.layout().is_16_bit, recipe.bits == 16);
    for (const std::size_t at : {2U, 20U * 18 - 1})
      EXPECT_TRUE(glm::round(picture.get(at) * 255.0F) == right) << "case " << index;
    ++index;
  }
}

TEST_F(Tiff, IsTurnedUprightOnce) {
  for (TiffRecipe recipe : {TiffRecipe{}, {PHOTOMETRIC_MINISBLACK, 4, {0xFF}}}) {
    for (const char* artist : {"", "An artist"}) {
      recipe.tags = {{TIFFTAG_ORIENTATION, ORIENTATION_RIGHTTOP}};
      recipe.more = [&](TIFF* tiff) {
        if (*artist != 0) TIFFSetField(tiff, TIFFTAG_ARTIST, artist);
      };
      EXPECT_TRUE(near(codes_at(pixels_of(written(make(recipe), "a.tif")), {17, 0}), {0, 0, 0}, 0));
      EXPECT_THAT(read_file(folder / "a.tif"), HasSubstr(artist));
    }
  }
}

TEST_F(Tiff, FloatsAreLinearUnlessAProfileSaysOtherwiseAndStayFloats) {
  TiffRecipe recipe{.bits = 32,
                    .pixel = bytes_of({4.0F, 0.0F, -0.01F}),
                    .tags = {{TIFFTAG_SAMPLEFORMAT, SAMPLEFORMAT_IEEEFP}}};
  EXPECT_TRUE(near(pixels_of(make(recipe)).get(1), {1.8248, 0, -0.09985}, 1e-4));
  EXPECT_THAT(notes, testing::ElementsAre(HasSubstr("taken as linear light")));
  EXPECT_TRUE(near(pixels_of(written(make(recipe), "a.tif")).get(1), {1.8248, 0, -0.09985}, 1e-4));
  recipe.more = profile(ProfileKind::Srgb);
  EXPECT_TRUE(near(pixels_of(make(recipe)).get(1), {4, 0, -0.01}, 1e-6));
}

TEST_F(Tiff, WhatIsNotReadIsNamed) {
  EXPECT_THAT(open(make({}, 2)).extras, testing::ElementsAre("more pictures"));
  EXPECT_THAT(open(make({.pixel = {1, 2, 3, 4}, .more = extra(EXTRASAMPLE_UNSPECIFIED)})).extras,
              testing::ElementsAre("more channels"));
  EXPECT_THAT(refusal_of(make({PHOTOMETRIC_CIELAB})), HasSubstr("Lab"));
  EXPECT_THAT(refusal_of(make({.tags = {{TIFFTAG_SAMPLEFORMAT, SAMPLEFORMAT_INT}}})),
              HasSubstr("signed"));
  const auto raw = [](TIFF* tiff) { TIFFSetField(tiff, TIFFTAG_DNGVERSION, "\1\4\0\0"); };
  EXPECT_THAT(refusal_of(make({.more = raw})), HasSubstr("camera raw"));
}

TEST_F(Tiff, DamageThatLibtiffOnlyWarnsOfIsRefused) {
  const auto packed = [&](TiffRecipe recipe, int compression) {
    recipe.tags = {{TIFFTAG_COMPRESSION, compression}};
    std::string file = make(recipe);
    EXPECT_EQ(pixels_of(file).pixel_count(), 20 * 18);
    return file;
  };
  // The pixels follow the header of 8 bytes.
  std::string jpeg = packed({}, COMPRESSION_JPEG);
  jpeg.replace(jpeg.find("\xFF\xDA", 8) + 18, 2, "\xFF\xD9");
  EXPECT_THAT(refusal_of(jpeg), HasSubstr("damaged (Corrupt JPEG data"));
  const TiffRecipe grey{PHOTOMETRIC_MINISBLACK, 8, {5}};
  EXPECT_THAT(refusal_of(packed(grey, COMPRESSION_PACKBITS).replace(10, 6, "\x81\1\x81\1\x81\1")),
              HasSubstr("damaged (Discarding"));
  const TiffRecipe fax{PHOTOMETRIC_MINISWHITE, 1, {0x33}};
  EXPECT_THAT(refusal_of(packed(fax, COMPRESSION_CCITTFAX3).replace(20, 2, 2, '\0')),
              HasSubstr("the TIFF is damaged"));
}

TEST_F(Tiff, ExifPastTheLimitIsNamedAndNotKept) {
  const auto described = [&](std::size_t megabytes) {
    const std::string text(megabytes << 20, 'x');
    return open(make(
        {.more = [&](TIFF* tiff) { TIFFSetField(tiff, TIFFTAG_IMAGEDESCRIPTION, text.c_str()); }}));
  };
  EXPECT_GT(described(15).metadata.exif.size(), 15 << 20);
  const image::OpenedImage picture = described(17);
  EXPECT_THAT(picture.extras, testing::ElementsAre("Exif of over 16 MB"));
  EXPECT_TRUE(picture.metadata.exif.empty());
}

TEST_F(Tiff, AHeaderCannotClaimMemory) {
  std::string file = make({.tags = {{TIFFTAG_COMPRESSION, COMPRESSION_LZW}}, .mode = "wb"});
  file = replaced(file, longs({0x01000003, 1, 20 << 16}), longs({0x01000004, 1, 1 << 24}));
  EXPECT_THAT(refusal_of(file), HasSubstr("268 megapixels"));
}

TEST_F(Tiff, InPlaceItKeepsItsLayoutAndEveryTag) {
  const auto describe = [](TIFF* tiff) {
    TIFFSetField(tiff, TIFFTAG_DOCUMENTNAME, "A document");
    std::array<std::uint16_t, 256> ramp{};
    for (std::size_t i = 0; i < ramp.size(); ++i) ramp.at(i) = static_cast<std::uint16_t>(257 * i);
    if (std::uint16_t model = 0;
        TIFFGetField(tiff, TIFFTAG_PHOTOMETRIC, &model) != 0 && model == PHOTOMETRIC_PALETTE)
      TIFFSetField(tiff, TIFFTAG_COLORMAP, ramp.data(), ramp.data(), ramp.data());
  };
  const auto layout_of = [&](const std::string& bytes) {
    const std::shared_ptr<TIFF> tiff(TIFFOpen(folder.write("layout", bytes).c_str(), "r"),
                                     TIFFClose);
    std::vector<std::uint16_t> values{static_cast<std::uint16_t>(TIFFIsTiled(tiff.get()))};
    for (const std::uint32_t tag : {258U, 259U, 262U, 274U, 277U, 284U, 339U})
      TIFFGetFieldDefaulted(tiff.get(), tag, &values.emplace_back());
    return values;
  };
  for (TiffRecipe recipe : std::vector<TiffRecipe>{
           {.tags = {{TIFFTAG_COMPRESSION, COMPRESSION_LZW},
                     {TIFFTAG_PREDICTOR, 2},
                     {TIFFTAG_ROWSPERSTRIP, 9},
                     {TIFFTAG_ORIENTATION, 6}}},
           {.tags = {{TIFFTAG_PLANARCONFIG, PLANARCONFIG_SEPARATE}, {TIFFTAG_ROWSPERSTRIP, 6}}},
           {.bits = 16,
           .pixel = {1, 2, 3, 4, 5, 6},
           .tags = {{TIFFTAG_TILEWIDTH, 16}, {TIFFTAG_TILELENGTH, 16}},
           .mode = "wb"},
           {.model = PHOTOMETRIC_MINISWHITE, .pixel = {40}},
           {.model = PHOTOMETRIC_PALETTE, .pixel = {40}},
           {.bits = 32,
           .pixel = bytes_of<float>({0.5, 0.25, 4}),
           .tags = {{TIFFTAG_SAMPLEFORMAT, SAMPLEFORMAT_IEEEFP}}}}) {
    recipe.more = describe;
    const std::string file = make(recipe);
    const std::string result = expect_inverted(file, 1e-5);
    EXPECT_EQ(layout_of(result), layout_of(file));
    EXPECT_THAT(result, HasSubstr("A document"));
    EXPECT_THAT(edited(file, unchanged, true), Not(HasSubstr("A document")));
  }
  EXPECT_THAT(loss_in(make({.mode = "w8"})), HasSubstr("BigTIFF"));
  EXPECT_THAT(loss_in(make({}, 2)), HasSubstr("more pictures"));
}

}  // namespace
}  // namespace hexcone::tests
