#include "catalog/search.hpp"

#include <fmt/format.h>

#include <array>

#include "support/text.hpp"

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
    {"anaglyph", "stereo 3d"},
    {"camera curve", "gamma oetf transfer"},
    {"colour", "color"},
    {"grayscale", "greyscale desaturate"},
    {"hlg", "hdr transfer"},
    {"hsv", "hsb"},
    {"hue_rotate", "rotation shift"},
    {"linear_to_srgb", "gamma transfer"},
    {"mix_", "lerp blend gradient interpolate"},
    {"pq", "hdr st2084 transfer"},
    {"saturate", "saturation desaturate"},
    {"scale_saturation", "saturate desaturate"},
    {"srgb_to_linear", "gamma transfer"},
    {"turns a colour's hue", "rotate rotation shift"},
    {"ycbcr", "yuv"},
});

}  // namespace

std::string text_to_search(const Entry& function) {
  const std::string own = lower_case(fmt::format("{} {} {} {}", function.name(), function.topic(),
                                                 function.family, function.contract->summary));
  std::string text = own;
  for (const auto& [ours, theirs] : kOtherWords) {
    if (own.find(ours) != std::string::npos) text += fmt::format(" {}", theirs);
  }
  return text;
}

}  // namespace hexcone::catalog
