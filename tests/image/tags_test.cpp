#include <libexif/exif-data.h>
#include <zlib.h>

#include <map>

#include "image/makers.hpp"
#include "image/opening.hpp"
#include "library/reference/srgb.hpp"

// What a file says beside its pixels.
namespace hexcone::tests {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

const std::string kExifName("Exif\0\0", 6);
const std::string kXmpName("http://ns.adobe.com/xap/1.0/\0", 29);

class Tags : public Opening {
 protected:
  static std::string png_of(const Bytes& pixel) {
    return make_png({2, pixel.size() == 3 ? 8 : 16, pixel});
  }
  static std::string cicp(const Bytes& pixel, const std::string& codes) {
    return with_chunk(png_of(pixel), "cICP", codes);
  }
};

TEST_F(Tags, CicpGivesPrimariesCurveAndRange) {
  // Display P3's red is (1.2249, -0.04206, -0.01964) in linear sRGB, by CSS Color 4's matrices.
  EXPECT_TRUE(near(colour_of(cicp({255, 0, 0}, {12, 13, 0, 1})),
                   reference::linear_to_srgb_signed({1.2249, -0.04206, -0.01964}), 1e-3));
  EXPECT_THAT(notes, ElementsAre(HasSubstr("converted from its cICP")));
  EXPECT_TRUE(near(colour_of(cicp({16, 235, 89}, {1, 13, 0, 0})), {0, 1, 1.0 / 3}, 1e-5));
  EXPECT_TRUE(near(colour_of(cicp({16, 0, 235, 0, 89, 0}, {1, 13, 0, 0})), {0, 1, 1.0 / 3}, 1e-5));
  // White is 58% of PQ, and 75% of HLG.
  EXPECT_TRUE(near(colour_of(cicp({148, 148, 148}, {9, 16, 0, 1})), {1, 1, 1}, 2e-3));
  EXPECT_TRUE(near(colour_of(cicp({192, 0, 192, 0, 192, 0}, {9, 18, 0, 1})), {1, 1, 1}, 2e-3));
  EXPECT_GT(colour_of(cicp({255, 255, 255}, {9, 16, 0, 1})).g, 5);
  EXPECT_FALSE(open(cicp({1, 2, 3}, {1, 13, 0, 1})).pixels.layout().is_float);
  EXPECT_THAT(notes, IsEmpty());
  EXPECT_TRUE(near(colour_of(cicp({255, 0, 0}, {12, 99, 0, 1})), {1, 0, 0}, 0));
  EXPECT_THAT(notes, ElementsAre(HasSubstr("not known")));
}

TEST_F(Tags, PngsChunksComeInTheSpecificationsOrder) {
  const std::string linear = longs({100000});
  const std::string plain = with_chunk(png_of({55, 55, 55}), "gAMA", linear);
  EXPECT_NEAR(colour_of(plain).r * 255, 128, 0.2);
  EXPECT_THAT(notes, ElementsAre(HasSubstr("gAMA of 1")));
  EXPECT_NEAR(colour_of(with_chunk(plain, "sRGB", {0})).r * 255, 55, 1e-4);
  const std::string p3 = with_chunk(
      make_png(
          {.colour_type = 2, .row = {255, 0, 0}, .profile = make_profile(ProfileKind::DisplayP3)}),
      "gAMA", linear);
  EXPECT_NEAR(colour_of(p3).r, 1.0931, 1e-3);
  EXPECT_NEAR(colour_of(with_chunk(p3, "cICP", {1, 13, 0, 1})).r, 1, 0);
  const std::string points = longs({31270, 32900, 68000, 32000, 26500, 69000, 15000, 6000});
  EXPECT_NEAR(colour_of(with_chunk(png_of({255, 0, 0}), "cHRM", points)).r, 1.0931, 1e-3);
  EXPECT_NEAR(colour_of(with_chunk(png_of({255, 0, 0}), "cHRM", std::string(32, '\0'))).r, 1, 0);
  EXPECT_THAT(notes, ElementsAre(HasSubstr("faulty")));
  const std::string no_points = with_chunk(png_of({55, 55, 55}), "cHRM", std::string(32, '\0'));
  EXPECT_NEAR(colour_of(with_chunk(no_points, "gAMA", linear)).r, 128 / 255.0, 2e-3);
  EXPECT_FALSE(open(with_chunk(png_of({5, 5, 5}), "gAMA", linear)).pixels.layout().is_float);
  open(with_chunk(png_of({5, 5, 5}), "gAMA", longs({45455})));
  EXPECT_THAT(notes, IsEmpty());
}

TEST_F(Tags, ACamerasAdobeRgbIsObeyedUnlessThereIsAProfile) {
  // Adobe's green is (-0.3984, 1, -0.0429) in linear sRGB.
  EXPECT_TRUE(
      near(colour_of(make_png({.colour_type = 2, .row = {0, 255, 0}, .exif = camera_exif()})),
           reference::linear_to_srgb_signed({-0.3984, 1, -0.0429}), 3e-3));
  EXPECT_THAT(notes, ElementsAre(HasSubstr("Adobe RGB")));
  open(make_jpeg({3, {0, 255, 0}, 1, false, make_profile(ProfileKind::Srgb), camera_exif()}));
  EXPECT_THAT(notes, IsEmpty());
}

TEST_F(Tags, ClippingIsToldOnlyIfItHappens) {
  written(cicp({255, 0, 0}, {12, 13, 0, 1}), "a.png");
  EXPECT_THAT(notes.back(), HasSubstr("100% of the pixels were clipped to fit sRGB"));
  EXPECT_TRUE(near(codes_at(open_picture(folder / "a.png"), {0, 0}), {255, 0, 0}, 0));
  written(cicp({200, 100, 50}, {12, 13, 0, 1}), "a.png");
  EXPECT_THAT(notes, ElementsAre(HasSubstr("converted")));
  EXPECT_TRUE(near(codes_at(open_picture(folder / "a.png"), {0, 0}), {215, 93, 31}, 1));
}

std::map<std::string, std::string> as_libexif_reads(const std::string& exif) {
  const std::string block = kExifName + exif;
  const std::unique_ptr<ExifData, void (*)(ExifData*)> data(exif_data_new(), exif_data_unref);
  exif_data_unset_option(data.get(), EXIF_DATA_OPTION_FOLLOW_SPECIFICATION);
  exif_data_load_data(data.get(), reinterpret_cast<const unsigned char*>(block.data()),
                      static_cast<unsigned>(block.size()));
  std::map<std::string, std::string> values;
  for (ExifContent* content : data->ifd) {
    for (ExifEntry* entry : std::span(content->entries, content->count)) {
      std::array<char, 99> text{};
      values[exif_tag_get_name_in_ifd(entry->tag, exif_content_get_ifd(content))] =
          exif_entry_get_value(entry, text.data(), text.size());
    }
  }
  if (data->size != 0) values["thumbnail"] = "";
  return values;
}

// With prefixes that are not the usual ones.
std::string xmp_of(const std::string& attributes, const std::string& elements = "") {
  return R"(<r:RDF xmlns:r="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:t="http://ns.adobe.com/tiff/1.0/" xmlns:tiff="other">)"
         R"(<r:Description xmlns="http://ns.adobe.com/exif/1.0/" xmlns:g="http://ns.adobe.com/hdr-gain-map/1.0/" )" +
         attributes + ">" + elements + "<!-- t:Orientation='6' --></r:Description></r:RDF>";
}

