#include <ImfChannelList.h>
#include <ImfDeepFrameBuffer.h>
#include <ImfDeepScanLineOutputPart.h>
#include <ImfFrameBuffer.h>
#include <ImfInputFile.h>
#include <ImfMultiPartOutputFile.h>
#include <ImfOutputFile.h>
#include <ImfPartType.h>
#include <ImfRgbaFile.h>
#include <ImfStandardAttributes.h>
#include <ImfTiledRgbaFile.h>

#include <list>

#include "image/opening.hpp"

namespace hexcone::tests {
namespace {

using Channels = std::map<std::string, float>;

class Exr : public Opening {
 protected:
  // Of floats, with every pixel alike.
  std::string make(const Channels& channels, Imf::Header header = {2, 2}) {
    Imf::FrameBuffer frame;
    std::list<std::vector<float>> planes;
    for (const auto& [name, value] : channels) {
      header.channels().insert(name, Imf::Channel(Imf::FLOAT));
      frame.insert(name, Imf::Slice::Make(Imf::FLOAT, planes.emplace_back(99, value).data(),
                                          header.dataWindow()));
    }
    {
      Imf::OutputFile file(path.c_str(), header);
      file.setFrameBuffer(frame);
      file.writePixels(header.dataWindow().size().y + 1);
    }
    return read_file(path);
  }

  std::string make_halves(const std::vector<Imf::Rgba>& pixels, Imf::RgbaChannels kind) {
    {
      Imf::RgbaOutputFile file(path.c_str(), 2, static_cast<int>(pixels.size() / 2), kind);
      file.setFrameBuffer(pixels.data(), 1, 2);
      file.writePixels(static_cast<int>(pixels.size() / 2));
    }
    return read_file(path);
  }

  std::vector<Imf::Rgba> saved_again(const std::string& bytes) {
    written(bytes, "again.exr");
    Imf::RgbaInputFile file((folder / "again.exr").c_str());
    const int last_row = file.dataWindow().max.y;
    std::vector<Imf::Rgba> pixels(2 * static_cast<std::size_t>(last_row + 1));
    file.setFrameBuffer(pixels.data(), 1, 2);
    file.readPixels(0, last_row);
    return pixels;
  }

  Imf::PixelType type_saved() const {
    return Imf::InputFile((folder / "again.exr").c_str()).header().channels()["R"].type;
  }

