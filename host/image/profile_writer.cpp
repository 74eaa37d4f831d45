#include <lcms2.h>

#include <algorithm>
#include <array>

#include "base/text.hpp"
#include "image/profile.hpp"
#include "library/pairings/pairings.hpp"

namespace hexcone::image {
namespace {

cmsToneCurve* tone_curve_of(const catalog::Curve& curve, const catalog::Levels& levels) {
  if (curve == catalog::Curve() || curve.exponent != 0)
    return cmsBuildGamma(nullptr, curve.is_linear() ? 1 : curve.exponent);
  if (curve == catalog::srgb().rgb.curve) {
    const std::array parameters{2.4, 1 / 1.055, 0.055 / 1.055, 1 / 12.92, 0.04045};
    return cmsBuildParametricToneCurve(nullptr, 4, parameters.data());
  }
  std::array<std::uint16_t, 1024> table{};
  for (std::size_t i = 0; i < table.size(); ++i) {
    catalog::Value grey(static_cast<double>(i) / (table.size() - 1));
    if (!curve.is_linear()) {
      grey = pairings::reference_of(catalog::Catalog::built_in().function(curve.decode))
                 .evaluate({grey, catalog::Value(curve.argument(levels))});
    }
    table.at(i) = static_cast<std::uint16_t>(
        std::lround(65535 * std::clamp(grey.x * curve.gain(levels), 0.0, 1.0)));
  }
  return cmsBuildTabulatedToneCurve16(nullptr, table.size(), table.data());
}

}  // namespace

std::string profile_of(const catalog::Space& space, const catalog::Levels& levels) {
  // It has the white and the adaptation of D65, which the colorants below are by way of.
  const std::shared_ptr<void> owner(cmsCreate_sRGBProfile(), cmsCloseProfile);
  void* profile = owner.get();
  cmsWriteTag(profile, cmsSigChromaticityTag, nullptr);
  const std::array colorants{cmsSigRedColorantTag, cmsSigGreenColorantTag, cmsSigBlueColorantTag};
  const glm::dmat3 to_xyz =
      reference::bradford(reference::kD65, {cmsD50_xyY()->x, cmsD50_xyY()->y}) *
      reference::to_xyz_matrix(reference::kRec709) *
      matrix_between(space.rgb.primaries, catalog::srgb().rgb.primaries);
  int column = 0;
  for (const cmsTagSignature tag : colorants) {
    const glm::dvec3 it = to_xyz[column++];
    const cmsCIEXYZ xyz{it.x, it.y, it.z};
    cmsWriteTag(profile, tag, &xyz);
  }
  const std::shared_ptr<cmsToneCurve> curve(tone_curve_of(space.rgb.curve, levels),
                                            cmsFreeToneCurve);
  cmsWriteTag(profile, cmsSigRedTRCTag, curve.get());
  for (const cmsTagSignature tag : {cmsSigGreenTRCTag, cmsSigBlueTRCTag})
    cmsLinkTag(profile, tag, cmsSigRedTRCTag);
  const std::shared_ptr<cmsMLU> name(cmsMLUalloc(nullptr, 1), cmsMLUfree);
  cmsMLUsetASCII(name.get(), "en", "US", with_dashes(space.name).append(kProfileMark).c_str());
  cmsWriteTag(profile, cmsSigProfileDescriptionTag, name.get());
  if (const std::string codes = cicp_of(space); !codes.empty() && space.rgb.curve.holds_hdr) {
    const std::string tag = four_bytes(kCicpTag) + four_bytes(0) + codes;
    cmsSetProfileVersion(profile, 4.4);
    cmsWriteRawTag(profile, static_cast<cmsTagSignature>(kCicpTag), tag.data(),
                   static_cast<cmsUInt32Number>(tag.size()));
  }
  cmsUInt32Number size = 0;
  cmsSaveProfileToMem(profile, nullptr, &size);
  std::string bytes(size, '\0');
  cmsSaveProfileToMem(profile, bytes.data(), &size);
  // With a fixed date, 1 January 2026, the same picture always gives the same file.
  return bytes.replace(24, 12, std::string("\x07\xEA\0\1\0\1\0\0\0\0\0\0", 12));
}

}  // namespace hexcone::image
