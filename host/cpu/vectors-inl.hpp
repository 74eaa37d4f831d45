// What every kernel uses. Highway includes this once for each instruction set.
#if defined(HEXCONE_CPU_VECTORS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef HEXCONE_CPU_VECTORS_INL
#undef HEXCONE_CPU_VECTORS_INL
#else
#define HEXCONE_CPU_VECTORS_INL
#endif

#include <hwy/cache_control.h>
#include <hwy/highway.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <limits>
#include <span>

#include "cpu/function.hpp"

// Where Highway would take more instructions, x86's own are used.
#undef HEXCONE_AVX512
#undef HEXCONE_X86
#define HEXCONE_AVX512 (HWY_ARCH_X86 && HWY_TARGET <= HWY_AVX3)
#define HEXCONE_X86 (HWY_ARCH_X86 && HWY_TARGET <= HWY_SSSE3)

HWY_BEFORE_NAMESPACE();
namespace hexcone::cpu::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

using FloatTag = hn::ScalableTag<float>;
using IntTag = hn::RebindToSigned<FloatTag>;
using Floats = hn::Vec<FloatTag>;
using Ints = hn::Vec<IntTag>;
inline constexpr FloatTag kFloats;
inline constexpr IntTag kInts;
inline constexpr std::size_t kLanes = hn::MaxLanes(FloatTag());

using Mask = hn::Mask<FloatTag>;
inline constexpr float kInfinity = std::numeric_limits<float>::infinity();

// Some channels of kLanes pixels. A std::array would drop the vectors' attributes.
template <std::size_t kCount, typename Vector = Floats>
struct Values {
  Vector each[kCount];  // NOLINT(modernize-avoid-c-arrays)

  HWY_INLINE Vector& operator[](std::size_t i) { return each[i]; }
  HWY_INLINE const Vector& operator[](std::size_t i) const { return each[i]; }
};

HWY_INLINE Floats all(float value) { return hn::Set(kFloats, value); }
HWY_INLINE Ints all_ints(std::int32_t value) { return hn::Set(kInts, value); }

HWY_INLINE Ints bits_of(Floats x) { return hn::BitCast(kInts, x); }
HWY_INLINE Floats floats_of(Ints bits) { return hn::BitCast(kFloats, bits); }

// The function of each lane's index.
template <typename Function>
constexpr std::array<std::int32_t, kLanes> lanes_of(Function function) {
  std::array<std::int32_t, kLanes> lanes{};
  for (std::size_t i = 0; i < kLanes; ++i) lanes[i] = static_cast<std::int32_t>(function(i));
  return lanes;
}

// With NaN as `least`.
HWY_INLINE Floats at_least(Floats x, float least) {
#if HEXCONE_X86
  return hn::Max(x, all(least));  // x86 gives the second operand for NaN
#else
  return hn::IfThenElse(x > all(least), x, all(least));
#endif
}

HWY_INLINE Floats saturate(Floats x) { return hn::Min(at_least(x, 0), all(1)); }

// Adding this rounds to a whole number, and leaves that in the low bits.
inline constexpr float kRounder = 0x1p23F;

HWY_INLINE Floats rounded_code(Floats unit, float full_scale) {
  return hn::MulAdd(unit, all(full_scale), all(kRounder));
}

template <typename Code>
HWY_INLINE auto low_bits(Floats rounded) {
  return hn::TruncateTo(hn::Rebind<Code, IntTag>(),
                        hn::BitCast(hn::RebindToUnsigned<IntTag>(), rounded));
}

// The highest power comes first.
template <std::size_t kCount>
HWY_INLINE Floats horner(const std::array<float, kCount>& coefficients, Floats x) {
  Floats sum = all(coefficients[0]);
  HWY_UNROLL(16)
  for (std::size_t i = 1; i < kCount; ++i) sum = hn::MulAdd(sum, x, all(coefficients[i]));
  return sum;
}

// A streaming store skips the cache, and so saves reading what it is about to replace.
template <bool kStream>
HWY_INLINE void store_floats(Floats values, float* to) {
  if constexpr (kStream) {
    hn::Stream(values, kFloats, to);
  } else {
    hn::StoreU(values, kFloats, to);
  }
}

HWY_INLINE void store_floats(Floats values, float* to, bool streams) {
  if (streams) return store_floats<true>(values, to);
  store_floats<false>(values, to);
}

// Of that many floats, a little further on. An address beyond the picture does no harm.
template <std::size_t kCount>
HWY_INLINE void fetch_ahead(const float* from) {
  for (std::size_t i = 0; i < kCount; i += 16) {
    // NOLINTNEXTLINE(performance-no-int-to-ptr): a pointer may not leave its array
    hwy::Prefetch(reinterpret_cast<const char*>(reinterpret_cast<std::uintptr_t>(from + i) + 2048));
  }
}

// Some planes of a tile. A copy of the pointers, since any store of a vector could change those.
template <std::size_t kCount>
class Planes {
 public:
  HWY_INLINE Planes(float* const* planes, const std::uint32_t* which) {
    HWY_UNROLL(16)
    for (std::size_t i = 0; i < kCount; ++i) own_[i] = planes[which[i]];
  }

  HWY_INLINE Values<kCount> load(std::size_t at) const {
    Values<kCount> values{};
    HWY_UNROLL(16)
    for (std::size_t i = 0; i < kCount; ++i) values[i] = hn::LoadU(kFloats, own_[i] + at);
    return values;
  }

  HWY_INLINE void store(const Values<kCount>& values, std::size_t at) const {
    HWY_UNROLL(16)
    for (std::size_t i = 0; i < kCount; ++i) hn::StoreU(values[i], kFloats, own_[i] + at);
  }

 private:
  float* own_[kCount];  // NOLINT(modernize-avoid-c-arrays)
};

template <std::size_t kOutputs, std::size_t kInputs>
constexpr std::array<std::size_t, 2> sizes_of(
    Values<kOutputs> (* /*kernel*/)(const Values<kInputs>&)) {
  return {kInputs, kOutputs};
}

// The Loop of a function from Values to Values.
template <auto kKernel>
void loop_over(float* const* planes, const std::uint32_t* which, std::size_t count) {
  constexpr std::array kSizes = sizes_of(kKernel);
  const Planes<kSizes[0]> from(planes, which);
  const Planes<kSizes[1]> to(planes, which + kSizes[0]);
  for (std::size_t at = 0; at < count; at += kLanes) to.store(kKernel(from.load(at)), at);
}

}  // namespace hexcone::cpu::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
