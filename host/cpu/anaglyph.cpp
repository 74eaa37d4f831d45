#include "hexcone/cpu/anaglyph.hpp"

#include <cstring>
#include <future>
#include <stdexcept>
#include <thread>
#include <vector>

#include "cpu/dubois.hpp"
#include "cpu/fitted.hpp"
#include "cpu/spans.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "cpu/anaglyph.cpp"
#include <hwy/foreach_target.h>

#include "cpu/vectors-inl.hpp"

// Short polynomials beat table look-ups here, so this has no tables at all. Decoding is off by
// 1.1e-4, a row's weights add up to at most 1.73, and the curve's steepest slope is 3295 codes:
// that is 0.63 code. Encoding adds 0.18, so the rounded result is never off by more than 1.
HWY_BEFORE_NAMESPACE();
namespace hexcone::cpu::HWY_NAMESPACE {
namespace {

using std::uint8_t;

// A step converts three bytes for each lane, but may read four.
constexpr std::size_t kStep = 3 * kLanes;
constexpr std::size_t kReach = 4 * kLanes;

#if HWY_TARGET == HWY_SCALAR

HWY_INLINE Pixels load_bytes(const uint8_t* from) {
  return {all(from[0]), all(from[1]), all(from[2])};
}

HWY_INLINE void store_bytes(Ints red, Ints green, Ints blue, uint8_t* to) {
  for (const Ints code : {red, green, blue}) *to++ = static_cast<uint8_t>(hn::GetLane(code));
}

#else

// Bytes can only move within 16, so each four pixels first move to a block of their own.
constexpr std::array<std::int32_t, 16> kToBlocks{0, 1, 2, 0, 3, 4, 5, 0, 6, 7, 8, 0, 9, 10, 11, 0};
constexpr std::array<std::int32_t, 16> kFromBlocks{0,  1,  2,  4,  5, 6, 8, 9,
                                                   10, 12, 13, 14, 0, 0, 0, 0};
constexpr hn::Repartition<uint8_t, IntTag> kBytes;

HWY_INLINE Ints reorder(Ints words, const std::array<std::int32_t, 16>& order) {
  if constexpr (kLanes == 4) return words;
  // Lanes that are not used must still be given an index that exists.
  const Ints indices = hn::And(hn::LoadU(kInts, order.data()), hn::Set(kInts, kLanes - 1));
  return hn::TableLookupLanes(words, hn::IndicesFromVec(kInts, indices));
}

// Byte i * kTo + kToStart of each block from byte i * kFrom + kFromStart, and zeros between.
template <std::size_t kFrom, std::size_t kFromStart, std::size_t kTo, std::size_t kToStart>
HWY_INLINE Ints move_bytes(Ints blocks) {
  alignas(16) static constexpr std::array<uint8_t, 16> kOrder = [] {
    std::array<uint8_t, 16> order{};
    order.fill(0x80);
    for (std::size_t i = 0; i < 4; ++i)
      order[i * kTo + kToStart] = static_cast<uint8_t>(i * kFrom + kFromStart);
    return order;
  }();
  return hn::BitCast(kInts, hn::TableLookupBytesOr0(hn::BitCast(kBytes, blocks),
                                                    hn::LoadDup128(kBytes, kOrder.data())));
}

HWY_INLINE Pixels load_bytes(const uint8_t* from) {
  const Ints blocks = reorder(hn::BitCast(kInts, hn::LoadU(kBytes, from)), kToBlocks);
  return {hn::ConvertTo(kFloats, move_bytes<3, 0, 4, 0>(blocks)),
          hn::ConvertTo(kFloats, move_bytes<3, 1, 4, 0>(blocks)),
          hn::ConvertTo(kFloats, move_bytes<3, 2, 4, 0>(blocks))};
}

HWY_INLINE void store_bytes(Ints red, Ints green, Ints blue, uint8_t* to) {
  const Ints blocks = hn::Or3(move_bytes<4, 0, 3, 0>(red), move_bytes<4, 0, 3, 1>(green),
                              move_bytes<4, 0, 3, 2>(blue));
  alignas(sizeof(Ints)) std::array<std::int32_t, kLanes> words{};
  hn::Store(reorder(blocks, kFromBlocks), kInts, words.data());
  std::memcpy(to, words.data(), kStep);
}

#endif

HWY_INLINE Floats decode(Floats code) {
  return code * hn::Max(horner(fitted::kCodeDecode, code), all(fitted::kCodeDecodeSlope[0]));
}

HWY_INLINE Pixels load_light(const uint8_t* from) {
  const Pixels codes = load_bytes(from);
  return {decode(codes.x), decode(codes.y), decode(codes.z)};
}

// As hx_linear_to_srgb_fast. Adding 2^23 rounds, and leaves the code in the lowest byte.
HWY_INLINE Ints encode(Floats light) {
  const Floats square = horner(fitted::kCodeEncodeRoot, light);
#if HWY_ARCH_X86 && HWY_TARGET != HWY_SCALAR && HWY_TARGET != HWY_EMU128
  const Floats root = hn::ApproximateReciprocalSqrt(square);  // 12 bits here, but 8 elsewhere
#else
  const Floats root = all(1) / hn::Sqrt(square);
#endif
  const Floats slope = horner(fitted::kCodeEncode, hn::Min(root, all(1)));
  return hn::BitCast(kInts, hn::MulAdd(light, slope, all(0x1p23F)));
}

// Light is never negative, so the weights' signs tell which clamps and which eyes do nothing.
template <bool kNeutral, Row kRow>
HWY_INLINE Floats channel(const Pixels& left, const Pixels& right) {
  constexpr bool kLeftShows = std::max({kRow[0], kRow[1], kRow[2]}) > 0;
  constexpr bool kRightShows = std::max({kRow[3], kRow[4], kRow[5]}) > 0;
  Floats from_left = dot(left, kRow[0], kRow[1], kRow[2]);
  Floats from_right = dot(right, kRow[3], kRow[4], kRow[5]);
  if constexpr (kNeutral) return saturate(from_left + from_right);
  if constexpr (std::min({kRow[0], kRow[1], kRow[2]}) < 0) from_left = hn::Max(from_left, all(0));
  if constexpr (std::min({kRow[3], kRow[4], kRow[5]}) < 0) from_right = hn::Max(from_right, all(0));
  if constexpr (!kLeftShows) return hn::Min(from_right, all(1));
  return hn::Min(kRightShows ? from_left + from_right : from_left, all(1));
}

template <bool kNeutral, std::size_t kGlasses>
HWY_INLINE Pixels blend(const uint8_t* left, const uint8_t* right) {
  const Pixels left_light = load_light(left);
  const Pixels right_light = load_light(right);
  return {channel<kNeutral, kDubois[kGlasses][0]>(left_light, right_light),
          channel<kNeutral, kDubois[kGlasses][1]>(left_light, right_light),
          channel<kNeutral, kDubois[kGlasses][2]>(left_light, right_light)};
}

HWY_INLINE void store_light(const Pixels& light, uint8_t* to) {
  store_bytes(encode(light.x), encode(light.y), encode(light.z), to);
}

template <bool kNeutral, std::size_t kGlasses>
void blend_all(const uint8_t* left, const uint8_t* right, uint8_t* result, std::size_t size) {
  constexpr std::size_t kAhead = 1024;
  std::size_t done = 0;
  if (size >= kReach) {
    // Each step's long chain of encoding runs beside the next step's decoding.
    Pixels light = blend<kNeutral, kGlasses>(left, right);
    for (done = kStep; done + kReach <= size; done += kStep) {
      hwy::Prefetch(left + std::min(done + kAhead, size));
      hwy::Prefetch(right + std::min(done + kAhead, size));
      const Pixels next = blend<kNeutral, kGlasses>(left + done, right + done);
      store_light(light, result + done - kStep);
      light = next;
    }
    store_light(light, result + done - kStep);
  }
  for (; done < size; done += kStep) {
    const std::size_t count = std::min(kStep, size - done);
    std::array<std::array<uint8_t, kReach>, 2> padded{};
    std::copy_n(left + done, count, padded[0].begin());
    std::copy_n(right + done, count, padded[1].begin());
    store_light(blend<kNeutral, kGlasses>(padded[0].data(), padded[1].data()), padded[0].data());
    std::copy_n(padded[0].begin(), count, result + done);
  }
}

}  // namespace

auto anaglyph_kernel(std::size_t glasses, bool neutral) -> decltype(&blend_all<false, 0>) {
  constexpr std::array kClamped{blend_all<false, 0>, blend_all<false, 1>, blend_all<false, 2>};
  constexpr std::array kNeutral{blend_all<true, 0>, blend_all<true, 1>, blend_all<true, 2>};
  return neutral ? kNeutral[glasses] : kClamped[glasses];
}

}  // namespace hexcone::cpu::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace hexcone::cpu {

