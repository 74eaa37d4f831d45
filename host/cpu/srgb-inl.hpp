// The sRGB curve on one vector. Highway includes this once for each instruction set.
#if defined(HEXCONE_CPU_SRGB_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef HEXCONE_CPU_SRGB_INL
#undef HEXCONE_CPU_SRGB_INL
#else
#define HEXCONE_CPU_SRGB_INL
#endif

#include "cpu/fitted.hpp"
#include "cpu/maths-inl.hpp"
#include "cpu/tables.hpp"

HWY_BEFORE_NAMESPACE();
namespace hexcone::cpu::HWY_NAMESPACE {

HWY_INLINE Floats by_exponent(const std::array<float, 16>& table, Floats x) {
  return look_up(table, hn::ShiftRight<23>(bits_of(x)));
}

template <std::size_t kTerms>
HWY_INLINE Floats mantissa_power(const std::array<float, kTerms>& polynomial, Floats x) {
  const Floats u = mantissa(x) - all(1);
  return hn::MulAdd(horner(polynomial, u), u, all(1));
}

// The tables of exponents cover this much of each curve.
inline constexpr float kMostTabled = 127;

// Takes x in units of 1 / kFullScale. The offset is worked from the rounded scale, so white is 1.
template <int kFullScale = 1>
HWY_INLINE Floats decode_tabled(Floats x) {
  constexpr auto kScale = static_cast<float>(1 / (1.055 * kFullScale));
  const Floats base = hn::MulAdd(x, all(kScale), all(1 - kScale * kFullScale));
  return hn::IfThenElse(
      x > all(0.04045F * kFullScale),
      mantissa_power(fitted::kDecodeMantissa, base) * by_exponent(fitted::kDecodeExponents, base),
      x * all(static_cast<float>(1 / (12.92 * kFullScale))));
}

HWY_INLINE Floats encode_tabled(Floats x) {
  const Floats curved = hn::MulAdd(mantissa_power(fitted::kEncodeMantissa, x),
                                   by_exponent(fitted::kEncodeExponents, x), all(1 - 1.055F));
  return hn::IfThenElse(x > all(0.0031308F), curved, x * all(12.92F));
}

// Only the huge lanes are replaced, so that no value's result depends on its neighbours.
HWY_NOINLINE inline void mend_huge(const float* inputs, float* results, double (*curve)(double)) {
  for (std::size_t i = 0; i < kLanes; ++i) {
    if (inputs[i] > kMostTabled) results[i] = static_cast<float>(curve(inputs[i]));
  }
}

HWY_INLINE Floats with_huge_lanes(Floats x, Floats tabled, double (*curve)(double)) {
  if (HWY_LIKELY(hn::AllFalse(kFloats, x > all(kMostTabled)))) return tabled;
  std::array<float, kLanes> inputs{};
  std::array<float, kLanes> results{};
  hn::StoreU(x, kFloats, inputs.data());
  hn::StoreU(tabled, kFloats, results.data());
  mend_huge(inputs.data(), results.data(), curve);
  return hn::LoadU(kFloats, results.data());
}

HWY_INLINE Floats decode(Floats x) { return with_huge_lanes(x, decode_tabled(x), decode_one); }
HWY_INLINE Floats encode(Floats x) { return with_huge_lanes(x, encode_tabled(x), encode_one); }

}  // namespace hexcone::cpu::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
