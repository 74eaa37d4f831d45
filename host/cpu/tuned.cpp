#include <bit>

#include "cpu/generated/functions.hpp"
#include "cpu/tables.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "cpu/tuned.cpp"
#include <hwy/foreach_target.h>

#include "cpu/curves-inl.hpp"

// The loops that take the place of generated ones. `./run bench-cpu` times each beside that.
HWY_BEFORE_NAMESPACE();
namespace hexcone::cpu::HWY_NAMESPACE {
namespace {

constexpr std::size_t kGroup = 4 * kLanes;
using Convert = void (*)(const float* from, float* to, bool streams);

HWY_INLINE Values<4> load_group(const float* from) {
  return {hn::LoadU(kFloats, from), hn::LoadU(kFloats, from + kLanes),
          hn::LoadU(kFloats, from + 2 * kLanes), hn::LoadU(kFloats, from + 3 * kLanes)};
}

template <Floats (*kCurve)(Floats)>
HWY_INLINE void convert_group(const float* from, float* to, bool streams) {
  const Values<4> x = load_group(from);
  HWY_UNROLL(4)
  for (std::size_t i = 0; i < 4; ++i) store_floats(kCurve(x[i]), to + i * kLanes, streams);
}

// Only the huge values are replaced, so that no result depends on its neighbours.
template <Floats (*kTabled)(Floats), double (*kExact)(double)>
HWY_NOINLINE void convert_with_huge(const float* from, float* to) {
  std::array<float, kGroup> inputs{};
  std::copy_n(from, kGroup, inputs.begin());
  convert_group<kTabled>(from, to, false);
  for (std::size_t i = 0; i < kGroup; ++i) {
    if (inputs[i] > kMostTabled) to[i] = static_cast<float>(kExact(inputs[i]));
  }
}

template <Floats (*kTabled)(Floats), double (*kExact)(double)>
HWY_INLINE void convert_srgb(const float* from, float* to, bool streams) {
  const Values<4> x = load_group(from);
  // As integers, since a NaN could hide a huge neighbour.
  const Ints most =
      hn::Max(hn::Max(bits_of(x[0]), bits_of(x[1])), hn::Max(bits_of(x[2]), bits_of(x[3])));
  if (HWY_UNLIKELY(!hn::AllFalse(kInts, most > bits_of(all(kMostTabled)))))
    return convert_with_huge<kTabled, kExact>(from, to);
  convert_group<kTabled>(from, to, streams);
}

// By segments where there are such and they reach, and elsewhere by `kGeneral`.
template <Convert kGeneral, const Spacing& kSpacing, const auto& kSegments>
void curve_loop(float* const* planes, const std::uint32_t* which, std::size_t count) {
  const float* from = planes[which[0]];
  float* to = planes[which[1]];
  const bool streams = which[2] == kStreams;
  for (std::size_t at = 0; at < count; at += kGroup) {
    if (streams) fetch_ahead<kGroup>(from + at);
#if HEXCONE_AVX512
    // As unsigned numbers, NaN and all that is under the range are over it.
    constexpr hn::RebindToUnsigned<FloatTag> kUnsigned;
    constexpr auto kLowest = std::bit_cast<std::uint32_t>(kSpacing.lowest);
    const auto range = hn::Set(kUnsigned, std::bit_cast<std::uint32_t>(1.0F) - kLowest);
    const Values<4> x = load_group(from + at);
    Values<4, hn::Vec<decltype(kUnsigned)>> heights{};
    HWY_UNROLL(4)
    for (std::size_t i = 0; i < 4; ++i)
      heights[i] = hn::BitCast(kUnsigned, x[i]) - hn::Set(kUnsigned, kLowest);
    const auto most = hn::Max(hn::Max(heights[0], heights[1]), hn::Max(heights[2], heights[3]));
    if (HWY_LIKELY(hn::AllFalse(kUnsigned, most > range))) {
      HWY_UNROLL(4)
      for (std::size_t i = 0; i < 4; ++i)
        store_floats(by_segments<kSpacing>(kSegments, x[i]), to + at + i * kLanes, streams);
      continue;
    }
    kGeneral(from + at, to + at, false);
    HWY_UNROLL(4)
    for (std::size_t i = 0; i < 4; ++i) {
      float* own = to + at + i * kLanes;
      hn::StoreU(hn::IfThenElse(hn::RebindMask(kFloats, heights[i] > range),
                                hn::LoadU(kFloats, own), by_segments<kSpacing>(kSegments, x[i])),
                 kFloats, own);
    }
#else
    kGeneral(from + at, to + at, streams);
#endif
  }
}

}  // namespace

Loop tuned_loop(std::size_t function) {
  switch (function) {
    case index_of("srgb_to_linear"):
      return curve_loop<convert_srgb<decode_tabled<>, decode_one>, kSrgbDecodeSpacing,
                        fitted::kSrgbDecodeSegments>;
    case index_of("linear_to_srgb"):
      return curve_loop<convert_srgb<encode_tabled, encode_one>, kSrgbEncodeSpacing,
                        fitted::kSrgbEncodeSegments>;
    case index_of("pq_to_linear"):
      return curve_loop<convert_group<decode_pq>, kPqDecodeSpacing, fitted::kPqDecodeSegments>;
    case index_of("linear_to_pq"):
      return curve_loop<convert_group<encode_pq>, kPqEncodeSpacing, fitted::kPqEncodeSegments>;
    default:
      return nullptr;
  }
}

}  // namespace hexcone::cpu::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace hexcone::cpu {

HWY_EXPORT(tuned_loop);

Loop fastest_loop(std::size_t function) {
  const Loop tuned = HWY_DYNAMIC_DISPATCH(tuned_loop)(function);
  return tuned != nullptr ? tuned : generated_loop(function);
}

}  // namespace hexcone::cpu
#endif
