// The shaders' built-in functions on one vector, at least as exact as a GPU must be. Highway
// includes this once for each instruction set.
#if defined(HEXCONE_CPU_MATHS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef HEXCONE_CPU_MATHS_INL
#undef HEXCONE_CPU_MATHS_INL
#else
#define HEXCONE_CPU_MATHS_INL
#endif

#include <cmath>
#include <numbers>

#include "cpu/fitted.hpp"
#include "cpu/vectors-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace hexcone::cpu::HWY_NAMESPACE {

// The entry for the low four bits of each index.
HWY_INLINE Floats look_up(const std::array<float, 16>& table, Ints index) {
#if HEXCONE_AVX512
  return Floats{_mm512_permutexvar_ps(index.raw, _mm512_loadu_ps(table.data()))};
#elif HWY_TARGET == HWY_AVX2
  return Floats{_mm256_blendv_ps(_mm256_permutevar8x32_ps(_mm256_loadu_ps(table.data()), index.raw),
                                 _mm256_permutevar8x32_ps(_mm256_loadu_ps(&table[8]), index.raw),
                                 _mm256_castsi256_ps(_mm256_slli_epi32(index.raw, 28)))};
#else
  return hn::GatherIndex(kFloats, table.data(), index & all_ints(15));
#endif
}

// In [1, 2).
HWY_INLINE Floats mantissa(Floats x) { return hn::OrAnd(all(1), x, floats_of(all_ints(0x7FFFFF))); }

// |x| to a constant power: a polynomial of the mantissa, times a factor for each half of the
// exponent's bits. It is 0 under 2^-111, and infinite from 2^113.
template <std::size_t kTerms>
HWY_INLINE Floats power(Floats x, const std::array<float, kTerms>& polynomial,
                        const std::array<float, 16>& low, const std::array<float, 16>& high) {
  const Floats u = mantissa(x) - all(1);
  const Floats scale =
      look_up(low, hn::ShiftRight<23>(bits_of(x))) * look_up(high, hn::ShiftRight<27>(bits_of(x)));
  return hn::MulAdd(horner(polynomial, u), u, all(1)) * scale;
}

// Of a number above 0. For 0 it is -127.
HWY_INLINE Floats log2(Floats x) {
  constexpr std::int32_t kBitsOfRootOfHalf = 0x3F3504F3;
  const Ints exponent = hn::ShiftRight<23>(bits_of(x) - all_ints(kBitsOfRootOfHalf));
  const Floats u = floats_of(bits_of(x) - hn::ShiftLeft<23>(exponent)) - all(1);
  return hn::MulAdd(horner(fitted::kLog2, u), u, hn::ConvertTo(kFloats, exponent));
}

HWY_INLINE Floats exp2(Floats x) {
  const Floats held = hn::Min(hn::Max(x, all(-127)), all(128));
  // The low bits of the sum are the exponent of the nearest power of two.
  constexpr float kBiased = 1.5F * kRounder + 127;
  const Floats sum = held + all(kBiased);
  const Floats u = held - (sum - all(kBiased));
  return hn::MulAdd(horner(fitted::kExp2, u), u, all(1)) *
         floats_of(hn::ShiftLeft<23>(bits_of(sum)));
}

HWY_INLINE Floats power(Floats x, Floats y) {
  return hn::IfThenElseZero(x > all(0), exp2(y * log2(x)));
}

HWY_INLINE Floats inverse_sqrt(Floats x) { return all(1) / hn::Sqrt(x); }

HWY_INLINE Floats cosine_of_turns(Floats turns) {
  const Floats u = all(0.25F) - hn::Abs(turns - hn::Round(turns));
  return u * horner(fitted::kSine, u * u);
}

inline constexpr float kTurnsInRadian = 0.5F * std::numbers::inv_pi_v<float>;

HWY_INLINE Floats cosine(Floats x) { return cosine_of_turns(x * all(kTurnsInRadian)); }
HWY_INLINE Floats sine(Floats x) {
  return cosine_of_turns(hn::MulAdd(x, all(kTurnsInRadian), all(-0.25F)));
}

// Lane by lane, since the library's shaders have a series of their own.
HWY_INLINE Floats arc_tangent(Floats y, Floats x) {
  std::array<float, 2 * kLanes> lanes{};
  hn::StoreU(y, kFloats, lanes.data());
  hn::StoreU(x, kFloats, lanes.data() + kLanes);
  for (std::size_t i = 0; i < kLanes; ++i) lanes[i] = std::atan2(lanes[i], lanes[kLanes + i]);
  return hn::LoadU(kFloats, lanes.data());
}

}  // namespace hexcone::cpu::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
