#include <cmath>

#include "cpu/generated/functions.hpp"
#include "cpu/instruction_sets.hpp"
#include "cpu/picture.hpp"
#include "helpers/expect.hpp"
#include "helpers/near.hpp"
#include "library/reference/css.hpp"
#include "library/reference/srgb.hpp"

namespace hexcone::tests {
namespace {

constexpr std::array kLayouts{Layout::Rgb,    Layout::Rgba,        Layout::Bgr, Layout::Bgra,
                              Layout::Planar, Layout::PlanarAlpha, Layout::Grey};

struct Job {
  cpu::Chain chain;
  glm::dvec3 (*right)(glm::dvec3);
};

// No step, one that treats the channels alike, and one that mixes them.
const std::array<Job, 3> kJobs{
    {{{}, [](glm::dvec3 it) { return it; }},
     {{steps::srgb_to_linear()}, reference::srgb_to_linear},
     {{steps::css_sepia(0.5F), steps::srgb_to_linear()},
      [](glm::dvec3 it) { return reference::srgb_to_linear(reference::css_sepia(it, 0.5)); }}}};

template <typename In, typename Out>
void expect_result(const Job& job, const Picture<In>& from, const Picture<Out>& to) {
  const double rounding = std::is_integral_v<Out> ? 0.5 / Picture<Out>::kFull : 0;
  for (size_t i = 0; i < from.width * from.height; ++i) {
    const glm::dvec4 before = from.at(i % from.width, i / from.width);
    const glm::dvec4 after = to.at(i % from.width, i / from.width);
    ASSERT_TRUE(near(after, job.right(before), rounding + 2e-6)) << "pixel " << i;
    if (to.channels() != 4) continue;
    ASSERT_NEAR(after.a, before.a, (std::is_same_v<In, Out> ? 0 : rounding + 1e-7));
  }
}

template <typename In, typename Out>
void expect_converted(const Job& job, Picture<In> from, Picture<Out> to, unsigned threads = 1) {
  SCOPED_TRACE(fmt::format("{} pixels wide, from layout {} of {} bytes to layout {} of {}",
                           from.width, static_cast<int>(from.layout), sizeof(In),
                           static_cast<int>(to.layout), sizeof(Out)));
  const std::string gaps = to.gaps();
  apply(job.chain, from.view(), to.view(), {threads});
  expect_result(job, from, to);
  EXPECT_TRUE(to.gaps() == gaps);
}

template <typename In, typename Out>
void expect_any_layout() {
  size_t turn = 0;
  for (const Layout from : kLayouts) {
    for (const Layout to : std::span(kLayouts).first(6)) {
      for (const Job& job : kJobs) {
        ++turn;
        const size_t width = std::array<size_t, 7>{1, 15, 16, 33, 128, 150, 300}[turn % 7];
        expect_converted<In, Out>(job, {width, 2, from, turn % 5 * 3, turn % 4 == 0},
                                  {width, 2, to, turn % 4 * 2, turn % 11 == 0});
      }
    }
  }
}

template <typename Value>
void expect_in_place() {
  for (const Layout layout : std::span(kLayouts).first(6)) {
    for (const Job& job : kJobs) {
      const Picture<Value> before{300, 3, layout, layout == Layout::Rgb ? 0 : 4U};
      Picture<Value> after = before;
      apply(job.chain, after.view(), after.view());
      expect_result(job, before, after);
    }
  }
}

class Pictures : public InstructionSetTest {};

TEST_P(Pictures, OfAnyLayoutDepthAndStride) {
  expect_any_layout<uint8_t, uint8_t>();
  expect_any_layout<uint16_t, uint16_t>();
  expect_any_layout<float, float>();
  expect_any_layout<uint8_t, float>();
  expect_any_layout<float, uint16_t>();
}

TEST_P(Pictures, InPlace) {
  expect_in_place<uint8_t>();
  expect_in_place<uint16_t>();
  expect_in_place<float>();
  std::vector<uint8_t> pixel{1, 2, 3, 4};
  apply({}, cpu::View(pixel, 1, 1, Layout::Rgba), {pixel, 1, 1, Layout::Bgra});
  EXPECT_THAT(pixel, testing::ElementsAre(3, 2, 1, 4));
}

TEST_P(Pictures, LargeEnoughToStreamOrSplit) {
  expect_converted<float, float>(kJobs[1], {1001, 701, Layout::Planar},
                                 {1001, 701, Layout::Planar, 4});
  expect_converted<uint8_t, float>(kJobs[0], {1001, 701, Layout::Rgb},
                                   {1001, 701, Layout::Planar, 12}, 3);
  expect_converted<float, float>(kJobs[2], {1001, 701, Layout::Rgba, 4}, {1001, 701, Layout::Bgr},
                                 0);
}

TEST_P(Pictures, IntegersAreClampedWithNanAsZero) {
  const float infinity = std::numeric_limits<float>::infinity();
  const std::vector<float> wild{NAN, -infinity, -1, 0.5F / 255 + 1e-6F, 2, infinity};
  std::vector<uint8_t> bytes(6);
  std::vector<uint16_t> words(6);
  cpu::apply({}, {wild, 2, 1}, {bytes, 2, 1});
  cpu::apply({}, {wild, 2, 1}, {words, 2, 1});
  EXPECT_THAT(bytes, testing::ElementsAre(0, 0, 0, 1, 255, 255));
  EXPECT_THAT(words, testing::ElementsAre(0, 0, 0, 129, 65535, 65535));
}

TEST_P(Pictures, NanAndInfinityStayInTheirOwnPixel) {
  Picture<float> clean{67, 1, Layout::Rgba};
  Picture<float> spoilt = clean;
  for (size_t x = 0; x < clean.width; x += 5)
    spoilt.samples[4 * x + x % 4] = std::array{NAN, INFINITY, -INFINITY, 3e38F}[x / 5 % 4];
  for (const cpu::Function& function : cpu::kFunctions) {
    const auto count = static_cast<size_t>(4 - std::ranges::count(function.takes, 0));
    const cpu::Step step(function.name, std::vector<cpu::Operand>(count, 0.5F));
    std::array results{clean, clean};
    apply(step, clean.view(), results[0].view());
    apply(step, spoilt.view(), results[1].view());
    for (size_t x = 0; x < clean.width; ++x)
      ASSERT_TRUE(x % 5 == 0 || results[0].at(x, 0) == results[1].at(x, 0))
          << function.name << " " << x;
  }
}

INSTANTIATE_TEST_SUITE_P(On, Pictures, every_instruction_set(), instruction_set_name);

}  // namespace
}  // namespace hexcone::tests
