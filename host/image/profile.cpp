#include "image/profile.hpp"

#include <fmt/format.h>
#include <lcms2.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdlib>
#include <glm/matrix.hpp>

#include "hexcone/cpu/steps.hpp"
#include "support/text.hpp"

namespace hexcone::image {
namespace {

using Profile = std::unique_ptr<void, cmsBool (*)(cmsHPROFILE)>;
using Transform = std::shared_ptr<void>;
using Curves = std::vector<std::shared_ptr<cmsToneCurve>>;
using Decode = std::function<void(const Image& from, const Image& light)>;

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

// From a profile's linear RGB to the XYZ that profiles share.
glm::dmat3 colorants(cmsHPROFILE profile) {
  glm::dmat3 matrix(0);
  int column = 0;
  for (const cmsTagSignature tag :
       {cmsSigRedColorantTag, cmsSigGreenColorantTag, cmsSigBlueColorantTag}) {
    if (const auto* xyz = static_cast<const cmsCIEXYZ*>(cmsReadTag(profile, tag)))
      matrix[column] = {xyz->X, xyz->Y, xyz->Z};
    ++column;
  }
  return matrix;
}

glm::dmat3 colorants(const Primaries& xy) {
  const cmsCIExyY white{xy[3].x, xy[3].y, 1};
  const cmsCIExyYTRIPLE corners{
      {xy[0].x, xy[0].y, 1}, {xy[1].x, xy[1].y, 1}, {xy[2].x, xy[2].y, 1}};
  const Profile profile(cmsCreateRGBProfile(&white, &corners, nullptr), cmsCloseProfile);
  return profile ? colorants(profile.get()) : glm::dmat3(0);
}

// A profile rounds sRGB's colorants, which in a bright light would leak one channel into another.
glm::dmat3 unless_rounding(const glm::dmat3& to_srgb) {
  const glm::dmat3 off = to_srgb - glm::dmat3(1);
  return length(off[0]) + length(off[1]) + length(off[2]) < 2e-3 ? glm::dmat3(1) : to_srgb;
}

// Into floats, so that nothing is clipped. False if the colorants span no colours.
bool convert_by_matrix(Decoded& decoded, const glm::dmat3& to_xyz, const Decode& decode) {
  const double volume = std::abs(determinant(to_xyz));
  if (!(volume > 1e-6 && volume < 1e6)) return false;
  const glm::mat3 matrix = unless_rounding(inverse(colorants(kSrgbPrimaries)) * to_xyz);
  const Layout layout = decoded.pixels.layout() | Layout{.is_float = true};
  decoded.pixels =
      changed(std::move(decoded.pixels), layout, [=](const Image& stored, int /*first_row*/) {
        Image strip(stored.size(), layout);
        decode(stored, strip);
        const std::span<float> samples = strip.floats();
        for (std::size_t at = 0; at < samples.size(); at += layout.channels()) {
          const glm::vec3 light = matrix * glm::vec3(samples[at], samples[at + 1], samples[at + 2]);
          std::copy_n(&light.x, 3, &samples[at]);
        }
        apply(cpu::steps::linear_to_srgb(), strip.view(), strip.view());
        return strip;
      });
  return true;
}

Decode by_tables(const Curves& curves, Layout layout) {
  const float top = layout.is_16_bit ? 65535 : 255;
  std::vector<float> tables;
  for (const auto& curve : curves) {
    for (int code = 0; code <= static_cast<int>(top); ++code)
      tables.push_back(cmsEvalToneCurveFloat(curve.get(), static_cast<float>(code) / top));
  }
  return [tables, top](const Image& from, const Image& light) {
    apply(cpu::steps::scale(top, 0.5F), from.view(), light.view());
    const std::span<float> samples = light.floats();
    for (std::size_t at = 0; at < samples.size(); at += light.layout().channels()) {
      for (std::size_t c = 0; c < 3; ++c)
        samples[at + c] =
            tables[c * tables.size() / 3 + static_cast<std::uint32_t>(samples[at + c])];
    }
  };
}

Decode by_curves(const Curves& curves) {
  return [curves](const Image& from, const Image& light) {
    const std::span<float> samples = light.floats();
    std::ranges::copy(from.floats(), samples.begin());
    for (std::size_t c = 0; c < 3; ++c) {
      // A straight line that is stored as a table would stop at 1.
      if (cmsIsToneCurveLinear(curves[c].get()) != 0) continue;
      for (std::size_t at = c; at < samples.size(); at += light.layout().channels())
        samples[at] = cmsEvalToneCurveFloat(curves[c].get(), samples[at]);
    }
  };
}

// Nearly every RGB profile is three curves and a matrix. False if this is not.
bool apply_curves_and_matrix(Decoded& decoded, const Profile& profile, bool as_grey) {
  if (decoded.is_cmyk || cmsIsTag(profile.get(), cmsSigAToB0Tag) != 0) return false;
  Curves curves;
  for (const cmsTagSignature tag : {cmsSigRedTRCTag, cmsSigGreenTRCTag, cmsSigBlueTRCTag}) {
    const auto* curve = static_cast<const cmsToneCurve*>(
        cmsReadTag(profile.get(), as_grey ? cmsSigGrayTRCTag : tag));
    if (curve == nullptr) return false;
    curves.emplace_back(cmsDupToneCurve(curve), cmsFreeToneCurve);
  }
  const Layout layout = decoded.pixels.layout();
  return convert_by_matrix(decoded, as_grey ? colorants(kSrgbPrimaries) : colorants(profile.get()),
                           layout.is_float ? by_curves(curves) : by_tables(curves, layout));
}

void apply_tags(Decoded& decoded, const ColourTags& tags) {
  if (!tags.to_linear) return;
  const Decode decode = [chain = *tags.to_linear](const Image& from, const Image& light) {
    apply(chain, from.view(), light.view());
  };
  if (convert_by_matrix(decoded, colorants(tags.primaries), decode)) {
    if (!tags.origin.empty()) decoded.notes.push_back("converted to sRGB from " + tags.origin);
    // Then it is an ordinary picture, which a filter clamps after each step.
    const Layout integers = decoded.pixels.layout().in_integers();
    if (tags.is_within_srgb) decoded.pixels = in_layout(std::move(decoded.pixels), integers);
    return;
  }
  convert_by_matrix(decoded, colorants(kSrgbPrimaries), decode);
  decoded.notes.push_back(
      fmt::format("the primaries in {} are faulty, so sRGB's are used", tags.origin));
}

// False if the profile does not fit the picture.
bool apply_profile(Decoded& decoded) {
  const Profile profile(cmsOpenProfileFromMem(decoded.profile.data(),
                                              static_cast<cmsUInt32Number>(decoded.profile.size())),
                        cmsCloseProfile);
  if (!profile) return false;
  const bool as_grey = decoded.is_grey && cmsGetColorSpace(profile.get()) == cmsSigGrayData;
  if (!decoded.is_cmyk && is_srgb(profile, as_grey)) return true;
  const std::string note =
      fmt::format("converted to sRGB from its profile, '{}'", description(profile));
  const Layout layout = decoded.pixels.layout();
  // Grey integers have nothing to clip, so they stay integers.
  if (apply_curves_and_matrix(decoded, profile, as_grey && layout.is_float)) {
    decoded.notes.push_back(note);
    return true;
  }
  if (layout.is_float) return false;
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
  decoded.notes.push_back(as_grey ? note : note + ", with any colour beyond sRGB clipped");
  return true;
}

}  // namespace

std::string linear_profile() {
  const Profile profile(cmsCreate_sRGBProfile(), cmsCloseProfile);
  const Curves::value_type line(cmsBuildGamma(nullptr, 1), cmsFreeToneCurve);
  for (const cmsTagSignature tag : {cmsSigRedTRCTag, cmsSigGreenTRCTag, cmsSigBlueTRCTag})
    cmsWriteTag(profile.get(), tag, line.get());
  const std::shared_ptr<cmsMLU> name(cmsMLUalloc(nullptr, 1), cmsMLUfree);
  cmsMLUsetASCII(name.get(), "en", "US", "Linear sRGB");
  cmsWriteTag(profile.get(), cmsSigProfileDescriptionTag, name.get());
  cmsUInt32Number size = 0;
  cmsSaveProfileToMem(profile.get(), nullptr, &size);
  std::string bytes(size, '\0');
  cmsSaveProfileToMem(profile.get(), bytes.data(), &size);
  // With a fixed date, 1 January 2026, the same picture always gives the same file.
  return bytes.replace(24, 12, std::string("\x07\xEA\0\1\0\1\0\0\0\0\0\0", 12));
}

void convert_to_srgb(Decoded& decoded) {
  const bool is_done = !decoded.profile.empty() && apply_profile(decoded);
  if (!is_done && !decoded.profile.empty()) {
    decoded.notes.emplace_back("its colour profile is faulty, and is not used");
  }
  if (!decoded.is_cmyk) {
    if (!decoded.tags && exif_says_adobe_rgb(decoded.metadata.exif))
      decoded.tags = adobe_rgb_tags();
    if (!is_done && decoded.tags) apply_tags(decoded, *decoded.tags);
    return;
  }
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