TEST_F(Tags, AreKeptAndMadeTrue) {
  ASSERT_EQ(as_libexif_reads(camera_exif()).size(), 10);
  const std::string xmp =
      xmp_of(R"(t:Make="Zoë" t:Orientation = '6' g:Version="1.0" tiff:Orientation="6")",
             "<ColorSpace>65535</ColorSpace><t:Artist>a&#xD;&amp;</t:Artist>");
  const std::string jpeg = with_marker(
      make_jpeg({3, {99, 99, 99, 9, 9, 9}, 2, false, "", camera_exif()}), '\xE1', kXmpName + xmp);
  for (const std::string& result :
       {written(jpeg, "a.jpg"), written(written(jpeg, "a.png"), "b.jpg"), written(jpeg, "a.png")}) {
    const image::OpenedImage again = open(result);
    EXPECT_THAT(notes, IsEmpty());
    EXPECT_TRUE(again.pixels.size() == glm::ivec2(16, 32));
    const std::map<std::string, std::string> right{
        {"Make", "A maker"},       {"Orientation", "Top-left"},     {"XResolution", "150"},
        {"YResolution", "300"},    {"ColorSpace", "sRGB"},          {"PixelXDimension", "16"},
        {"PixelYDimension", "32"}, {"InteroperabilityIndex", "R98"}};
    EXPECT_EQ(as_libexif_reads(again.metadata.exif), right);
    EXPECT_THAT(result, Not(HasSubstr("thumbnail")));
    EXPECT_EQ(again.metadata.xmp,
              xmp_of(R"(t:Make="Zoë" t:Orientation="1" tiff:Orientation="6")",
                     "<ColorSpace>1</ColorSpace><t:Artist>a&#xD;&amp;</t:Artist>"));
    EXPECT_TRUE(near({again.metadata.pixels_per_inch, 0}, {150, 300, 0}, 0.02));
  }
}

