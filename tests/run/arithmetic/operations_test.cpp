#include "run/arithmetic/operations.hpp"

#include <cfenv>
#include <cmath>
#include <glm/gtc/packing.hpp>

#include "base/random.hpp"
#include "helpers/expect.hpp"

namespace hexcone::tests {
namespace {

using namespace arithmetic;

Model model_named(std::string_view name, std::uint32_t seed = 0) {
  return choose_models(name, seed).at(0);
}

double result_of(const Model& model, Op op, double a, double b = 0, double c = 0) {
  double result = 0;
  perform({op, model.is_half}, model, {&a, &b, &c}, {&result, 1});
  return result;
}

float any_float(Random& random, double reach) {
  return std::exp2(random.between(-reach, reach)) * (random.below(2) == 0 ? 1.0F : -1.0F);
}

void expect_as_the_cpu_rounds(int mode) {
  const Model model{.name = "", .truncates = mode == FE_TOWARDZERO};
  Random random(1);
  for (int i = 0; i < 20000; ++i) {
    const double reach = i % 2 == 0 ? 3 : 120;
    const volatile float a = any_float(random, reach);
    const volatile float b = any_float(random, reach);
    const volatile float c = any_float(random, reach);
    std::fesetround(mode);
    const volatile float sum = a + b;
    const volatile float product = a * b;
    const volatile float quotient = a / b;
    const volatile float fused = std::fma(a, b, c);
    std::fesetround(FE_TONEAREST);
    ASSERT_EQ(result_of(model, Op::Add, a, b), sum) << a << " " << b;
    ASSERT_EQ(result_of(model, Op::Multiply, a, b), product) << a << " " << b;
    ASSERT_EQ(result_of(model, Op::Divide, a, b), quotient) << a << " " << b;
    ASSERT_EQ(result_of(model, Op::MultiplyAdd, a, b, c), fused) << a << " " << b << " " << c;
  }
}

TEST(Fp32, RoundsToNearestAsTheCpuDoes) { expect_as_the_cpu_rounds(FE_TONEAREST); }

TEST(Fp32, RoundsTowardsZeroAsTheCpuDoes) { expect_as_the_cpu_rounds(FE_TOWARDZERO); }

TEST(Fp16, RoundsBetweenEveryTwoNeighbours) {
  const Model nearest = model_named("phone-nearest");
  const Model zero = model_named("phone-zero");
  const Model flushing = model_named("phone-nearest-flush");
  for (std::uint16_t bits = 0; bits < 0x7BFF; ++bits) {
    const double low = glm::unpackHalf1x16(bits);
    const double high = glm::unpackHalf1x16(bits + 1);
    ASSERT_EQ(result_of(nearest, Op::Round, std::lerp(low, high, 0.49)), low);
    ASSERT_EQ(result_of(nearest, Op::Round, -std::lerp(low, high, 0.51)), -high);
    ASSERT_EQ(result_of(nearest, Op::Round, (low + high) / 2), bits % 2 == 0 ? low : high);
    ASSERT_EQ(result_of(zero, Op::Round, -std::lerp(low, high, 0.99)), -low);
    ASSERT_EQ(result_of(flushing, Op::Round, low), bits < 0x400 ? 0 : low);
  }
  EXPECT_EQ(result_of(nearest, Op::Round, 65519), 65504);
  EXPECT_EQ(result_of(nearest, Op::Round, 65520), INFINITY);
  EXPECT_EQ(result_of(zero, Op::Round, 1e9), 65504);
}

// Each figure is the specifications' own, worked out by hand.
TEST(Loose, ErrsByAllOfItsAllowanceAndNoMore) {
  struct Case {
    Op op;
    double a;
    double b;
    double exact;
    double allowance;
  };
  for (const Case& it : {Case{Op::Divide, 5, 3, 5 / 3.0, 2.5 * 0x1p-23},
                         {Op::Divide, -5, 3, -5 / 3.0, 2.5 * 0x1p-23},
                         {Op::InverseSquareRoot, 3, 0, 1 / std::sqrt(3), 0x1p-21 / std::sqrt(3)},
                         {Op::Exp2, 6.5, 0, std::exp2(6.5), 16 * 0x1p-17},
                         {Op::Log2, 1.5, 0, std::log2(1.5), 0x1p-21},
                         {Op::Log2, 100, 0, std::log2(100), 0x1p-21 * std::log2(100)},
                         {Op::Sine, 1, 0, std::sin(1), 8e-4},
                         {Op::Atan2, 2, 1, std::atan(2), 4096 * 0x1p-23}}) {
    const double step = std::exp2(std::floor(std::log2(std::abs(it.exact))) - 23);
    for (const auto& [name, sign] : {std::pair("loose-high", 1), {"loose-low", -1}}) {
      const double error = sign * (result_of(model_named(name), it.op, it.a, it.b) - it.exact);
      EXPECT_LE(error, it.allowance) << name << " " << it.exact;
      EXPECT_GT(error, it.allowance - step) << name << " " << it.exact;
    }
  }
}

TEST(Loose, MixesItsErrorsByTheSeed) {
  const auto ways = [](std::uint32_t seed) {
    std::string text;
    for (int x = 2; x < 66; ++x)
      text += result_of(model_named("loose-mixed", seed), Op::Log2, x) > std::log2(x) ? '+' : '-';
    return text;
  };
  EXPECT_THAT(ways(0), AllOf(HasSubstr("+-"), HasSubstr("-+")));
  EXPECT_EQ(ways(0), ways(0));
  EXPECT_NE(ways(0), ways(1));
}

TEST(Loose, DividesByAReciprocalThatCanOverflow) {
  EXPECT_TRUE(std::isnan(result_of(model_named("loose-denormals"), Op::Divide, 0, 1e-40)));
  EXPECT_EQ(result_of(model_named("strict"), Op::Divide, 0, 1e-40), 0);
}

TEST(Nan, PassesThroughMinOnlyOnAGpuAndNeverThroughSaturate) {
  for (const Model& model : choose_models("all")) {
    EXPECT_EQ(std::isnan(result_of(model, Op::Minimum, NAN, 1)), model.name != "strict");
    EXPECT_EQ(std::isnan(result_of(model, Op::Maximum, 1, NAN)), model.name != "strict");
    EXPECT_EQ(result_of(model, Op::Saturate, NAN), 0);
  }
}

TEST(Models, AreChosenByFamilyOrByName) {
  EXPECT_EQ(choose_models("loose").size(), 8);
  EXPECT_EQ(choose_models("PHONE").size(), 8);
  EXPECT_EQ(choose_models("phone_zero_flush").size(), 1);
  EXPECT_THAT(refusal([] { choose_models("lose"); }), HasSubstr("loose"));
  EXPECT_THAT(refusal([] { choose_models("fast-math"); }), HasSubstr("test-engines"));
}

}  // namespace
}  // namespace hexcone::tests
