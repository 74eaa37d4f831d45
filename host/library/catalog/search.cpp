#include "library/catalog/search.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "base/text.hpp"

namespace hexcone::catalog {
namespace {

struct OtherWords {
  std::string_view ours;
  std::string_view theirs;
};

constexpr auto kOtherWords = std::to_array<OtherWords>({
    {"2020", "bt2020 rec2020"},
    {"601", "bt601 rec601"},
    {"709", "bt709 rec709"},
    {"_lab", "cielab"},
    {"acescct", "log"},
    {"anaglyph", "stereo 3d"},
    {"blend_", "layer modes photoshop"},
    {"bt1886", "gamma eotf transfer"},
    {"bt2390", "hdr10 eetf knee highlights"},
    {"camera curve", "gamma oetf transfer"},
    {"cdl", "lift gain grade"},
    {"chroma_key", "greenscreen bluescreen chromakey keying matte remove background"},
    {"colormap_", "heat map heatmap palette ramp data visualisation visualization"},
    {"colormap_gradient", "duotone tritone"},
    {"contrast_ratio", "accessibility legible"},
    {"daltonize", "daltonise colourblind blindness correction cvd accessibility"},
    {"delta_e", "deltae distance ciede"},
    {"despill", "greenscreen bluescreen green screen fringe suppression"},
    {"dither", "banding dithering"},
    {"exposure", "ev brightness"},
    {"false_color", "false colour heat map heatmap zones debug"},
    {"grading", "grade correction"},
    {"grayscale", "greyscale desaturate black white"},
    {"hlg", "hdr transfer"},
    {"hlg_to_display", "eotf"},
    {"display_to_hlg", "inverse eotf ootf"},
    {"hsv", "hsb"},
    {"hue_rotate", "rotation shift"},
    {"hx_luminance", "grayscale greyscale monochrome black white"},
    {"in_gamut", "clip clamp mapping"},
    {"kelvin", "temperature blackbody planckian"},
    {"lift_gamma_gain", "colour wheels lgg"},
    {"linear_to_gamma", "gamma correction"},
    {"linear_to_srgb", "gamma correction transfer"},
    {"luminance", "luma brightness"},
    {"lut_", "lookup table cube clut"},
    {"mask_", "select selective qualifier secondary colour range splash"},
    {"mix_", "lerp blend gradient interpolate"},
    {"posterize", "posterise quantize quantise toon cel"},
    {"pq", "hdr st2084 transfer"},
    {"premultiplied", "alpha transparency"},
    {"replace_hue", "team colour player palette swap recolour sprite"},
    {"rgbe", "hdr radiance"},
    {"rgbm", "hdr lightmap"},
    {"css_saturate", "saturation desaturate"},
    {"scale_saturation", "saturate desaturate"},
    {"simulate_", "colourblind colorblind blindness cvd accessibility"},
    {"srgb_to_linear", "gamma transfer"},
    {"ten_bit", "10-bit 10bit hdr10"},
    {"tone_curve", "curves s-curve"},
    {"tonemap", "hdr to sdr tonemapping mapping filmic"},
    {"turns a colour's hue", "rotate rotation shift"},
    {"white_balance", "colour temperature kelvin"},
    {"ycbcr", "yuv"},
});

bool has_word(const Entry& function, const std::string& word) {
  return with_dashes(text_to_search(function)).find(with_dashes(lower_case(word))) !=
         std::string::npos;
}

}  // namespace

std::string text_to_search(const Entry& function) {
  const std::string own = lower_case(fmt::format("{} {} {} {}", function.name(), function.topic(),
                                                 function.family, function.contract->summary));
  std::string text = own;
  for (const auto& [ours, theirs] : kOtherWords) {
    if (own.find(ours) != std::string::npos) text += fmt::format(" {}", theirs);
  }
  // A word with "colour" in it is also there in the other spelling.
  for (std::string word : split(text, " ")) {
    const std::size_t at = word.find("colo");
    if (at == std::string::npos) continue;
    text +=
        " " + (word.substr(at + 4, 1) == "u" ? word.erase(at + 4, 1) : word.insert(at + 4, "u"));
  }
  return text;
}

bool matches(const Entry& function, const std::vector<std::string>& words) {
  return std::ranges::all_of(words, [&](const std::string& it) { return has_word(function, it); });
}

std::string hint_on(const std::string& word, const Catalog& catalog) {
  std::vector<std::string> names;
  std::vector<std::string> descriptions;
  for (const Entry* function : catalog.functions()) {
    if (has_word(*function, word)) return "";
    for (const std::string& it : split(function->short_name(), "_")) names.push_back(it);
    for (const std::string& it : split(text_to_search(*function), " _-,.:;()[]'"))
      descriptions.push_back(it);
  }
  std::string meant = nearest(lower_case(word), names);
  if (meant.empty()) meant = catalog.nearest_name(word);
  if (meant.empty()) meant = nearest(lower_case(word), descriptions);
  return meant.empty() ? "" : fmt::format(" For '{}', did you mean {}?", excerpt(word), meant);
}

}  // namespace hexcone::catalog