TEST_F(Tags, AreKeptWhereTheFormatHasAPlaceAndOtherwiseNoted) {
  const std::string jpeg = with_marker(make_jpeg({3, {99, 99, 99}, 1, false, "", camera_exif()}),
                                       '\xE1', kXmpName + "<x/>");
  for (const char* name : {"a.webp", "a.tif"}) {
    const image::OpenedImage again = open(written(written(jpeg, name), "again.jpg"));
    EXPECT_THAT(as_libexif_reads(again.metadata.exif),
                testing::IsSupersetOf({testing::Pair("Make", "A maker"),
                                       testing::Pair("ColorSpace", "sRGB"),
                                       testing::Pair("InteroperabilityIndex", "R98")}))
        << name;
    EXPECT_EQ(again.metadata.xmp, "<x/>");
    EXPECT_TRUE(near({again.metadata.pixels_per_inch, 0}, {150, 300, 0}, 0.02)) << name;
  }
  for (const char* name : {"a.tga", "a.hdr", "a.exr"}) {
    written(jpeg, name);
    EXPECT_THAT(notes, AllOf(testing::Contains(HasSubstr("the Exif is left out")),
                             testing::Contains(HasSubstr("the XMP is left out"))));
  }
  EXPECT_TRUE(
      near({open(written(jpeg, "a.exr")).metadata.pixels_per_inch, 0}, {150, 300, 0}, 0.02));
}

std::string deflated(const std::string& text) {
  std::string packed(100000, '\0');
  uLongf size = packed.size();
  compress(reinterpret_cast<Bytef*>(packed.data()), &size,
           reinterpret_cast<const Bytef*>(text.data()), text.size());
  return packed.substr(0, size);
}

std::string png_with_packed(const std::string& xmp) {
  return with_chunk(make_png({2, 8, {1, 2, 3}}), "iTXt",
                    std::string("XML:com.adobe.xmp\0\1\0en\0\0", 24) + deflated(xmp), true);
}

TEST_F(Tags, XmpThatUnpacksPastTheLimitIsNamedAndNotKept) {
  const std::string most(image::kMostMetadataBytes, 'x');
  EXPECT_EQ(open(png_with_packed(most)).metadata.xmp.size(), 16 << 20);
  const image::OpenedImage picture = open(png_with_packed(most + "x"));
  EXPECT_THAT(picture.extras, ElementsAre(HasSubstr("over 16 MB")));
  EXPECT_TRUE(picture.metadata.xmp.empty());
}

