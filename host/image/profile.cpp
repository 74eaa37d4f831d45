#include "image/profile.hpp"

#include <fmt/format.h>
#include <lcms2.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdlib>
#include <glm/vec3.hpp>

#include "base/error.hpp"
#include "base/text.hpp"
#include "hexcone/cpu/steps.hpp"

namespace hexcone::image {
namespace {

using Profile = std::unique_ptr<void, cmsBool (*)(cmsHPROFILE)>;
using Transform = std::shared_ptr<void>;
using Curves = std::vector<std::shared_ptr<cmsToneCurve>>;
using Converted = std::optional<Interpretation>;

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
  std::array<char, 256> name{};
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

// Of its colorants, which are in the XYZ that profiles share. White is their sum.
std::optional<catalog::Primaries> primaries_of(const Profile& profile) {
  Chromaticities xy{};
  glm::dvec3 white(0);
  const auto chromaticity = [](glm::dvec3 it) { return glm::dvec2(it) / (it.x + it.y + it.z); };
  std::size_t i = 0;
  for (const cmsTagSignature tag :
       {cmsSigRedColorantTag, cmsSigGreenColorantTag, cmsSigBlueColorantTag}) {
    const auto* xyz = static_cast<const cmsCIEXYZ*>(cmsReadTag(profile.get(), tag));
    if (xyz == nullptr) return {};
    xy.at(i++) = chromaticity({xyz->X, xyz->Y, xyz->Z});
    white += glm::dvec3(xyz->X, xyz->Y, xyz->Z);
  }
  xy[3] = chromaticity(white);
  return recognised(xy);
}

// Between a file's samples and a space's. Those are floats, and are encoded where they lie.
struct SampleCoding {
  std::function<void(const Image& stored, const Image& floats)> decode;
  std::function<void(const Image& floats)> encode;
};

Interpretation decoded_by(const SampleCoding& coding, const Colours& colours,
                          DecodedImage& decoded) {
  const Layout layout = decoded.pixels.layout() | Layout{.is_float = true};
  decoded.pixels =
      changed(std::move(decoded.pixels), layout, [=](const Image& stored, int /*first_row*/) {
        Image strip(stored.size(), layout);
        coding.decode(stored, strip);
        return strip;
      });
  const auto undo = [=](Image strip, int /*first_row*/) {
    coding.encode(strip);
    return strip;
  };
  return {colours, [=](Strips picture) { return changed(std::move(picture), layout, undo); }};
}

SampleCoding narrow_range(bool is_16_bit) {
  const float top = is_16_bit ? 65535.0F / 256 : 255.0F;
  return {[=](const Image& stored, const Image& floats) {
            apply(cpu::steps::scale(top / 219, -16.0F / 219), stored.view(), floats.view());
          },
          [=](const Image& floats) {
            apply(cpu::steps::scale(219 / top, 16 / top), floats.view(), floats.view());
          }};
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

SampleCoding by_tables(const Curves& curves, Layout layout) {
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

SampleCoding by_curves(Curves curves) {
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
  const std::optional<catalog::Primaries> primaries =
      as_grey ? catalog::srgb().rgb.primaries : primaries_of(profile);
  if (!primaries) return {};
  return decoded_by(layout.is_float ? by_curves(curves) : by_tables(curves, layout),
                    {&catalog::rgb_space({*primaries}), !layout.is_float}, decoded);
}

Interpretation apply_tags(DecodedImage& decoded, const ColourTags& tags) {
  const Layout layout = decoded.pixels.layout();
  Interpretation result =
      tags.is_narrow && !layout.is_float
          ? decoded_by(narrow_range(layout.is_16_bit), {tags.space, false}, decoded)
          : Interpretation{{tags.space, !layout.is_float}};
  if (tags.has_faulty_primaries) {
    decoded.notes.push_back(
        fmt::format("the primaries in {} are faulty, so sRGB's are used", tags.origin));
  } else {
    result.origin = tags.origin;
  }
  return result;
}

// A profile of HDR has curves that stop at white, for programs that read no further.
std::optional<ColourTags> space_named_in(const Profile& profile) try {
  // Its four codes come last. Little CMS 2.14 writes four more bytes before them than it should.
  std::array<unsigned char, 16> bytes{};
  const std::size_t size = cmsReadRawTag(profile.get(), static_cast<cmsTagSignature>(kCicpTag),
                                         bytes.data(), bytes.size());
  if (size == 12 || size == 16) {
    const std::span codes = std::span(bytes).subspan(size - 4);
    const std::optional<ColourTags> tags = cicp_tags(codes[0], codes[1], codes[3] != 0);
    if (tags && codes[2] == 0) return tags;
  }
  const std::string name = description(profile);
  if (!name.ends_with(kProfileMark)) return {};
  const catalog::Space& space =
      catalog::parse_space(name.substr(0, name.size() - kProfileMark.size()));
  if (!space.is_rgb()) return {};
  return ColourTags{&space == &catalog::linear() ? "" : fmt::format("its profile, '{}'", name),
                    &space};
} catch (const InputError&) {
  return {};  // A later release may know more spaces, and the profile's own curves still hold.
}

// None if the profile does not fit the picture.
Converted apply_profile(DecodedImage& decoded) {
  const Profile profile(cmsOpenProfileFromMem(decoded.profile.data(),
                                              static_cast<cmsUInt32Number>(decoded.profile.size())),
                        cmsCloseProfile);
  if (!profile) return {};
  const bool as_grey = decoded.is_grey && cmsGetColorSpace(profile.get()) == cmsSigGrayData;
  if (const std::optional<ColourTags> tags =
          decoded.is_cmyk ? std::nullopt : space_named_in(profile))
    return apply_tags(decoded, *tags);
  if (!decoded.is_cmyk && is_srgb(profile, as_grey)) return apply_tags(decoded, {});
  const std::string origin = fmt::format("its profile, '{}'", description(profile));
  const Layout layout = decoded.pixels.layout();
  if (Converted done = apply_curves_and_matrix(decoded, profile, as_grey)) {
    done->origin = origin;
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
  return Interpretation{
      .colours = {},
      .can_be_undone = false,
      .origin = as_grey ? origin : origin + ", with any colour beyond sRGB clipped"};
}

}  // namespace

Interpretation interpret(DecodedImage& decoded, const catalog::Space* given) {
  if (given) {
    if (decoded.is_cmyk)
      throw InputError("a CMYK picture cannot be taken as {}.", with_dashes(given->name));
    return apply_tags(decoded, {"", given});
  }
  std::ranges::copy(decoded.colour_notes, std::back_inserter(decoded.notes));
  const Converted by_profile = decoded.profile.empty() ? Converted() : apply_profile(decoded);
  const bool is_done = by_profile.has_value();
  if (!is_done && !decoded.profile.empty()) {
    decoded.notes.emplace_back("its colour profile is faulty, and is not used");
  }
  if (!decoded.is_cmyk) {
    if (!decoded.tags && exif_says_adobe_rgb(decoded.metadata.exif))
      decoded.tags = {"Adobe RGB, which its Exif names", &catalog::parse_space("a98-rgb")};
    if (is_done) return *by_profile;
    return apply_tags(decoded, decoded.tags.value_or(ColourTags()));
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
  return {.colours = {}, .can_be_undone = false};
}

}  // namespace hexcone::image
