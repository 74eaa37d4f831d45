#include <gtest/gtest.h>

#include <algorithm>
#include <cstring>

#include "hexcone/cpu.hpp"
#include "hexcone/shaders.hpp"

// The public C++ functions. This stops compiling if one goes or changes, so only add to it.
namespace hexcone::tests {
namespace {

using namespace cpu;
using std::uint16_t;
using std::uint8_t;

template <typename In, typename Out>
using Bulk = std::vector<void (*)(std::span<const In>, std::span<Out>)>;

const Bulk<float, float> kFloats{srgb_to_linear, linear_to_srgb, rgb_to_hcv,    hcv_to_rgb,
                                 rgb_to_hsv,     hsv_to_rgb,     rgb_to_hsl,    hsl_to_rgb,
                                 rgb_to_hcy,     hcy_to_rgb,     linear_to_xyz, xyz_to_linear,
                                 srgb_to_xyz,    xyz_to_srgb};
const Bulk<uint8_t, float> kFrom8{srgb_to_linear};
const Bulk<uint16_t, float> kFrom16{srgb_to_linear};
const Bulk<float, uint8_t> kTo8{linear_to_srgb};
const Bulk<float, uint16_t> kTo16{linear_to_srgb};
const Bulk<uint16_t, uint16_t> kWithin16{srgb_to_linear, linear_to_srgb};

template <typename Signature>
constexpr bool keeps_black(Signature* function) {
  return function(0) == 0;
}

static_assert(keeps_black<uint8_t(uint8_t)>(srgb8_to_linear8));
static_assert(keeps_black<uint8_t(uint8_t)>(srgb8_to_linear8_quartic));
static_assert(keeps_black<uint16_t(uint16_t)>(srgb16_to_linear16));
static_assert(keeps_black<uint16_t(uint16_t)>(srgb16_to_linear16_quartic));
static_assert(keeps_black<uint16_t(uint16_t)>(linear16_to_srgb16));
static_assert(keeps_black<float(uint16_t)>(srgb16_to_linear_float));

static_assert(
    std::is_same_v<decltype(anaglyph), void(std::span<const uint8_t>, std::span<const uint8_t>,
                                            std::span<uint8_t>, const AnaglyphOptions&)>);

TEST(PublicInterface, AnaglyphOptionsKeepTheirOrderAndDefaults) {
  const AnaglyphOptions usual;
  EXPECT_TRUE(usual.glasses == Glasses::RedCyan && !usual.neutral && usual.threads == 1);
  const AnaglyphOptions chosen{.glasses = Glasses::AmberBlue, .neutral = true, .threads = 2U};
  EXPECT_EQ(static_cast<int>(chosen.glasses), 2);
  EXPECT_EQ(static_cast<int>(Glasses::GreenMagenta), 1);
}

static_assert(std::is_constructible_v<View, std::span<float>, std::size_t, std::size_t, Layout,
                                      std::ptrdiff_t>);
static_assert(
    std::is_constructible_v<ConstView, std::span<const uint16_t>, std::size_t, std::size_t>);
static_assert(std::is_convertible_v<View, ConstView> && !std::is_convertible_v<ConstView, View>);
static_assert(std::is_constructible_v<Step, std::string_view, std::vector<Operand>>);

// A step and a span form have the name of their shader, which tests/cli/interface.txt records.
TEST(PublicInterface, PicturesKeepTheirLayoutsAndDefaults) {
  std::vector<uint8_t> bytes(4, 51);
  const View view(bytes, 1, 1);
  EXPECT_TRUE(view.layout() == Layout::Rgb && view.sample() == Sample::Byte &&
              view.plane(0).row_bytes == 3);
  EXPECT_EQ(ApplyOptions().threads, 1);
  EXPECT_EQ(for_bits(Chain{steps::linear_to_pq()}, 10).size(), 1);
  const Chain chain{steps::scale(4, 0), steps::clamp(0, 0.6F),
                    Step::faded({steps::mix(0, 1)}, 0.5F)};
  for (const Layout layout : {Layout::Rgba, Layout::Bgr, Layout::Bgra, Layout::Planar,
                              Layout::PlanarAlpha, Layout::Grey}) {
    std::vector<float> result(4);
    apply(chain, ConstView(bytes, 1, 1, Layout::Grey), {result, 1, 1, layout}, {.threads = 2U});
    EXPECT_FLOAT_EQ(result[0], 0.3F);
  }
}

TEST(PublicInterface, EachLanguageIsACString) {
  for (const std::string_view text : {shaders::kGlsl, shaders::kHlsl, shaders::kWgsl,
                                      shaders::kMetal, shaders::kGodot, shaders::kCpp}) {
    EXPECT_EQ(std::strlen(text.data()), text.size());
    EXPECT_NE(text.find("hx_rgb_to_hsv"), std::string_view::npos);
    // Older compilers refuse anything else, even in a comment.
    EXPECT_TRUE(
        std::ranges::all_of(text, [](char c) { return c == '\n' || (c >= ' ' && c <= '~'); }));
  }
}

}  // namespace
}  // namespace hexcone::tests
