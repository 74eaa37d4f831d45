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

constexpr Convert kDecodeSrgb = convert_srgb<decode_tabled<>, decode_one>;
constexpr Convert kEncodeSrgb = convert_srgb<encode_tabled, encode_one>;
constexpr Convert kDecodePq = convert_group<decode_pq>;
constexpr Convert kEncodePq = convert_group<encode_pq>;

template <Convert kConvert>
void curve_loop(float* const* planes, const std::uint32_t* which, std::size_t count) {
  const float* from = planes[which[0]];
  float* to = planes[which[1]];
  if (which[2] != kStreams) {
    for (std::size_t at = 0; at < count; at += kGroup) kConvert(from + at, to + at, false);
    return;
  }
  for (std::size_t at = 0; at < count; at += kGroup) {
    fetch_ahead<kGroup>(from + at);
    kConvert(from + at, to + at, true);
  }
}

#if HEXCONE_SEGMENTS
constexpr hn::RebindToUnsigned<FloatTag> kUnsigned;

// As an unsigned number, so that NaN and all that is under the range are over it.
template <const Spacing& kSpacing>
HWY_INLINE auto height_of(Floats x) {
  return hn::BitCast(kUnsigned, x) - hn::BitCast(kUnsigned, all(kSpacing.lowest));
}

template <Convert kGeneral, const Spacing& kSpacing, Floats (*kWithin)(Floats)>
HWY_NOINLINE void convert_with_outliers(const float* from, float* to) {
  const Values<4> x = load_group(from);
  kGeneral(from, to, false);
  HWY_UNROLL(4)
  for (std::size_t i = 0; i < 4; ++i) {
    float* own = to + i * kLanes;
    const auto is_outside = height_of<kSpacing>(x[i]) > height_of<kSpacing>(all(1));
    hn::StoreU(
        hn::IfThenElse(hn::RebindMask(kFloats, is_outside), hn::LoadU(kFloats, own), kWithin(x[i])),
        kFloats, own);
  }
}

// By `kWithin` where the segments reach, and elsewhere by `kGeneral`.
template <Convert kGeneral, const Spacing& kSpacing, Floats (*kWithin)(Floats)>
HWY_INLINE void convert_in_range(const float* from, float* to, bool streams) {
  const Values<4> x = load_group(from);
  const auto most = hn::Max(hn::Max(height_of<kSpacing>(x[0]), height_of<kSpacing>(x[1])),
                            hn::Max(height_of<kSpacing>(x[2]), height_of<kSpacing>(x[3])));
  if (HWY_UNLIKELY(!hn::AllFalse(kUnsigned, most > height_of<kSpacing>(all(1)))))
    return convert_with_outliers<kGeneral, kSpacing, kWithin>(from, to);
  convert_group<kWithin>(from, to, streams);
}

template <Convert kGeneral, const Spacing& kSpacing, const auto& kSegments>
constexpr Loop kBySegments =
    curve_loop<convert_in_range<kGeneral, kSpacing, by_segments<kSpacing, kSegments>>>;
#endif

constexpr std::array kCurves{index_of("srgb_to_linear"), index_of("linear_to_srgb"),
                             index_of("pq_to_linear"), index_of("linear_to_pq")};

#if HEXCONE_SEGMENTS == 32
constexpr std::array<Loop, 4> kExactLoops{
    kBySegments<kDecodeSrgb, kSrgbDecodeSpacing, fitted::kSrgbDecodeSegments>,
    kBySegments<kEncodeSrgb, kSrgbEncodeSpacing, fitted::kSrgbEncodeSegments>,
    kBySegments<kDecodePq, kPqDecodeSpacing, fitted::kPqDecodeSegments>,
    kBySegments<kEncodePq, kPqEncodeSpacing, fitted::kPqEncodeSegments>};
#else
constexpr std::array<Loop, 4> kExactLoops{curve_loop<kDecodeSrgb>, curve_loop<kEncodeSrgb>,
                                          curve_loop<kDecodePq>, curve_loop<kEncodePq>};
#endif

// With 32 segments the exact curves are as short as these.
#if HEXCONE_SEGMENTS == 8
constexpr std::array<Loop, 4> kRoughLoops{
    kBySegments<kDecodeSrgb, kRoughSrgbDecodeSpacing, fitted::kRoughSrgbDecodeSegments>,
    kBySegments<kEncodeSrgb, kRoughSrgbEncodeSpacing, fitted::kRoughSrgbEncodeSegments>,
    curve_loop<convert_in_range<kDecodePq, kRoughPqDecodeSpacing, decode_pq_roughly>>,
    curve_loop<convert_in_range<kEncodePq, kRoughPqEncodeSpacing, encode_pq_roughly>>};
#else
constexpr std::array<Loop, 4> kRoughLoops = kExactLoops;
#endif

}  // namespace

Loop tuned_loop(std::size_t function, bool is_rough) {
  for (std::size_t i = 0; i < kCurves.size(); ++i) {
    if (kCurves[i] == function) return (is_rough ? kRoughLoops : kExactLoops)[i];
  }
  return nullptr;
}

}  // namespace hexcone::cpu::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace hexcone::cpu {

HWY_EXPORT(tuned_loop);

Loop fastest_loop(std::size_t function, bool is_rough) {
  const Loop tuned = HWY_DYNAMIC_DISPATCH(tuned_loop)(function, is_rough);
  return tuned != nullptr ? tuned : generated_loop(function);
}

}  // namespace hexcone::cpu
#endif
