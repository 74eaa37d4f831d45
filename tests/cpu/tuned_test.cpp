#include <bit>
#include <glm/geometric.hpp>

#include "cpu/generated/functions.hpp"
#include "cpu/instruction_sets.hpp"
#include "cpu/picture.hpp"
#include "cpu/program.hpp"
#include "helpers/near.hpp"

// Each path that was tuned by hand, against the loops that were generated.
namespace hexcone::tests {
namespace {

void by_generated_loops(const cpu::Chain& chain, const cpu::View& from, const cpu::View& to) {
  run(cpu::Program(chain, from, to, cpu::Loops::Generated), 1);
}

class Tuned : public InstructionSetTest {};

TEST_P(Tuned, CurvesAreNearTheGeneratedOnes) {
  // Through every exponent, with values beyond each end among their neighbours.
  std::vector<float> values;
  for (std::uint32_t bits = 0; bits <= std::bit_cast<std::uint32_t>(1.0F); bits += 8191)
    values.push_back(values.size() % 1000 == 7 ? static_cast<float>(values.size() % 3) - 0.5F
                                               : std::bit_cast<float>(bits));
  const auto view = [](std::vector<float>& it) {
    return cpu::View(it, it.size(), 1, Layout::Grey);
  };
  // PQ's error is of the encoded value.
  const std::vector<std::pair<cpu::Chain, double>> curves{
      {{steps::srgb_to_linear()}, 1e-6},
      {{steps::linear_to_srgb()}, 1e-6},
      {{steps::linear_to_pq()}, 2e-5},
      {{steps::pq_to_linear(), steps::linear_to_pq()}, 4e-5}};
  for (const auto& [chain, bound] : curves) {
    std::vector<float> tuned(values.size());
    std::vector<float> generated(values.size());
    apply(std::vector{chain[0]}, view(values), view(tuned));
    by_generated_loops({chain.begin() + 1, chain.end()}, view(tuned), view(tuned));
    by_generated_loops(chain, view(values), view(generated));
    ASSERT_NE(tuned, generated);
    for (size_t i = 0; i < values.size(); ++i)
      ASSERT_NEAR(tuned[i], generated[i], bound * std::max(1.0F, generated[i])) << values[i];
  }
}

TEST_P(Tuned, PqKeepsBlackAndWhiteAt16Bits) {
  for (const cpu::Step& step : {steps::linear_to_pq(), steps::pq_to_linear()}) {
    std::vector<uint16_t> ends{0, 65535, 0};
    apply(step, cpu::View(ends, 1, 1), {ends, 1, 1});
    EXPECT_EQ(ends, (std::vector<uint16_t>{0, 65535, 0}));
  }
}

TEST_P(Tuned, InterleavedFloatsAreTheSameAsPlanes) {
  for (const cpu::Function& function : cpu::kFunctions) {
    if (function.takes != std::array<uint8_t, 5>{3} || function.gives != 3 ||
        function.is_by_channel)
      continue;
    Picture<float> from{150, 2, Layout::Rgb, function.name.size() % 5};
    Picture<float> direct = from;
    Picture<float> generated = from;
    apply(cpu::Step(function.name), direct.view(), direct.view());
    by_generated_loops({cpu::Step(function.name)}, from.view(), generated.view());
    for (size_t i = 0; i < 300; ++i) {
      // A compiler may fuse a product in one loop and not in the other.
      const glm::dvec3 right = generated.at(i % 150, i / 150);
      ASSERT_TRUE(near(direct.at(i % 150, i / 150), right, 1e-6 * (1 + length(right))))
          << function.name;
    }
  }
}

TEST_P(Tuned, AMatrixOnBytesIsTheNearestCode) {
  const cpu::Chain chain{steps::ycbcr601_limited_to_rgb(), steps::rgb_to_ycbcr709()};
  for (const Layout in : {Layout::Rgb, Layout::Bgra, Layout::Planar}) {
    for (const Layout out : {Layout::Bgr, Layout::Rgba, Layout::Planar}) {
      Picture<uint8_t> from{203, 3, in, 1};
      Picture<uint8_t> to{203, 3, out, 2};
      Picture<float> exact{203, 3, Layout::Rgba};
      apply(chain, from.view(), to.view());
      by_generated_loops(chain, from.view(), exact.view());
      for (size_t i = 0; i < 609; ++i) {
        const glm::dvec4 right = glm::clamp(exact.at(i % 203, i / 203), 0.0, 1.0);
        ASSERT_TRUE(near(to.at(i % 203, i / 203), right, 0.501 / 255));
        ASSERT_NEAR(to.at(i % 203, i / 203).a, out == Layout::Rgba ? right.a : 1, 1e-7);
      }
    }
  }
}

TEST_P(Tuned, TheAnaglyphIsWithinOneCodeOfTheGeneratedOne) {
  Picture<uint8_t> left{20001, 1, Layout::Rgb};
  Picture<uint8_t> right = left;
  std::ranges::reverse(right.samples);
  Picture<uint8_t> tuned = left;
  Picture<float> light{20001, 1, Layout::Rgb};
  cpu::anaglyph(left.samples, right.samples, tuned.samples);
  by_generated_loops({steps::srgb_to_linear()}, right.view(), light.view());
  by_generated_loops(
      {steps::srgb_to_linear(), steps::anaglyph_red_cyan(light.view()), steps::linear_to_srgb()},
      left.view(), left.view());
  for (size_t x = 0; x < left.width; ++x)
    ASSERT_TRUE(near(tuned.at(x, 0), left.at(x, 0), 1.001 / 255));
}

INSTANTIATE_TEST_SUITE_P(On, Tuned, every_instruction_set(), instruction_set_name);

}  // namespace
}  // namespace hexcone::tests