TEST_F(Tags, AreFoundAfterAPngsPixelsAndCompressed) {
  const std::string xmp(70000, 'x');
  std::string png = png_with_packed(xmp);
  png = with_chunk(with_chunk(png, "eXIf", exif_orientation(6), true), "pHYs",
                   longs({11811, 11811}) + '\1');
  EXPECT_TRUE(open(png).metadata.xmp == xmp);
  const std::string jpeg = written(png, "a.jpg");
  EXPECT_THAT(notes, ElementsAre(HasSubstr("the XMP is left out")));
  EXPECT_EQ(open(jpeg).pixels.size().x, 9);
  EXPECT_EQ(open(jpeg).metadata.pixels_per_inch.x, 300);
}

TEST_F(Tags, AreFoundInAPngsRawProfiles) {
  const auto hex = [](const std::string& bytes) {
    std::string text = fmt::format("\ngeneric profile\n{:8}", bytes.size());
    for (std::size_t i = 0; i < bytes.size(); ++i)
      text += fmt::format("{}{:02x}", i % 36 == 0 ? "\n" : "", static_cast<std::uint8_t>(bytes[i]));
    return text + '\n';
  };
  const auto raw = [](const std::string& chunk, const std::string& type, const std::string& text) {
    return with_chunk(png_of({1, 2, 3}), chunk, "Raw profile type " + type + '\0' + text, true);
  };
  const std::string exif = camera_exif();
  for (const std::string& png : {raw("zTXt", "exif", '\0' + deflated(hex(kExifName + exif))),
                                 raw("tEXt", "APP1", hex(kExifName + exif)),
                                 raw("iTXt", "exif", std::string(4, '\0') + hex(exif))}) {
    EXPECT_EQ(open(png).metadata.exif, exif);
    EXPECT_EQ(open(png).pixels.size().x, 9);
    EXPECT_EQ(open(with_chunk(png, "eXIf", exif_orientation(1))).pixels.size().x, 1);
  }
  EXPECT_EQ(open(raw("tEXt", "xmp", hex("<x/>"))).metadata.xmp, "<x/>");
  EXPECT_EQ(open(raw("tEXt", "APP1", hex(kXmpName + "<x/>"))).metadata.xmp, "<x/>");
  for (const char* damaged : {"", "\nexif\n2\n00", "\nexif\n1\n0g", "\nexif\n-1\n00"})
    EXPECT_THAT(open(raw("tEXt", "exif", damaged)).extras, ElementsAre(HasSubstr("Exif that is")));
}

TEST_F(Tags, OfColourThatAreDamagedGetANote) {
  std::string wrong_sum = cicp({1, 2, 3}, {12, 13, 0, 1});
  wrong_sum[46] ^= 1;
  for (const std::string& bytes :
       {wrong_sum, cicp({1, 2, 3}, {12, 13, 0}), with_chunk(png_of({1, 2, 3}), "gAMA", longs({0})),
        with_chunk(png_of({1, 2, 3}), "cHRM", longs({1})),
        with_marker(make_jpeg({3, {1, 2, 3}}), '\xE2', std::string("ICC_PROFILE\0\1\2half", 18))}) {
    open(bytes);
    EXPECT_THAT(notes, ElementsAre(HasSubstr("is not used")));
  }
}

TEST_F(Tags, AProfileWithAWrongChecksumIsNotUsed) {
  std::string png = make_png(
      {.colour_type = 2, .row = {200, 100, 50}, .profile = make_profile(ProfileKind::DisplayP3)});
  png[png.find("iCCP") + 4] ^= 1;
  EXPECT_TRUE(near(codes_at(pixels_of(png), {0, 0}), {200, 100, 50}, 0));
  EXPECT_THAT(notes,
              testing::AllOf(testing::Not(IsEmpty()), testing::Each(HasSubstr("is not used"))));
}

TEST(Xmp, AQualifiedValueAndAnUndeclaredPrefixAreUpdated) {
  const auto qualified = [](const std::string& value) {
    return xmp_of("r:about=\"\"", "<t:Orientation r:parseType=\"Resource\"><r:value>" + value +
                                      "</r:value></t:Orientation>");
  };
  EXPECT_EQ(image::update_xmp(qualified("6"), {1, 1}, 6, true), qualified("1"));
  EXPECT_EQ(image::update_xmp(R"(<rdf:RDF><rdf:Description tiff:Orientation="6"/></rdf:RDF>)",
                              {1, 1}, 6, true),
            R"(<rdf:RDF><rdf:Description tiff:Orientation="1"/></rdf:RDF>)");
}

