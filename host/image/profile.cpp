#include "image/profile.hpp"

#include <fmt/format.h>
#include <lcms2.h>

#include <algorithm>
#include <array>
#include <cstdlib>

#include "support/text.hpp"

namespace hexcone::image {
namespace {

using Profile = std::unique_ptr<void, cmsBool (*)(cmsHPROFILE)>;
using Transform = std::shared_ptr<void>;

Transform to_srgb(const Profile& profile, cmsUInt32Number from, cmsUInt32Number to) {
  const Profile srgb(cmsCreate_sRGBProfile(), cmsCloseProfile);
  // Optimised, a 16-bit transform goes through a coarse grid.
  const cmsUInt32Number flags =
      cmsFLAGS_BLACKPOINTCOMPENSATION | (T_BYTES(to) == 2 ? cmsFLAGS_NOOPTIMIZE : 0);
  return std::unique_ptr<void, void (*)(cmsHTRANSFORM)>(
      cmsCreateTransform(profile.get(), from, srgb.get(), to, INTENT_RELATIVE_COLORIMETRIC, flags),
      cmsDeleteTransform);
}

// The many sRGB profiles in use differ by rounding alone; converting would only add noise.
bool is_srgb(const Profile& profile, bool is_grey) {
  const Transform transform = to_srgb(profile, is_grey ? TYPE_GRAY_16 : TYPE_RGB_16, TYPE_RGB_16);
  if (!transform) return false;
  for (int i = 0; i < 16 * 4; ++i) {
    const auto level = static_cast<std::uint16_t>(i / 4 * 4369);
    std::array<std::uint16_t, 3> colour{level, level, level};
    if (!is_grey && i % 4 != 3) colour.at(static_cast<std::size_t>(i % 4)) = 40000;
    std::array<std::uint16_t, 3> result{};
    cmsDoTransform(transform.get(), colour.data(), result.data(), 1);
    if (!std::ranges::equal(colour, result, [](int a, int b) { return std::abs(a - b) < 400; }))
      return false;
  }
  return true;
}

std::string description(const Profile& profile) {
  std::array<char, 80> name{};
  cmsGetProfileInfoASCII(profile.get(), cmsInfoDescription, "en", "US", name.data(), name.size());
  return printable(name.data());
}

cmsUInt32Number pixel_format(Layout layout, bool as_grey) {
  // A grey picture has been widened to RGB already, so two of its channels are passed over.
  const unsigned colours = as_grey ? 1 : 3;
  return COLORSPACE_SH(as_grey ? unsigned{PT_GRAY} : unsigned{PT_RGB}) | CHANNELS_SH(colours) |
         EXTRA_SH(static_cast<unsigned>(layout.channels()) - colours) |
         BYTES_SH(layout.is_16_bit ? 2U : 1U);
}

// False if the profile does not fit the picture.
bool apply_profile(Decoded& decoded) {
  const Profile profile(cmsOpenProfileFromMem(decoded.profile.data(),
                                              static_cast<cmsUInt32Number>(decoded.profile.size())),
                        cmsCloseProfile);
  if (!profile) return false;
  const bool as_grey = decoded.is_grey && cmsGetColorSpace(profile.get()) == cmsSigGrayData;
  if (!decoded.is_cmyk && is_srgb(profile, as_grey)) return true;
  const Layout layout = decoded.pixels.layout();
  const Transform transform =
      to_srgb(profile, decoded.is_cmyk ? TYPE_CMYK_8_REV : pixel_format(layout, as_grey),
              pixel_format(layout, false));
  if (!transform) return false;
  decoded.pixels =
      changed(std::move(decoded.pixels), layout, [transform](Image strip, int /*first_row*/) {
        // In place, which leaves alpha as it is.
        std::uint8_t* pixels = strip.bytes().data();
        cmsDoTransform(transform.get(), pixels, pixels,
                       static_cast<cmsUInt32Number>(strip.pixel_count()));
        return strip;
      });
  decoded.notes.push_back(
      fmt::format("converted to sRGB from its profile, '{}'", description(profile)));
  return true;
}

}  // namespace

void convert_to_srgb(Decoded& decoded) {
  const bool is_done = !decoded.profile.empty() && apply_profile(decoded);
  if (!is_done && !decoded.profile.empty()) {
    decoded.notes.emplace_back("its colour profile is faulty, and is not used");
  }
  if (!decoded.is_cmyk) return;
  if (!is_done) decoded.notes.emplace_back("converted from CMYK with no profile, so only roughly");
  decoded.pixels =
      changed(std::move(decoded.pixels), {}, [is_done](const Image& inks, int /*first_row*/) {
        Image rgb(inks.size(), {});
        for (std::size_t i = 0; i < rgb.pixel_count(); ++i) {
          const glm::vec4 pixel = inks.get(i);
          rgb.set(i, is_done ? pixel : pixel * pixel.w);
        }
        return rgb;
      });
}

}  // namespace hexcone::image
