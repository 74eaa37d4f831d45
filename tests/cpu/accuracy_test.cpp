#include <algorithm>
#include <cmath>

#include "cpu/instruction_sets.hpp"
#include "cpu/picture.hpp"
#include "helpers/near.hpp"
#include "library/pairings/pairings.hpp"

// What for_bits() gives, against the references.
namespace hexcone::tests {
namespace {

using Names = std::vector<std::string>;

cpu::Chain chain_of(const Names& names) {
  cpu::Chain chain;
  for (const std::string& name : names) chain.emplace_back(name);
  return chain;
}

template <typename Value>
double worst_error(const Names& names, const Picture<Value>& from, const Picture<Value>& to) {
  const auto right = pairings::along(catalog::Catalog::built_in().functions(names));
  double worst = 0;
  for (size_t x = 0; x < from.width; ++x) {
    const glm::dvec4 wanted = right({from.at(x, 0)});
    const glm::dvec3 off =
        abs(to.at(x, 0) - (std::is_integral_v<Value> ? clamp(wanted, 0.0, 1.0) : wanted));
    worst = std::max({worst, off.x, off.y, off.z});
  }
  return worst;
}

template <typename Value>
Picture<Value> after(const cpu::Chain& chain, Picture<Value> from, Layout layout = Layout::Rgb) {
  Picture<Value> to{from.width, 1, layout};
  apply(chain, from.view(), to.view());
  return to;
}

// Even steps, every exponent, and both ends.
Picture<float> unit_range() {
  Picture<float> picture{20000, 1, Layout::Rgb};
  for (size_t x = 0; x < picture.width; ++x) {
    const float share = static_cast<float>(x) / 19999;
    picture.samples[3 * x] = share;
    picture.samples[3 * x + 1] = std::exp2(-45 * share);
  }
  return picture;
}

class ForBits : public InstructionSetTest {
 protected:
  static bool has_rough_curves() { return GetParam() == HWY_AVX2; }
};

TEST_P(ForBits, EachRoughCurveIsWithinItsBound) {
  const Picture<float> from = unit_range();
  for (const std::string name :
       {"srgb_to_linear", "linear_to_srgb", "pq_to_linear", "linear_to_pq"}) {
    const Picture<float> rough = after(for_bits(chain_of({name}), 11), from);
    EXPECT_EQ(rough.samples != after(chain_of({name}), from).samples, has_rough_curves()) << name;
    EXPECT_LT(worst_error({name}, from, rough), 1.2e-4) << name;
    std::vector<uint16_t> ends{0, 65535, 0};
    apply(for_bits(chain_of({name}), 8), cpu::View(ends, 1, 1), {ends, 1, 1});
    EXPECT_EQ(ends, (std::vector<uint16_t>{0, 65535, 0})) << name;
  }
}

TEST_P(ForBits, RoughPqKeepsTheDarks) {
  const Picture<float> from = unit_range();
  const Picture<float> light = after(cpu::for_bits({steps::pq_to_linear()}, 8), from);
  EXPECT_LT(
      worst_error({"pq_to_linear", "linear_to_pq"}, from, after({steps::linear_to_pq()}, light)),
      6e-4);
}

TEST_P(ForBits, AChainStaysWithinHalfACodeOfTheExactOne) {
  const Picture<float> from = unit_range();
  for (const Names& names : {Names{"pq_to_linear", "linear_to_pq"},
                             {"srgb_to_linear", "linear_to_rec2020", "linear_to_pq"},
                             {"pq_to_linear", "rec2020_to_linear", "linear_to_srgb"},
                             {"srgb_to_linear", "linear_to_oklab"},
                             {"linear_to_srgb", "rgb_to_hsl"}}) {
    const Picture<float> exact = after(chain_of(names), from);
    for (const int bits : {8, 10, 12, 16}) {
      // It starts afresh from a chain that is rough already.
      const Picture<float> rough = after(for_bits(for_bits(chain_of(names), 4), bits), from);
      for (size_t i = 0; i < exact.samples.size(); ++i)
        ASSERT_NEAR(rough.samples[i], exact.samples[i],
                    std::max(1.0F, std::abs(exact.samples[i])) * 0.5 / ((1 << bits) - 1))
            << names[1] << bits;
    }
  }
}

TEST_P(ForBits, NarrowPeaksOfErrorAreFound) {
  const auto check = [](const Names& names, int bits, const std::vector<float>& colour) {
    const Picture<float> from{.width = 1, .height = 1, .layout = Layout::Rgb, .samples = colour};
    EXPECT_TRUE(near(after(for_bits(chain_of(names), bits), from).at(0, 0),
                     after(chain_of(names), from).at(0, 0), 0.5 / ((1 << bits) - 1)))
        << names[1];
  };
  check({"pq_to_linear", "rec2020_to_linear", "linear_to_srgb"}, 8,
        {0.876293F, 0.9835657F, 0.9056919F});
  check({"srgb_to_linear", "rgb_to_hsv"}, 10, {0.04056991F, 0.05029495F, 0.04573355F});
}

TEST_P(ForBits, BeyondTheUnitRangeACurveIsExact) {
  Picture<float> from{100, 1, Layout::Rgb};
  for (size_t i = 0; i < 300; i += 7)
    from.samples[i] = i % 2 == 0 ? -from.samples[i] : 1 + 900 * from.samples[i];
  const Picture<float> rough = after(cpu::for_bits({steps::linear_to_srgb()}, 8), from);
  const Picture<float> exact = after({steps::linear_to_srgb()}, from);
  for (size_t i = 0; i < 300; ++i)
    ASSERT_NEAR(rough.samples[i], exact.samples[i], i % 7 == 0 ? 0 : 1.2e-4);
}

TEST_P(ForBits, AMatrixOnBytesIsWithinANinthOfACodeBeforeItRounds) {
  const auto check = [&](const Names& names, Layout in, Layout out) {
    const Picture<uint8_t> from{30001, 1, in};
    const Picture<uint8_t> rough = after(for_bits(chain_of(names), 10), from, out);
    const Picture<uint8_t> exact = after(chain_of(names), from, out);
    EXPECT_LT(255 * worst_error(names, from, rough), 0.5 + 1.0 / 9) << names[0];
    EXPECT_EQ(rough.samples != exact.samples, HWY_ARCH_X86 && GetParam() <= HWY_AVX2) << names[0];
    EXPECT_EQ(rough.at(77, 0).a, 1);
    EXPECT_EQ(after(for_bits(chain_of(names), 11), from, out).samples, exact.samples);
  };
  for (const Layout layout : {Layout::Rgba, Layout::Bgra}) {
    for (const std::string name : {"ycbcr601_limited_to_rgb", "ycbcr2020_to_rgb",
                                   "rgb_to_ycbcr709_limited", "xyz_to_linear"}) {
      check({name}, Layout::Planar, layout);
      check({name}, layout, Layout::Planar);
    }
  }
}

TEST_P(ForBits, AMatrixThatCouldOverflowStaysExact) {
  const cpu::Chain chain = chain_of({"xyz_to_linear", "xyz_to_linear"});
  const Picture<uint8_t> from{999, 1, Layout::Planar};
  EXPECT_EQ(after(for_bits(chain, 8), from, Layout::Bgra).samples,
            after(chain, from, Layout::Bgra).samples);
}

TEST_P(ForBits, OperandsStayTheUsersOwn) {
  Picture<float> layer{50, 1, Layout::Rgba, 4};
  Picture<float> mask{50, 1, Layout::Grey};
  const cpu::Chain chain{
      cpu::Step::faded({steps::blend_multiply(layer.view()), steps::linear_to_srgb()}, mask.view()),
      cpu::Step::faded(steps::srgb_to_linear(), cpu::Operand::AlphaOf{layer.view()})};
  const Picture<float> from{50, 1, Layout::Rgb};
  const Picture<float> rough = after(for_bits(chain, 8), from);
  const Picture<float> exact = after(chain, from);
  EXPECT_EQ(rough.samples != exact.samples, has_rough_curves());
  for (size_t x = 0; x < 50; ++x) ASSERT_TRUE(near(rough.at(x, 0), exact.at(x, 0), 0.5 / 255));
}

INSTANTIATE_TEST_SUITE_P(On, ForBits, every_instruction_set(), instruction_set_name);

TEST(ForBitsArguments, ADepthOutOfRangeIsRefused) {
  EXPECT_THROW(cpu::for_bits({}, 3), std::invalid_argument);
  EXPECT_THROW(cpu::for_bits({}, 17), std::invalid_argument);
  EXPECT_TRUE(cpu::for_bits({}, 8).empty());
}

}  // namespace
}  // namespace hexcone::tests
