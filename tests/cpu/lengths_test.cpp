#include <glm/common.hpp>

#include "base/random.hpp"
#include "cpu/instruction_sets.hpp"
#include "cpu/model_list.hpp"
#include "helpers/near.hpp"
#include "hexcone/cpu/curves.hpp"
#include "library/reference/hue_models.hpp"
#include "library/reference/srgb.hpp"
#include "library/reference/xyz.hpp"

namespace hexcone::tests {
namespace {

namespace ref = reference;

struct Subject {
  FloatConversion convert;
  glm::dvec3 (*right)(glm::dvec3);
  double bound;
};

const std::vector<Subject> kSubjects{{cpu::srgb_to_linear, ref::srgb_to_linear, 1e-6},
                                     {cpu::linear_to_srgb, ref::linear_to_srgb, 1e-6},
                                     {cpu::rgb_to_hcv, ref::rgb_to_hcv, 1e-6},
                                     {cpu::hcv_to_rgb, ref::hcv_to_rgb, 1e-6},
                                     {cpu::rgb_to_hsv, ref::rgb_to_hsv, 1e-6},
                                     {cpu::hsv_to_rgb, ref::hsv_to_rgb, 1e-6},
                                     {cpu::rgb_to_hsl, ref::rgb_to_hsl, 1e-6},
                                     {cpu::hsl_to_rgb, ref::hsl_to_rgb, 1e-6},
                                     {cpu::rgb_to_hcy, ref::rgb_to_hcy, 2e-6},
                                     {cpu::hcy_to_rgb, ref::hcy_to_rgb, 4e-6},
                                     {cpu::linear_to_xyz, ref::linear_to_xyz, 1e-6},
                                     {cpu::xyz_to_linear, ref::xyz_to_linear, 1e-6},
                                     {cpu::srgb_to_xyz, ref::srgb_to_xyz, 2e-6},
                                     {cpu::xyz_to_srgb, ref::xyz_to_srgb, 1e-5}};

class Lengths : public InstructionSetTest {};

TEST_P(Lengths, FromNoneTo130MatchTheReference) {
  Random random(12);
  for (std::size_t pixels = 0; pixels <= 130; ++pixels) {
    std::vector<float> input(3 * pixels);
    for (float& value : input) value = random.between(0, 1);
    for (const Subject& subject : kSubjects) {
      std::vector<float> output(input.size());
      subject.convert(input, output);
      for (std::size_t i = 0; i < input.size(); i += 3) {
        const glm::dvec3 right = subject.right({input[i], input[i + 1], input[i + 2]});
        const double size =
            std::max({1.0, std::abs(right.x), std::abs(right.y), std::abs(right.z)});
        ASSERT_TRUE(near({output[i], output[i + 1], output[i + 2]}, right, subject.bound * size))
            << pixels;
      }
    }
  }
}

INSTANTIATE_TEST_SUITE_P(On, Lengths, every_instruction_set(), instruction_set_name);

}  // namespace
}  // namespace hexcone::tests
