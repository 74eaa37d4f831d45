#include "hexcone/cpu/anaglyph.hpp"

#include "cpu/instruction_sets.hpp"
#include "helpers/stereo.hpp"

namespace hexcone::tests {
namespace {

using cpu::Glasses;

class Anaglyph : public InstructionSetTest {};

TEST_P(Anaglyph, IsWithinOneCode) {
  const StereoBytes eyes(400000);
  std::vector<std::uint8_t> result(eyes.left.size());
  for (const auto& [glasses, matrices] : {std::pair{Glasses::RedCyan, reference::red_cyan()},
                                          {Glasses::GreenMagenta, reference::green_magenta()},
                                          {Glasses::AmberBlue, reference::amber_blue()}}) {
    for (const bool neutral : {false, true}) {
      cpu::anaglyph(eyes.left, eyes.right, result, {glasses, neutral, 0});
      EXPECT_LE(eyes.error_of(result, matrices, neutral), 1);
    }
  }
}

TEST_P(Anaglyph, KeepsBlackAndWhite) {
  const std::vector<std::uint8_t> ends{0, 0, 0, 255, 255, 255};
  std::vector<std::uint8_t> result(6);
  cpu::anaglyph(ends, ends, result);
  EXPECT_EQ(result, ends);
}

INSTANTIATE_TEST_SUITE_P(On, Anaglyph, every_instruction_set(), instruction_set_name);

}  // namespace
}  // namespace hexcone::tests
