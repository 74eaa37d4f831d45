#include "image/makers.hpp"
#include "image/opening.hpp"

// The marks by which a JPS or a PNG says where its eyes are.
namespace hexcone::tests {
namespace {

using Pair = std::pair<image::Image, image::Image>;

class Stereo : public Opening {
 protected:
  Pair eyes_of(const std::string& bytes, const std::string& name = "a.jpg") {
    notes.clear();
    image::Eyes eyes = image::open_stereo(folder.write(name, bytes), notes);
    EXPECT_THAT(eyes.left.extras, testing::IsEmpty());
    return {whole(std::move(eyes.left.pixels)), whole(std::move(eyes.right.pixels))};
  }

  // From the top, its bytes are the gap, the flags, the layout and 1 for stereo.
  static std::string jps(const std::string& jpeg, std::uint32_t descriptor) {
    return with_marker(jpeg, '\xE3', std::string("_JPSJPS_\0\4", 10) + longs({descriptor}));
  }

  static image::Image cut(const image::Image& both, glm::ivec2 corner, glm::ivec2 size) {
    image::Image part(size, both.layout());
    for (int y = 0; y < size.y; ++y) {
      for (int x = 0; x < size.x; ++x)
        part.set(part.index({x, y}), both.get(both.index(corner + glm::ivec2(x, y))));
    }
    return part;
  }

  // Tall enough for several strips.
  const std::string noise = written(png_bytes(noise_picture({1000, 1001}, {})), "noise.jpg");
};

TEST_F(Stereo, AJpsIsCutAsItsDescriptorSays) {
  struct Case {
    std::uint32_t descriptor;
    glm::ivec2 size, left, right;
  };
  const image::Image both = pixels_of(noise);
  for (const Case& it : {Case{0x00000201, {500, 1001}, {500, 0}, {0, 0}},
                         {0x00040201, {500, 1001}, {0, 0}, {500, 0}},
                         {0x0A040201, {495, 1001}, {0, 0}, {505, 0}},
                         {0x00000301, {1000, 500}, {0, 501}, {0, 0}},
                         {0x00040301, {1000, 500}, {0, 0}, {0, 501}},
                         {0x00040000, {500, 1001}, {500, 0}, {0, 0}}}) {
    const auto [left, right] = eyes_of(jps(noise, it.descriptor), "a.jps");
    EXPECT_TRUE(same_pixels(left, cut(both, it.left, it.size))) << it.descriptor;
    EXPECT_TRUE(same_pixels(right, cut(both, it.right, it.size))) << it.descriptor;
    EXPECT_THAT(notes, testing::IsEmpty());
  }
}

TEST_F(Stereo, WhatIsNotObeyedIsNamed) {
  const std::string jpeg = make_jpeg({1, {255, 0}, 2});
  const auto refused = [&](std::uint32_t descriptor) {
    return refusal([&] { eyes_of(jps(jpeg, descriptor)); });
  };
  EXPECT_THAT(refused(0x0101), HasSubstr("interleaved"));
  EXPECT_THAT(refused(0x0401), HasSubstr("an anaglyph already"));
  EXPECT_THAT(refused(0x0901), HasSubstr("unknown layout"));
  EXPECT_THAT(refused(0xFF000201), HasSubstr("too narrow"));
  // Eyes that are marked as of half their width, or height, get their shape back.
  const glm::ivec2 eye = eyes_of(jps(jpeg, 0x0201)).first.size();
  EXPECT_TRUE(eyes_of(jps(jpeg, 0x020201)).first.size() == eye * glm::ivec2(2, 1));
  EXPECT_TRUE(eyes_of(jps(jpeg, 0x010201)).second.size() == eye * glm::ivec2(1, 2));
  const image::OpenedImage flat = open(jps(jpeg, 0x0201));
  EXPECT_TRUE(is_stereo("a.jpg", flat));
  EXPECT_THAT(flat.extras, testing::ElementsAre(HasSubstr("where its two eyes are")));
}

TEST_F(Stereo, APngIsCutAsItsSterSays) {
  // Eyes of 5 columns are padded to 8.
  const image::Image both = noise_picture({13, 2}, {});
  for (const int mode : {0, 1}) {
    const auto [left, right] =
        eyes_of(with_chunk(png_bytes(both), "sTER", {static_cast<char>(mode)}), "a.pns");
    EXPECT_TRUE(same_pixels(left, cut(both, {8 - 8 * mode, 0}, {5, 2})));
    EXPECT_TRUE(same_pixels(right, cut(both, {8 * mode, 0}, {5, 2})));
  }
}

}  // namespace
}  // namespace hexcone::tests