  std::string path = folder / "made";
};

TEST_F(Exr, IsPremultipliedLinearLight) {
  const glm::vec4 pixel =
      pixels_of(make({{"R", 2}, {"G", 0.5F}, {"B", -0.005F}, {"A", 0.5F}})).get(0);
  EXPECT_TRUE(near(pixel, {1.8248, 1, -0.09985}, 1e-4));
  EXPECT_EQ(pixel.a, 0.5F);
  EXPECT_THAT(notes, testing::IsEmpty());
  for (const char* grey : {"Y", "Z"})
    EXPECT_TRUE(near(colour_of(make({{grey, 4}})), glm::dvec3(1.8248), 1e-4));
  EXPECT_TRUE(
      near(colour_of(make_halves({4, Imf::Rgba(4, 1, 1)}, Imf::WRITE_YC)), {1.8248, 1, 1}, 0.01));
}

TEST_F(Exr, EveryHalfComesBackAndFloatsStayFloats) {
  std::vector<Imf::Rgba> pixels;
  for (std::uint16_t bits = 0; bits < 0x7C00; ++bits) {
    const half it(half::FromBits, bits);
    pixels.emplace_back(it, -it, 0.25F, bits % 2 == 0 ? 1.0F : 0.3F);
  }
  const std::vector<Imf::Rgba> again = saved_again(make_halves(pixels, Imf::WRITE_RGBA));
  EXPECT_EQ(type_saved(), Imf::HALF);
  EXPECT_THAT(notes, testing::IsEmpty());
  EXPECT_TRUE(std::ranges::equal(pixels, again, [](const Imf::Rgba& a, const Imf::Rgba& b) {
    return a.r == b.r && a.g == b.g && a.b == b.b && a.a == b.a;
  }));
  saved_again(make({{"R", 1}, {"G", 1}, {"B", 1}}));
  EXPECT_EQ(type_saved(), Imf::FLOAT);
}

TEST_F(Exr, LightWithNoAlphaIsKeptButAHiddenColourDoesNotGlow) {
  const Imf::Rgba flame = saved_again(make({{"R", 3}, {"G", 1}, {"B", 0}, {"A", 0}}))[0];
  EXPECT_TRUE(flame.r == 3 && flame.g == 1 && flame.a == 0);
  EXPECT_THAT(notes, testing::ElementsAre(HasSubstr("light but no alpha")));
  image::Image hidden({2, 1}, {.has_alpha = true});
  for (const std::size_t i : {0U, 1U}) hidden.set(i, {1, 1, 1, 0});
  EXPECT_TRUE(saved_again(png_bytes(hidden))[0].r == 0);
}

TEST_F(Exr, WhatIsNoNumberIsMendedWithANote) {
  const Imf::Rgba pixel =
      saved_again(make_halves({2, Imf::Rgba(NAN, INFINITY, 1)}, Imf::WRITE_RGB))[0];
  EXPECT_TRUE(pixel.r == 0 && pixel.g == 65504 && pixel.b == 1);
  EXPECT_THAT(notes, testing::ElementsAre(HasSubstr("NaN or infinity")));
}

TEST_F(Exr, ObeysItsChromaticitiesAndKeepsItsOtherAttributes) {
  Imf::Header header(2, 2);
  Imf::addChromaticities(header,
                         {{0.68F, 0.32F}, {0.265F, 0.69F}, {0.15F, 0.06F}, {0.3127F, 0.329F}});
  EXPECT_TRUE(near(colour_of(make({{"R", 1}, {"G", 0}, {"B", 0}}, header)),
                   {1.0931, -0.2267, -0.1501}, 1e-3));
  EXPECT_THAT(notes, testing::ElementsAre(HasSubstr("from its chromaticities")));
  Imf::addOwner(header, "An owner");
  EXPECT_THAT(written(make({{"Y", 1}}, header), "a.exr"),
              AllOf(HasSubstr("An owner"), Not(HasSubstr("chromaticities"))));
}

TEST_F(Exr, XyzIsNotAdaptedAndAnInteropIdNamesASpace) {
  Imf::Header header(2, 2);
  Imf::addChromaticities(header, {{1, 0}, {0, 1}, {0, 0}, {1 / 3.0F, 1 / 3.0F}});
  // D65.
  EXPECT_TRUE(
      near(colour_of(make({{"R", 0.95046F}, {"G", 1}, {"B", 1.08906F}}, header)), {1, 1, 1}, 1e-3));
  // sRGB's red, by OpenColorIO's matrix to ACEScg.
  header.insert("colorInteropID", Imf::StringAttribute("lin_ap1_scene"));
  EXPECT_TRUE(near(colour_of(make({{"R", 0.613097F}, {"G", 0.070194F}, {"B", 0.020616F}}, header)),
                   {1, 0, 0}, 3e-3));
  EXPECT_THAT(notes, testing::ElementsAre(HasSubstr("from its colorInteropID")));
  header.insert("colorInteropID", Imf::StringAttribute("studio:lin_own_scene"));
  open(make({{"Y", 1}}, header));
  EXPECT_THAT(notes, testing::Contains(HasSubstr("is not known")));
}

TEST_F(Exr, ShowsItsDisplayWindowAndNamesTheRest) {
  const std::string cropped =
      make({{"Y", 1}}, Imf::Header(Imath::Box2i({-1, -1}, {2, 2}), Imath::Box2i({1, 0}, {5, 1})));
  EXPECT_THAT(open(cropped).extras, testing::ElementsAre("pixels outside its frame"));
  std::string lit;
  const image::Image picture = pixels_of(cropped);
  for (std::size_t i = 0; i < picture.pixel_count(); ++i) lit += picture.get(i).r == 1 ? '#' : '.';
  EXPECT_EQ(lit, "......##..##....");

  Channels layers;
  for (const std::string name : {"R", "G", "B"})
    layers.insert({{"A.AO." + name, 0}, {"A.Combined." + name, 1}});
  EXPECT_THAT(open(make(layers)).extras, testing::ElementsAre("more channels"));
  EXPECT_EQ(colour_of(make(layers)).r, 1);
  EXPECT_THAT(refusal_of(make({{"U", 0}, {"V", 0}})), HasSubstr("neither R, G and B"));

  {
    Imf::TiledRgbaOutputFile file(path.c_str(), 2, 2, 1, 1, Imf::MIPMAP_LEVELS);
    const std::vector red(4, Imf::Rgba(1, 0, 0));
    file.setFrameBuffer(red.data(), 1, 2);
    for (const int level : {0, 1}) file.writeTiles(0, 1 - level, 0, 1 - level, level);
  }
  EXPECT_THAT(open(read_file(path)).extras, testing::ElementsAre("mipmaps"));
  EXPECT_TRUE(near(pixels_of(read_file(path)).get(3), {1, 0, 0}, 0));
}

TEST_F(Exr, AHeaderCannotClaimMemory) {
  for (const std::string window : {"dataWindow", "displayWindow"}) {
    std::string file = make({{"Y", 1}});
    file.replace(file.find(window) + window.size() + 19, 8, {0, 0x40, 0, 0, 0, 0x40, 0, 0});
    EXPECT_THAT(refusal_of(file), HasSubstr("16385x16385 pixels, over the limit"));
  }
}

TEST_F(Exr, ACutFileOfManyChunksIsCalledTruncated) {
  const std::vector<Imf::Rgba> pixels(80, {0.5F, 0.25F, 1});
  std::vector<std::string> files{make_halves(pixels, Imf::WRITE_RGB),
                                 make_halves(pixels, Imf::WRITE_YC)};
  {
    Imf::TiledRgbaOutputFile file(path.c_str(), 8, 10, 4, 4, Imf::ONE_LEVEL);
    file.setFrameBuffer(pixels.data(), 1, 8);
    file.writeTiles(0, 1, 0, 2);
  }
  files.push_back(read_file(path));
  for (const std::string& file : files) {
    for (std::size_t size = 18; size < file.size(); ++size)
      ASSERT_THAT(refusal_of(file.substr(0, size)), HasSubstr("truncated")) << size;
  }
}

TEST_F(Exr, AWholeDeepFileOfTwoPartsIsNotCalledTruncated) {
  std::array<Imf::Header, 2> headers{Imf::Header(1, 1), Imf::Header(1, 1)};
  unsigned count = 1;
  float value = 1;
  float* samples = &value;
  Imf::DeepFrameBuffer frame;
  frame.insertSampleCountSlice({Imf::UINT, reinterpret_cast<char*>(&count), 4, 4});
  for (Imf::Header& header : headers) {
    header.setName(&header == headers.data() ? "first" : "second");
    header.setType(Imf::DEEPSCANLINE);
    header.compression() = Imf::NO_COMPRESSION;
    for (const char* name : {"R", "G", "B", "A", "Z"}) {
      header.channels().insert(name, Imf::Channel(Imf::FLOAT));
      frame.insert(name, {Imf::FLOAT, reinterpret_cast<char*>(&samples), 8, 8, 4});
    }
  }
  {
    Imf::MultiPartOutputFile file(path.c_str(), headers.data(), 2);
    for (const int index : {0, 1}) {
      Imf::DeepScanLineOutputPart part(file, index);
      part.setFrameBuffer(frame);
      part.writePixels(1);
    }
  }
  EXPECT_TRUE(near(colour_of(read_file(path)), {1, 1, 1}, 1e-6));
  EXPECT_THAT(loss_in(read_file(path)),
              AllOf(HasSubstr("more pictures"), HasSubstr("deep samples")));
}

TEST_F(Exr, InPlaceItKeepsItsWholeHeader) {
  Imf::Header header(Imath::Box2i({-1, -1}, {3, 3}), Imath::Box2i({0, 1}, {1, 2}), 2);
  header.compression() = Imf::NO_COMPRESSION;
  header.lineOrder() = Imf::DECREASING_Y;
  Imf::addOwner(header, "An owner");
  // ACEScg's primaries and white.
  Imf::addChromaticities(
      header, {{0.713F, 0.293F}, {0.165F, 0.83F}, {0.128F, 0.044F}, {0.32168F, 0.33767F}});
  const std::string file = make({{"beauty.R", 40}, {"beauty.G", 0.5F}, {"beauty.B", 0}}, header);
  const auto middle_of = [&](const std::string& bytes) {
    return glm::vec3(pixels_of(bytes).get(11));
  };
  const std::string result = edited(file, tint);
  EXPECT_TRUE(near(middle_of(result), middle_of(file) * glm::vec3(1, 0.5, 0.5), 1e-3));
  // Two rows follow it, of two pixels each.
  EXPECT_EQ(result.substr(0, result.size() - 64), file.substr(0, file.size() - 64));
  EXPECT_THAT(edited(file, unchanged, true),
              AllOf(HasSubstr("chromaticities"), Not(HasSubstr("An owner"))));
  EXPECT_THAT(loss_in(make({{"Y", std::numeric_limits<float>::infinity()}})),
              HasSubstr("infinity"));
}

}  // namespace
}  // namespace hexcone::tests
