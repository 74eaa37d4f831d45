#include "hexcone/cpu/integer_srgb.hpp"

#include <gtest/gtest.h>

#include <cmath>
#include <limits>

#include "library/reference/srgb.hpp"

namespace hexcone::tests {
namespace {

using namespace cpu;

static_assert(srgb8_to_linear8(128) == 55 && srgb8_to_linear8_quartic(128) == 55);
static_assert(srgb16_to_linear16(65535) == 65535 && srgb16_to_linear16_quartic(65535) == 65535);
static_assert(linear16_to_srgb16(1) == 13);
static_assert(srgb16_to_linear_float(0) == 0 && srgb16_to_linear_float(65535) == 1);
static_assert(sizeof tables::kDecode16 == 2048 && sizeof tables::kEncode16 <= 4096);

// Tries every code.
template <typename Code>
void expect_curve(Code (*convert)(Code), double (*curve)(double), long most_off, int least_exact) {
  constexpr int kFull = std::numeric_limits<Code>::max();
  long worst = 0;
  int exact = 0;
  Code last = 0;
  for (int code = 0; code <= kFull; ++code) {
    const Code result = convert(static_cast<Code>(code));
    const long off = std::abs(result - std::lround(kFull * curve(1.0 * code / kFull)));
    worst = std::max(worst, off);
    exact += off == 0 ? 1 : 0;
    ASSERT_GE(result, last) << "not monotonic at " << code;
    last = result;
  }
  std::cout << "worst " << worst << ", exact " << exact << '\n';
  EXPECT_LE(worst, most_off);
  EXPECT_GE(exact, least_exact);
  EXPECT_EQ(convert(0), 0);
  EXPECT_EQ(last, kFull);
}

TEST(IntegerSrgb, Table8) { expect_curve(srgb8_to_linear8, reference::decode_srgb, 0, 256); }

TEST(IntegerSrgb, Quartic8) {
  expect_curve(srgb8_to_linear8_quartic, reference::decode_srgb, 1, 250);
}

TEST(IntegerSrgb, Quartic16) {
  expect_curve(srgb16_to_linear16_quartic, reference::decode_srgb, 34, 2);
}

TEST(IntegerSrgb, Segments16) {
  expect_curve(srgb16_to_linear16, reference::decode_srgb, 1, 61500);
}

TEST(IntegerSrgb, Encode16) { expect_curve(linear16_to_srgb16, reference::encode_srgb, 1, 2); }

TEST(IntegerSrgb, Segments16ToFloat) {
  for (int code = 0; code < 65536; ++code) {
    ASSERT_NEAR(srgb16_to_linear_float(static_cast<std::uint16_t>(code)),
                reference::decode_srgb(code / 65535.0), 8e-6)
        << code;
  }
}

}  // namespace
}  // namespace hexcone::tests
