#include <lcms2.h>

#include "image/makers.hpp"
#include "image/opening.hpp"
#include "image/profile.hpp"

// The space of a file that is written, and of one whose tags name it.
namespace hexcone::tests {
namespace {

using catalog::parse_space;

class FileSpaces : public Opening {
 protected:
  std::string saved(const std::string& name, const char* space) {
    notes.clear();
    write_image({.path = folder / name, .space = &parse_space(space)}, strips_of(orange), notes);
    return read_file(folder / name);
  }

  const image::Image orange = flat_picture({16, 16}, {200, 100, 50});
};

TEST_F(FileSpaces, EachIsTaggedAndReadBack) {
  for (const catalog::NamedRgb& row : catalog::named_rgbs()) {
    for (const std::string name : {"a.png", "a.tif", "a.exr", "a.webp", "a.jpg"}) {
      const std::string space(row.name);
      const std::string file = saved(name, space.c_str());
      if (name == "a.exr" && (space == "scrgb" || space == "prophoto_rgb")) {
        EXPECT_THAT(notes.back(), HasSubstr("OpenEXR has no tag for"));
        continue;
      }
      EXPECT_EQ(image::open_image(folder / name, notes).colours.space, &parse_space(space))
          << space << name;
      if (space == "scrgb" && name != "a.tif") continue;  // which integers clip at 80 cd/m2
      // An 8-bit code of ACEScct is 5% of the light, which the matrix spreads.
      const bool has_8_bits = name == "a.webp" || name == "a.jpg";
      EXPECT_TRUE(near(255.0F * colour_of(file), {200, 100, 50}, has_8_bits ? 8 : 1.5))
          << space << name;
    }
  }
}

TEST_F(FileSpaces, AnyGamutIsTagged) {
  for (const std::string name : {"a.png", "a.tif", "a.exr", "a.hdr"}) {
    const std::string file = saved(name, "linear:0.7,0.3,0.2,0.75,0.14,0.05,0.32,0.34");
    EXPECT_TRUE(near(255.0F * colour_of(file), {200, 100, 50}, 1)) << name;
  }
}

TEST_F(FileSpaces, APngOfHdrHasCicpAnd16Bits) {
  const std::string png = saved("a.png", "pq");
  EXPECT_THAT(png, HasSubstr(std::string("cICP\x09\x10\0\1", 8)));
  EXPECT_THAT(png, Not(HasSubstr("sRGB")));
  EXPECT_EQ(png.at(24), 16);
  EXPECT_EQ(saved("b.png", "display-p3").at(24), 8);
}

TEST_F(FileSpaces, LittleCmsTakesOurProfilesForTheSameColours) {
  const std::shared_ptr<void> srgb(cmsCreate_sRGBProfile(), cmsCloseProfile);
  for (const catalog::NamedRgb& row : catalog::named_rgbs()) {
    if (row.name == "scrgb" || row.name == "hlg" || row.name == "acescc")
      continue;  // no curves from 0 to 1 give these
    const catalog::Space& space = parse_space(row.name);
    const std::string bytes = image::profile_of(space, {});
    const std::shared_ptr<void> profile(
        cmsOpenProfileFromMem(bytes.data(), static_cast<cmsUInt32Number>(bytes.size())),
        cmsCloseProfile);
    const std::shared_ptr<void> transform(
        cmsCreateTransform(profile.get(), TYPE_RGB_FLT, srgb.get(), TYPE_RGB_FLT,
                           INTENT_RELATIVE_COLORIMETRIC, 0),
        cmsDeleteTransform);
    glm::vec3 colour =
        whole(ops::converted(strips_of(orange), {}, space, notes, {}, {.is_float = true})).get(0);
    cmsDoTransform(transform.get(), &colour, &colour, 1);
    EXPECT_TRUE(near(255.0F * colour, {200, 100, 50}, 0.2)) << row.name;
  }
}

TEST_F(FileSpaces, AProfilesCicpTagComesBeforeItsCurves) {
  const std::shared_ptr<void> profile(cmsCreate_sRGBProfile(), cmsCloseProfile);
  const cmsVideoSignalType pq{9, 16, 0, 1};
  cmsWriteTag(profile.get(), cmsSigcicpTag, &pq);
  cmsUInt32Number size = 0;
  cmsSaveProfileToMem(profile.get(), nullptr, &size);
  std::string bytes(size, '\0');
  cmsSaveProfileToMem(profile.get(), bytes.data(), &size);
  // White is 58% of PQ.
  EXPECT_TRUE(
      near(colour_of(make_png({.colour_type = 2, .row = {148, 148, 148}, .profile = bytes})),
           {1, 1, 1}, 2e-3));
}

TEST_F(FileSpaces, AGivenSpaceTakesThePlaceOfTheTags) {
  const std::string path =
      folder.write("a.png", make_png({.colour_type = 2,
                                      .row = {9, 99, 199},
                                      .profile = make_profile(ProfileKind::DisplayP3)}));
  image::OpenedImage picture = image::open_image(path, notes, &parse_space("slog3"));
  EXPECT_EQ(picture.colours.space, &parse_space("slog3"));
  EXPECT_TRUE(near(codes_at(whole(std::move(picture.pixels)), {0, 0}), {9, 99, 199}, 0));
  EXPECT_THAT(notes, testing::IsEmpty());
}

}  // namespace
}  // namespace hexcone::tests
