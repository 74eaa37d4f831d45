#include "hexcone/cpu/curves.hpp"

#include <bit>
#include <cmath>
#include <limits>
#include <numeric>

#include "cpu/instruction_sets.hpp"
#include "helpers/expect.hpp"
#include "library/reference/srgb.hpp"

namespace hexcone::tests {
namespace {

using reference::decode_srgb;
using reference::encode_srgb;
using std::uint16_t;
using std::uint8_t;
using Floats = std::vector<float>;

constexpr float kInfinity = std::numeric_limits<float>::infinity();
constexpr float kNan = std::numeric_limits<float>::quiet_NaN();

template <typename Out, typename In>
std::vector<Out> decoded(const std::vector<In>& input) {
  std::vector<Out> output(input.size());
  cpu::srgb_to_linear(input, output);
  return output;
}

template <typename Out, typename In>
std::vector<Out> encoded(const std::vector<In>& input) {
  std::vector<Out> output(input.size());
  cpu::linear_to_srgb(input, output);
  return output;
}

// Evenly through the bit patterns, so every exponent is met.
Floats sweep(float from, float to, std::uint32_t stride) {
  Floats values;
  for (auto bits = std::bit_cast<std::uint32_t>(from); bits <= std::bit_cast<std::uint32_t>(to);
       bits += stride) {
    values.push_back(std::bit_cast<float>(bits));
  }
  return values;
}

template <typename Code>
std::vector<Code> all_codes() {
  std::vector<Code> codes(std::size_t{std::numeric_limits<Code>::max()} + 1);
  std::iota(codes.begin(), codes.end(), 0);
  return codes;
}

class Curves : public InstructionSetTest {};

TEST_P(Curves, FloatsAreWithinAMillionth) {
  for (const Floats& values :
       {sweep(0, 1e12F, 4099), sweep(0.002F, 1, 101), sweep(-0.0F, -16, 99991)}) {
    const Floats down = decoded<float>(values);
    const Floats up = encoded<float>(values);
    for (std::size_t i = 0; i < values.size(); ++i) {
      const double linear = decode_srgb(values[i]);
      const double srgb = encode_srgb(values[i]);
      ASSERT_NEAR(down[i], linear, 1e-6 * std::max(1.0, std::abs(linear))) << values[i];
      ASSERT_NEAR(up[i], srgb, 1e-6 * std::max(1.0, std::abs(srgb))) << values[i];
    }
  }
}

TEST_P(Curves, EndsAndNonNumbers) {
  const Floats fixed{0, 1, kInfinity, -kInfinity};
  EXPECT_EQ(decoded<float>(fixed), fixed);
  EXPECT_EQ(encoded<float>(fixed), fixed);
  EXPECT_TRUE(std::isnan(decoded<float>(Floats{kNan})[0]));
  EXPECT_TRUE(std::isnan(encoded<float>(Floats{kNan})[0]));
  EXPECT_EQ(decoded<float>(std::vector<uint16_t>{0, 65535}), (Floats{0, 1}));
  const Floats wild{kNan, -kNan, -kInfinity, -1e30F, -0.0F, 1e-44F, 1, 1.5F, 3e38F, kInfinity};
  EXPECT_THAT(encoded<uint8_t>(wild), testing::ElementsAre(0, 0, 0, 0, 0, 0, 255, 255, 255, 255));
  EXPECT_THAT(encoded<uint16_t>(wild),
              testing::ElementsAre(0, 0, 0, 0, 0, 0, 65535, 65535, 65535, 65535));
}

TEST_P(Curves, EightBitsAreCorrectlyRounded) {
  Floats values = sweep(1e-5F, 1, 97);
  const Floats floats = decoded<float>(all_codes<uint8_t>());
  for (std::size_t code = 0; code < 256; ++code) {
    EXPECT_EQ(floats[code], static_cast<float>(decode_srgb(static_cast<double>(code) / 255)));
    const auto tie = static_cast<float>(decode_srgb((static_cast<double>(code) - 0.5) / 255));
    if (code != 0)
      values.insert(values.end(), {std::nextafter(tie, 0.0F), tie, std::nextafter(tie, 1.0F)});
  }
  const std::vector<uint8_t> codes = encoded<uint8_t>(values);
  for (std::size_t i = 0; i < values.size(); ++i) {
    ASSERT_EQ(codes[i], std::lround(255 * encode_srgb(values[i]))) << values[i];
  }
}

TEST_P(Curves, Every16BitCode) {
  const std::vector<uint16_t> codes = all_codes<uint16_t>();
  const Floats floats = decoded<float>(codes);
  const std::vector<uint16_t> down = decoded<uint16_t>(codes);
  const std::vector<uint16_t> up = encoded<uint16_t>(codes);
  for (const uint16_t code : codes) {
    ASSERT_NEAR(floats[code], decode_srgb(code / 65535.0), 1e-6) << code;
    ASSERT_NEAR(down[code], 65535 * decode_srgb(code / 65535.0), 0.57) << code;
    ASSERT_NEAR(up[code], 65535 * encode_srgb(code / 65535.0), 0.57) << code;
  }
  EXPECT_TRUE(encoded<uint16_t>(floats) == codes);
}

INSTANTIATE_TEST_SUITE_P(On, Curves, every_instruction_set(), instruction_set_name);

}  // namespace
}  // namespace hexcone::tests
