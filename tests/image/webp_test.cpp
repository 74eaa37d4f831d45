#include <webp/encode.h>
#include <webp/mux.h>

#include "image/makers.hpp"
#include "image/opening.hpp"

namespace hexcone::tests {
namespace {

std::string lossy_webp(glm::ivec3 codes) {
  std::uint8_t* bytes = nullptr;
  const std::size_t size =
      WebPEncodeRGB(flat_picture({16, 16}, codes).bytes().data(), 16, 16, 48, 100, &bytes);
  std::string file(bytes, bytes + size);
  WebPFree(bytes);
  return file;
}

WebPData data_of(const std::string& bytes) {
  return {reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size()};
}

std::string assembled(const std::function<void(WebPMux*)>& fill) {
  const std::shared_ptr<WebPMux> parts(WebPMuxNew(), WebPMuxDelete);
  fill(parts.get());
  WebPData data{};
  WebPMuxAssemble(parts.get(), &data);
  std::string file(data.bytes, data.bytes + data.size);
  WebPDataClear(&data);
  return file;
}

std::string animation(glm::ivec2 canvas) {
  return assembled([&](WebPMux* parts) {
    for (const std::string& picture : {lossy_webp({200, 100, 50}), lossy_webp({0, 0, 0})}) {
      const WebPMuxFrameInfo frame{data_of(picture), 2, 0, 100, WEBP_CHUNK_ANMF, {}, {}, {}};
      WebPMuxPushFrame(parts, &frame, 1);
    }
    const WebPMuxAnimParams loop{};
    WebPMuxSetAnimationParams(parts, &loop);
    WebPMuxSetCanvasSize(parts, canvas.x, canvas.y);
  });
}

using Webp = Opening;

TEST_F(Webp, LossyWithOrWithoutAProfile) {
  const std::string plain = lossy_webp({200, 100, 50});
  EXPECT_TRUE(near(codes_at(pixels_of(plain), {8, 8}), {200, 100, 50}, 2));
  const std::string profile = make_profile(ProfileKind::DisplayP3);
  const std::string wide = assembled([&](WebPMux* parts) {
    const std::array data{data_of(plain), data_of(profile)};
    WebPMuxSetImage(parts, data.data(), 1);
    WebPMuxSetChunk(parts, "ICCP", &data[1], 1);
  });
  EXPECT_TRUE(near(codes_at(pixels_of(wide), {8, 8}), {215, 93, 31}, 3));
}

TEST_F(Webp, AnAnimationGivesItsFirstFrameAndSaysSo) {
  const std::string file = animation({20, 16});
  EXPECT_THAT(open(file).extras, testing::ElementsAre("an animation"));
  const image::Image first = pixels_of(file);
  EXPECT_EQ(first.get(0).a, 0);
  EXPECT_TRUE(near(codes_at(first, {9, 9}), {200, 100, 50}, 2));
  EXPECT_THAT(refusal_of(animation({16385, 16385})), HasSubstr("268 megapixels"));
}

TEST_F(Webp, InPlaceItStaysLossyOrLossless) {
  const std::string lossy = assembled([](WebPMux* parts) {
    const std::string picture = lossy_webp({200, 100, 50});
    const std::string own = "a program's own";
    const std::array data{data_of(picture), data_of(own)};
    WebPMuxSetImage(parts, data.data(), 1);
    WebPMuxSetChunk(parts, "MINE", &data[1], 1);
  });
  EXPECT_THAT(expect_inverted(lossy, 3.0 / 255),
              AllOf(HasSubstr("VP8 "), HasSubstr("a program's own")));
  // With a flag for Exif that it lacks, and with bytes after its end.
  EXPECT_THAT(edited(std::string(lossy).replace(20, 1, "\x08") + "a tail"),
              testing::EndsWith("a tail"));
  EXPECT_THAT(edited(lossy, unchanged, true), AllOf(HasSubstr("VP8 "), Not(HasSubstr("own"))));
  EXPECT_THAT(expect_inverted(written(png_bytes(noise_picture({5, 5}, {true})), "a.webp")),
              HasSubstr("VP8L"));
}

}  // namespace
}  // namespace hexcone::tests
