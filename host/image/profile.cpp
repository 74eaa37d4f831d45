#include "image/profile.hpp"

#include <fmt/format.h>
#include <lcms2.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdlib>
#include <glm/matrix.hpp>

#include "base/text.hpp"
#include "hexcone/cpu/steps.hpp"

namespace hexcone::image {
namespace {

using Profile = std::unique_ptr<void, cmsBool (*)(cmsHPROFILE)>;
using Transform = std::shared_ptr<void>;
using Curves = std::vector<std::shared_ptr<cmsToneCurve>>;
using Converted = std::optional<ColourConversion>;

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

// A channel that is 0 comes back as rounding noise, which a steep curve would make whole codes of.
void multiply(const glm::mat3& matrix, const Image& strip, bool removes_noise) {
  if (matrix == glm::mat3(1)) return;
  const std::span<float> samples = strip.floats();
  for (std::size_t at = 0; at < samples.size(); at += strip.layout().channels()) {
    const glm::vec3 light = matrix * glm::vec3(samples[at], samples[at + 1], samples[at + 2]);
    const float noise = removes_noise ? 4e-6F * std::max({light.r, light.g, light.b}) : 0;
    for (int c = 0; c < 3; ++c)
      samples[at + static_cast<std::size_t>(c)] = std::abs(light[c]) < noise ? 0 : light[c];
  }
}

// Into floats, so that nothing is clipped. None if the colorants span no colours.
Converted convert_by_matrix(DecodedImage& decoded, const glm::dmat3& to_xyz,
                            const TransferFunction& curve) {
  const double volume = std::abs(determinant(to_xyz));
  if (!(volume > 1e-6 && volume < 1e6)) return {};
  const glm::dmat3 matrix = unless_rounding(inverse(colorants(kSrgbPrimaries)) * to_xyz);
  const Layout layout = decoded.pixels.layout() | Layout{.is_float = true};
  decoded.pixels =
      changed(std::move(decoded.pixels), layout, [=](const Image& stored, int /*first_row*/) {
        Image strip(stored.size(), layout);
        curve.decode(stored, strip);
        multiply(matrix, strip, false);
        apply(cpu::steps::linear_to_srgb(), strip.view(), strip.view());
        return strip;
      });
  const auto undo = [=](Image strip, int /*first_row*/) {
    apply(cpu::steps::srgb_to_linear(), strip.view(), strip.view());
    multiply(inverse(matrix), strip, true);
    curve.encode(strip);
    return strip;
  };
  return ColourConversion{
      [=](Strips picture) { return changed(std::move(picture), layout, undo); }};
}

// Calls it with each colour sample of a strip of floats, and the number of its channel.
template <typename Change>
void for_each_sample(const Image& strip, const Change& change) {
  const std::span<float> samples = strip.floats();
  for (std::size_t at = 0; at < samples.size(); at += strip.layout().channels()) {
    for (std::size_t c = 0; c < 3; ++c) change(samples[at + c], c);
  }
}

// Where the light lies among a rising table's entries, from 0 to 1.
float place_in(const std::vector<float>& table, float light) {
  const auto above = std::lower_bound(table.begin() + 1, table.end() - 1, light);
  const float rise = *above - above[-1];
  const float share = rise > 0 ? (light - above[-1]) / rise : 0;
  return (static_cast<float>(above - table.begin() - 1) + share) /
         static_cast<float>(table.size() - 1);
}

TransferFunction by_tables(const Curves& curves, Layout layout) {
  const float top = layout.is_16_bit ? 65535 : 255;
  const auto tables = std::make_shared<std::array<std::vector<float>, 3>>();
  for (std::size_t c = 0; c < 3; ++c) {
    for (int code = 0; code <= static_cast<int>(top); ++code)
      tables->at(c).push_back(
          cmsEvalToneCurveFloat(curves[c].get(), static_cast<float>(code) / top));
  }
  return {[tables, top](const Image& from, const Image& light) {
            apply(cpu::steps::scale(top, 0.5F), from.view(), light.view());
            for_each_sample(light, [&](float& it, std::size_t c) {
              it = (*tables)[c][static_cast<std::uint32_t>(it)];
            });
          },
          [tables](const Image& light) {
            for_each_sample(light,
                            [&](float& it, std::size_t c) { it = place_in((*tables)[c], it); });
          }};
}

TransferFunction by_curves(Curves curves) {
  Curves inverses(3);
  for (std::size_t c = 0; c < 3; ++c) {
    // A straight line that is stored as a table would stop at 1.
    if (cmsIsToneCurveLinear(curves[c].get()) != 0) curves[c] = nullptr;
    if (curves[c]) inverses[c] = {cmsReverseToneCurve(curves[c].get()), cmsFreeToneCurve};
  }
  const auto evaluate = [](const Curves& each, const Image& strip) {
    for_each_sample(strip, [&](float& it, std::size_t c) {
      if (each[c]) it = cmsEvalToneCurveFloat(each[c].get(), it);
    });
  };
  return {[=](const Image& from, const Image& light) {
            std::ranges::copy(from.floats(), light.floats().begin());
            evaluate(curves, light);
          },
          [=](const Image& light) { evaluate(inverses, light); }};
}

// Nearly every RGB profile is three curves and a matrix. None if this is not.
Converted apply_curves_and_matrix(DecodedImage& decoded, const Profile& profile, bool as_grey) {
  if (decoded.is_cmyk || cmsIsTag(profile.get(), cmsSigAToB0Tag) != 0) return {};
  // Such a curve gives lightness, not light.
  if (as_grey && cmsGetPCS(profile.get()) == cmsSigLabData) return {};
  Curves curves;
  for (const cmsTagSignature tag : {cmsSigRedTRCTag, cmsSigGreenTRCTag, cmsSigBlueTRCTag}) {
    const auto* curve = static_cast<const cmsToneCurve*>(
        cmsReadTag(profile.get(), as_grey ? cmsSigGrayTRCTag : tag));
    if (curve == nullptr) return {};
    curves.emplace_back(cmsDupToneCurve(curve), cmsFreeToneCurve);
  }
  const Layout layout = decoded.pixels.layout();
  return convert_by_matrix(decoded, as_grey ? colorants(kSrgbPrimaries) : colorants(profile.get()),
                           layout.is_float ? by_curves(curves) : by_tables(curves, layout));
}

ColourConversion apply_tags(DecodedImage& decoded, const ColourTags& tags) {
  if (!tags.curve) return {};
  if (Converted done = convert_by_matrix(decoded, colorants(tags.primaries), *tags.curve)) {
    done->origin = tags.origin;
    done->is_within_srgb = tags.is_within_srgb;
    return *done;
  }
  decoded.notes.push_back(
      fmt::format("the primaries in {} are faulty, so sRGB's are used", tags.origin));
  return convert_by_matrix(decoded, colorants(kSrgbPrimaries), *tags.curve).value();
}

// None if the profile does not fit the picture.
Converted apply_profile(DecodedImage& decoded) {
  const Profile profile(cmsOpenProfileFromMem(decoded.profile.data(),
                                              static_cast<cmsUInt32Number>(decoded.profile.size())),
                        cmsCloseProfile);
  if (!profile) return {};
  const bool as_grey = decoded.is_grey && cmsGetColorSpace(profile.get()) == cmsSigGrayData;
  if (!decoded.is_cmyk && is_srgb(profile, as_grey)) return ColourConversion();
  const std::string origin = fmt::format("its profile, '{}'", description(profile));
  const Layout layout = decoded.pixels.layout();
  if (Converted done = apply_curves_and_matrix(decoded, profile, as_grey)) {
    done->origin = origin;
    done->is_within_srgb = as_grey && !layout.is_float;
    return done;
  }
  if (layout.is_float) return {};
  const Transform transform =
      to_srgb(profile, decoded.is_cmyk ? TYPE_CMYK_8_REV : pixel_format(layout, as_grey),
              pixel_format(layout, false));
  if (!transform) return {};
  decoded.pixels =
      changed(std::move(decoded.pixels), layout, [transform](Image strip, int /*first_row*/) {
        // In place, which leaves alpha as it is.
        std::uint8_t* pixels = strip.bytes().data();
        cmsDoTransform(transform.get(), pixels, pixels,
                       static_cast<cmsUInt32Number>(strip.pixel_count()));
        return strip;
      });
  return ColourConversion{
      .can_be_undone = false,
      .origin = as_grey ? origin : origin + ", with any colour beyond sRGB clipped"};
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

ColourConversion convert_to_srgb(DecodedImage& decoded) {
  const Converted by_profile = decoded.profile.empty() ? Converted() : apply_profile(decoded);
  const bool is_done = by_profile.has_value();
  if (!is_done && !decoded.profile.empty()) {
    decoded.notes.emplace_back("its colour profile is faulty, and is not used");
  }
  if (!decoded.is_cmyk) {
    if (!decoded.tags && exif_says_adobe_rgb(decoded.metadata.exif))
      decoded.tags = adobe_rgb_tags();
    if (is_done) return *by_profile;
    return decoded.tags ? apply_tags(decoded, *decoded.tags) : ColourConversion();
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
  return {.can_be_undone = false};
}

}  // namespace hexcone::image