HWY_EXPORT(anaglyph_kernel);

void anaglyph(std::span<const std::uint8_t> left, std::span<const std::uint8_t> right,
              std::span<std::uint8_t> result, const AnaglyphOptions& options) {
  check_spans("anaglyph", left, result, 3);
  check_spans("anaglyph", right, result, 3);
  const auto glasses = static_cast<std::size_t>(options.glasses);
  if (glasses > 2) throw std::invalid_argument("hexcone::cpu::anaglyph: there are no such glasses");
  const auto kernel = HWY_DYNAMIC_DISPATCH(anaglyph_kernel)(glasses, options.neutral);

  // Fewer pixels take less time than a thread takes to start.
  constexpr std::size_t kLeastPixels = 65536;
  const std::size_t pixels = result.size() / 3;
  const std::size_t wanted =
      options.threads == 0 ? std::thread::hardware_concurrency() : options.threads;
  const std::size_t parts = std::max<std::size_t>(1, std::min(wanted, pixels / kLeastPixels));
  const auto run_part = [&](std::size_t part) {
    const std::size_t start = 3 * (pixels * part / parts);
    const std::size_t end = 3 * (pixels * (part + 1) / parts);
    kernel(left.data() + start, right.data() + start, result.data() + start, end - start);
  };
  // Each waits for its thread as it is destroyed.
  std::vector<std::future<void>> helpers;
  for (std::size_t part = 1; part < parts; ++part)
    helpers.push_back(std::async(std::launch::async, run_part, part));
  run_part(0);
}

}  // namespace hexcone::cpu
#endif