TEST_F(Tags, XmpThatIsNotWellFormedIsKeptWithANote) {
  const std::string xmp = xmp_of(R"(t:Orientation="6")", "<r:Alt>");
  const std::string result = written(
      with_marker(make_jpeg({3, {9, 9, 9}, 1, false, "", camera_exif()}), '\xE1', kXmpName + xmp),
      "a.png");
  EXPECT_THAT(notes, testing::Contains(HasSubstr("its XMP is not well-formed")));
  EXPECT_EQ(open(result).metadata.xmp, xmp);
}

TEST(Xmp, TurnsOnlyWithThePicture) {
  const std::string xmp = xmp_of(R"(t:Orientation="6" t:XResolution="300/1" t:YResolution="72/1")");
  EXPECT_EQ(image::update_xmp(xmp, {1, 1}, 1, true), xmp);
  EXPECT_EQ(image::update_xmp(xmp, {1, 1}, 6, true),
            xmp_of(R"(t:Orientation="1" t:XResolution="72/1" t:YResolution="300/1")"));
}

TEST_F(Tags, ThatAreDamagedNeverStopAPicture) {
  const std::string exif = camera_exif();
  for (std::size_t at = 0; at < exif.size(); ++at) {
    for (const std::string& damaged :
         {exif.substr(0, at), std::string(exif).replace(at, 1, "\xFF")}) {
      const std::string result = written(with_chunk(png_of({1, 2, 3}), "eXIf", damaged), "a.png");
      ASSERT_EQ(whole(open(result).pixels).pixel_count(), 9) << at;
    }
  }
  const std::string mpo = make_mpo(make_jpeg({3, {1, 2, 3}}), make_jpeg({3, {1, 2, 3}}), 0x020002);
  for (std::size_t at = 10; at < 80; ++at)
    ASSERT_EQ(open(std::string(mpo).replace(at, 1, "\xFF")).pixels.size().x, 16);
}

TEST_F(Tags, TellWhatElseAFileHolds) {
  const std::string jpeg = make_jpeg({3, {1, 2, 3}});
  EXPECT_THAT(open(make_mpo(jpeg, jpeg, 0x020002)).extras, ElementsAre("a second eye"));
  EXPECT_THAT(open(make_mpo(jpeg, jpeg, 0)).extras, ElementsAre(HasSubstr("a gain map")));
  EXPECT_THAT(open(make_mpo(jpeg, jpeg, 0x010001)).extras, IsEmpty()) << "a large thumbnail";
  EXPECT_THAT(open(make_mpo(jpeg, "", 0x020002)).extras, IsEmpty()) << "only the list was kept";
  EXPECT_THAT(open(jpeg + jpeg).extras, ElementsAre("more pictures"));
  EXPECT_THAT(open(png_of({1, 2, 3}) + png_of({1, 2, 3})).extras, ElementsAre("more pictures"));
  EXPECT_THAT(open(jpeg + longs({24}) + "ftypmp42").extras, ElementsAre("a video"));
  EXPECT_THAT(open(with_chunk(png_of({1, 2, 3}), "acTL", longs({2, 0}))).extras,
              ElementsAre("an animation"));
}

// As ImageMagick tags every sRGB picture.
TEST_F(Tags, SrgbsOwnPrimariesWithAGammaOf2Point2AreSrgb) {
  const std::string points = longs({31270, 32900, 64000, 33000, 30000, 60000, 15000, 6000});
  const image::Image picture = pixels_of(
      with_chunk(with_chunk(png_of({5, 20, 200}), "cHRM", points), "gAMA", longs({45455})));
  EXPECT_TRUE(near(codes_at(picture, {0, 0}), {5, 20, 200}, 0));
  EXPECT_THAT(notes, testing::IsEmpty());
}

}  // namespace
}  // namespace hexcone::tests
