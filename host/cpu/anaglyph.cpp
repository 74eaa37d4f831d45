#include "hexcone/cpu/anaglyph.hpp"

#include <cstring>
#include <future>
#include <stdexcept>
#include <thread>
#include <vector>

#include "cpu/dubois.hpp"
#include "cpu/fitted.hpp"
#include "cpu/parts.hpp"
#include "cpu/spans.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "cpu/anaglyph.cpp"
#include <hwy/foreach_target.h>

#include "cpu/pixels-inl.hpp"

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

using Pixels = Values<3>;

HWY_INLINE Floats dot(const Pixels& pixels, float x, float y, float z) {
  return hn::MulAdd(pixels[2], all(z), hn::MulAdd(pixels[1], all(y), pixels[0] * all(x)));
}

HWY_INLINE Floats decode(Floats code) {
  return code * hn::Max(horner(fitted::kCodeDecode, code), all(fitted::kCodeDecodeSlope[0]));
}

HWY_INLINE Pixels load_light(const uint8_t* from) {
  const Pixels codes = load_bytes<3>(from);
  return {decode(codes[0]), decode(codes[1]), decode(codes[2])};
}

// As hx_linear_to_srgb_fast. Adding 2^23 rounds, and leaves the code in the lowest byte.
HWY_INLINE Floats encode(Floats light) {
  const Floats square = horner(fitted::kCodeEncodeRoot, light);
#if HWY_ARCH_X86 && HWY_TARGET != HWY_SCALAR && HWY_TARGET != HWY_EMU128
  const Floats root = hn::ApproximateReciprocalSqrt(square);  // 12 bits here, but 8 elsewhere
#else
  const Floats root = all(1) / hn::Sqrt(square);
#endif
  const Floats slope = horner(fitted::kCodeEncode, hn::Min(root, all(1)));
  return hn::MulAdd(light, slope, all(kRounder));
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
  store_bytes<3>({encode(light[0]), encode(light[1]), encode(light[2])}, to);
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

  in_parts(result.size() / 3, options.threads, [&](std::size_t start, std::size_t end) {
    kernel(left.data() + 3 * start, right.data() + 3 * start, result.data() + 3 * start,
           3 * (end - start));
  });
}

}  // namespace hexcone::cpu
#endif
