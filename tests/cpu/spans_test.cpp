#include "base/random.hpp"
#include "cpu/instruction_sets.hpp"
#include "cpu/model_list.hpp"
#include "helpers/expect.hpp"
#include "hexcone/cpu.hpp"

namespace hexcone::tests {
namespace {

using std::uint16_t;
using std::uint8_t;

template <typename In, typename Out>
using Conversion = void (*)(std::span<const In>, std::span<Out>);

template <typename Value>
std::vector<Value> random_values(std::size_t count) {
  Random random(1);
  std::vector<Value> values(count);
  for (Value& value : values) {
    value =
        static_cast<Value>(std::is_integral_v<Value>
                               ? static_cast<double>(random.below(1U << (8 * sizeof(Value) % 32)))
                               : random.fraction());
  }
  return values;
}

// A piece of the input, wherever it lies, gives that piece of the whole result and writes no more.
template <typename In, typename Out>
void expect_any_piece(Conversion<In, Out> convert, std::size_t channels, std::size_t pixels,
                      std::size_t shift) {
  constexpr Out kUntouched = 77;
  const std::size_t size = channels * pixels;
  const std::vector<In> input = random_values<In>(size + channels * 200);
  std::vector<Out> whole(input.size());
  for (std::size_t i = 0; i < input.size(); i += channels * 100) {
    const std::size_t count = std::min(channels * 100, input.size() - i);
    convert(std::span(input).subspan(i, count), std::span(whole).subspan(i, count));
  }
  // The piece has an allocation of its own, so a sanitiser sees any read beyond it.
  const auto first = static_cast<std::ptrdiff_t>(channels * shift);
  std::vector<In> piece(input.begin() + first,
                        input.begin() + first + static_cast<std::ptrdiff_t>(size));
  std::vector<Out> expected(shift + size + 64, kUntouched);
  std::vector<Out> output = expected;
  std::copy_n(whole.begin() + first, size, &expected[shift]);
  convert(piece, std::span(output).subspan(shift, size));
  ASSERT_TRUE(output == expected) << pixels << " pixels at " << shift;
  if constexpr (std::is_same_v<In, Out>) {
    convert(piece, piece);
    ASSERT_TRUE(std::equal(piece.begin(), piece.end(), &expected[shift])) << "in place";
  }
}

template <typename In, typename Out>
void expect_any_length(Conversion<In, Out> convert, std::size_t channels = 1) {
  for (std::size_t pixels = 0; pixels <= 130; ++pixels) {
    expect_any_piece(convert, channels, pixels, pixels % 17);
  }
}

void anaglyph_of_itself(std::span<const uint8_t> eye, std::span<uint8_t> result) {
  cpu::anaglyph(eye, eye, result, {.threads = 3});
}

class Spans : public InstructionSetTest {};

TEST_P(Spans, AnyLengthAlignmentOrInPlace) {
  expect_any_length<float, float>(cpu::srgb_to_linear);
  expect_any_length<uint8_t, float>(cpu::srgb_to_linear);
  expect_any_length<uint16_t, float>(cpu::srgb_to_linear);
  expect_any_length<uint16_t, uint16_t>(cpu::srgb_to_linear);
  expect_any_length<float, float>(cpu::linear_to_srgb);
  expect_any_length<float, uint8_t>(cpu::linear_to_srgb);
  expect_any_length<float, uint16_t>(cpu::linear_to_srgb);
  expect_any_length<uint16_t, uint16_t>(cpu::linear_to_srgb);
  for (const auto& [name, convert] : kModels) expect_any_length(convert, 3);
  expect_any_length(anaglyph_of_itself, 3);
}

TEST_P(Spans, LargeEnoughToStreamOrSplit) {
  for (const std::size_t shift : {0UL, 5UL}) {
    expect_any_piece<float, float>(cpu::linear_to_srgb, 1, 2200003, shift);
    expect_any_piece<uint16_t, float>(cpu::srgb_to_linear, 1, 2200003, shift);
    expect_any_piece(cpu::rgb_to_hsv, 3, 720001, shift);
    expect_any_piece(anaglyph_of_itself, 3, 200003, shift);
  }
}

INSTANTIATE_TEST_SUITE_P(On, Spans, every_instruction_set(), instruction_set_name);

TEST(BadSpans, AreRefusedUntouched) {
  std::vector<float> six(6, 0.5F);
  std::vector<uint8_t> bytes(9);
  const std::span all(six);
  const auto message = [](const auto& call) { return refusal<std::invalid_argument>(call); };
  EXPECT_EQ(message([&] { cpu::srgb_to_linear(bytes, six); }),
            "hexcone::cpu::srgb_to_linear: an input has 9 values, but the output has 6");
  EXPECT_THAT(message([&] { cpu::rgb_to_hsv(all.first(4), all.first(4)); }),
              HasSubstr("not whole pixels"));
  EXPECT_THAT(message([&] { cpu::linear_to_srgb(all.first(4), all.last(4)); }),
              HasSubstr("overlaps"));
  EXPECT_THAT(message([&] { cpu::anaglyph(bytes, std::span(bytes).first(6), bytes); }),
              HasSubstr("6 values"));
  EXPECT_THAT(six, testing::Each(0.5F));
}

}  // namespace
}  // namespace hexcone::tests
