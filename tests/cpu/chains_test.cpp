#include <functional>
#include <numeric>

#include "cpu/picture.hpp"
#include "helpers/expect.hpp"
#include "helpers/near.hpp"

namespace hexcone::tests {
namespace {

std::vector<float> applied(const cpu::Chain& chain, std::vector<float> pixel, Layout to) {
  const Layout from = std::array{Layout::Grey, Layout::Rgb, Layout::Rgba}.at(pixel.size() / 2);
  Picture<float> result{1, 1, to};
  apply(chain, cpu::View(pixel, 1, 1, from), result.view());
  return result.samples;
}

auto floats_are(const std::vector<float>& values) {
  return testing::Pointwise(testing::FloatNear(1e-6F), values);
}

TEST(Chains, TakeAndGiveOneToFourChannels) {
  EXPECT_THAT(applied({steps::hue_to_rgb()}, {1.0F / 3}, Layout::Rgba), floats_are({0, 1, 0, 1}));
  EXPECT_THAT(applied({steps::luminance()}, {1, 0, 0}, Layout::Grey), floats_are({0.212639F}));
  EXPECT_THAT(applied({steps::luminance(), steps::scale({1, 2, 0}, 0)}, {1, 0, 0, 0.25F},
                      Layout::PlanarAlpha),
              floats_are({0.212639F, 0.425278F, 0, 0.25F}));
  EXPECT_THAT(applied({steps::rgb_to_cmyk()}, {0.5F, 0, 0}, Layout::Rgba),
              floats_are({0, 1, 1, 0.5F}));
  EXPECT_THAT(applied({steps::cmyk_to_rgb()}, {0, 1, 1, 0.5F}, Layout::Rgba),
              floats_are({0.5F, 0, 0, 1}));
  EXPECT_THAT(applied({steps::premultiply()}, {1, 0, 0.5F, 0.5F}, Layout::Rgb),
              floats_are({0.5F, 0, 0.25F}));
  EXPECT_THAT(applied({cpu::Step("hx_css_invert", {1})}, {0.25F}, Layout::Grey),
              floats_are({0.75F}));
}

TEST(Chains, CanBeFadedWithinEachOther) {
  const cpu::Step half_black = cpu::Step::faded({steps::css_brightness(0)}, 0.5F);
  const cpu::Step outer = cpu::Step::faded({steps::css_invert(1), half_black}, 0.25F);
  EXPECT_THAT(applied({outer}, {1, 0, 0.5F}, Layout::Planar), floats_are({0.75F, 0.125F, 0.4375F}));
  EXPECT_THAT(applied({cpu::Step::faded({}, 0.5F)}, {1, 0, 0.5F}, Layout::Rgb),
              floats_are({1, 0, 0.5F}));
  EXPECT_THAT(applied({cpu::Step::faded({steps::composite_over({0, 0, 1, 1})}, 0.5F)}, {0, 0, 0, 0},
                      Layout::Rgba),
              floats_are({0, 0, 0.5F, 0.5F}));
}

TEST(Chains, AreFadedExactlyAtBothEnds) {
  EXPECT_EQ(applied({cpu::Step::faded(steps::scale(INFINITY, 0), 0)}, {0.5F}, Layout::Grey)[0],
            0.5F);
  EXPECT_EQ(applied({cpu::Step::faded(steps::scale(0, 0.01F), 1)}, {100}, Layout::Grey)[0], 0.01F);
}

TEST(Chains, AreFadedByALayersAlpha) {
  const std::vector<uint8_t> black{0, 0, 0, 51};
  for (const auto& [layout, left] : {std::pair{Layout::Rgba, 0.8F}, {Layout::Rgb, 0.0F}}) {
    const cpu::ConstView layer(black, 1, 1, layout);
    EXPECT_THAT(
        applied({cpu::Step::faded(steps::blend_multiply(layer), cpu::Operand::AlphaOf{layer})},
                {1, 1, 1}, Layout::Rgb),
        floats_are({left, left, left}));
  }
}

TEST(Chains, KeepAGreyThroughADither) {
  EXPECT_NEAR(applied({steps::luminance(), steps::linear_to_srgb(),
                       steps::dither(cpu::Operand::Position(), 8)},
                      {1, 0, 0}, Layout::Grey)[0],
              127.1 / 255, 0.5 / 255);
}

TEST(Chains, TakePicturesAsOperands) {
  Picture<float> picture{200, 3, Layout::Planar};
  Picture<uint8_t> layer{200, 3, Layout::Bgra, 5};
  Picture<uint16_t> mask{200, 3, Layout::Grey, 0, true};
  const Picture<float> before = picture;
  // The picture is also an operand, so the step before must not have written it yet.
  apply({cpu::Step::faded({steps::blend_multiply(layer.view())}, mask.view()),
         steps::blend_difference(picture.view())},
        picture.view(), picture.view());
  for (size_t i = 0; i < 600; ++i) {
    const auto at = [&](const auto& it) { return it.at(i % 200, i / 200); };
    ASSERT_TRUE(near(at(picture), at(before) * (1.0 - at(layer)) * at(mask), 1e-6)) << i;
  }
}

TEST(Chains, DitherStripsAsTheWholePicture) {
  const std::vector<float> flat(size_t{3} * 160 * 8, 60.3F / 255);
  std::vector<uint8_t> whole(flat.size());
  std::vector<uint8_t> strip(flat.size() / 8);
  apply(steps::dither(cpu::Operand::Position(), 8), {flat, 160, 8}, {whole, 160, 8});
  apply(steps::dither(cpu::Operand::Position{7}, 8), {flat, 160, 1}, {strip, 160, 1});
  EXPECT_NEAR(std::accumulate(whole.begin(), whole.end(), 0.0) / 3840, 60.3, 1.0 / 32);
  EXPECT_TRUE(std::ranges::equal(strip, std::span(whole).last(strip.size())));
  EXPECT_FALSE(std::ranges::equal(strip, std::span(whole).first(strip.size())));
}

TEST(Views, MayLieSideBySideOrHavePlanesApart) {
  std::vector<uint8_t> bytes{1, 2, 0, 0, 3, 4, 0, 0};
  const std::span all(bytes);
  apply(steps::css_invert(1), {all, 2, 2, Layout::Grey, 4},
        {all.subspan(2), 2, 2, Layout::Grey, 4});
  EXPECT_THAT(bytes, testing::ElementsAre(1, 2, 254, 253, 3, 4, 252, 251));
  const auto column = [&](size_t x) {
    return cpu::ConstView(all.subspan(x), 1, 2, Layout::Grey, 4);
  };
  std::vector<uint8_t> joined(6);
  cpu::apply({}, cpu::ConstView::planar({column(3), column(0), column(1)}), {joined, 1, 2});
  EXPECT_THAT(joined, testing::ElementsAre(253, 1, 2, 251, 3, 4));
  cpu::apply({}, {all, 0, ~size_t{0}}, {joined, 0, ~size_t{0}});
}

TEST(Views, ThatDoNotFitAreRefusedUntouched) {
  std::vector<float> floats(48, 0.5F);
  std::vector<uint8_t> bytes(12, 7);
  const std::span all(floats);
  const cpu::View square(floats, 2, 2);
  const cpu::View grey(bytes, 2, 2, Layout::Grey);
  const cpu::Step invert = steps::css_brightness(0);
  const std::vector<std::pair<std::function<void()>, std::string>> cases{
      {[&] { cpu::View(bytes, 2, 2, Layout::Rgba); },
       "2x2 pixels of 4 channels do not fit in 12 samples"},
      {[&] { cpu::View(bytes, 2, 2, Layout::Rgb, -7); }, "with rows -7 bytes apart, do not fit"},
      {[&] { cpu::View(bytes, 2, 2, Layout::Planar, 3); }, "do not fit"},
      {[&] { cpu::View(floats, 2, 2, Layout::Rgb, 6); },
       "a row takes 24 bytes, but row_bytes is 6"},
      {[&] { cpu::View(floats, size_t{1} << 62, 4); }, "do not fit"},
      {[&] { cpu::View(floats, 1, (size_t{1} << 62) + 1); }, "do not fit"},
      {[&] { cpu::View(floats, 1, 3, Layout::Rgb, PTRDIFF_MIN); }, "do not fit"},
      {[&] {
         cpu::View::planar({grey, grey, square});
       },
       "must be Grey views"},
      {[&] {
         apply(invert, square, cpu::View::planar({grey, grey, grey}));
       },
       "planes overlap"},
      {[&] {
         apply(invert, square, {bytes, 4, 1});
       },
       "an input is 2x2, but the output is 4x1"},
      {[&] {
         apply(invert, square, {all.subspan(11), 2, 2});
       },
       "overlaps"},
      {[&] {
         apply(invert, square, {all, 2, 2, Layout::Rgba});
       },
       "overlaps"},
      {[&] {
         apply(invert, square, {all, 2, 2, Layout::Rgb, -24});
       },
       "overlaps"},
      {[&] {
         apply({invert, steps::blend_screen(square)}, grey, {all.subspan(3), 2, 2});
       },
       "overlaps"},
      {[&] { apply(invert, square, grey); }, "the result may be a colour"},
      {[&] { apply(steps::rgb_to_cmyk(), square, square); }, "the result has four channels"},
      {[&] { apply(steps::rgbe_to_linear(), square, square); }, "it takes four channels"},
      {[&] { cpu::Step("sepia"); }, "no function is named 'sepia'"},
      {[&] { cpu::Step("css_sepia"); }, "it takes 1 operand"},
      {[&] {
         steps::blend_hue({1, 0});
       },
       "has 3 components, and cannot be 2 numbers"},
      {[&] { steps::css_sepia(square); }, "a picture that is not Grey"}};
  for (const auto& [action, message] : cases)
    EXPECT_THAT(refusal<std::invalid_argument>(action), HasSubstr(message));
  EXPECT_THAT(floats, testing::Each(0.5F));
  EXPECT_THAT(bytes, testing::Each(7));
}

}  // namespace
}  // namespace hexcone::tests
