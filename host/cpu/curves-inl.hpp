// The curves that are tuned by hand, on one vector. Highway includes this once for each instruction
// set.
#if defined(HEXCONE_CPU_CURVES_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef HEXCONE_CPU_CURVES_INL
#undef HEXCONE_CPU_CURVES_INL
#else
#define HEXCONE_CPU_CURVES_INL
#endif

#include "cpu/maths-inl.hpp"
#include "cpu/spacings.hpp"

// How many floats one instruction looks up.
#undef HEXCONE_SEGMENTS
#define HEXCONE_SEGMENTS (HEXCONE_AVX512 ? 32 : HWY_TARGET == HWY_AVX2 ? 8 : 0)

HWY_BEFORE_NAMESPACE();
namespace hexcone::cpu::HWY_NAMESPACE {

// sRGB's curves need only one table of exponents, which covers this much.
inline constexpr float kMostTabled = 127;

template <std::size_t kTerms>
HWY_INLINE Floats mantissa_power(const std::array<float, kTerms>& polynomial, Floats x) {
  const Floats u = mantissa(x) - all(1);
  return hn::MulAdd(horner(polynomial, u), u, all(1));
}

HWY_INLINE Floats by_exponent(const std::array<float, 16>& table, Floats x) {
  return look_up(table, hn::ShiftRight<23>(bits_of(x)));
}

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

// The even and the odd powers side by side, which halves the wait for a long polynomial.
template <std::size_t kCount>
HWY_INLINE Floats split_horner(const std::array<float, kCount>& coefficients, Floats x) {
  const Floats square = x * x;
  Values<2> sums{all(coefficients[0]), all(coefficients[1])};
  HWY_UNROLL(16)
  for (std::size_t i = 2; i < kCount; ++i)
    sums[i % 2] = hn::MulAdd(sums[i % 2], square, all(coefficients[i]));
  return hn::MulAdd(sums[kCount % 2], x, sums[1 - kCount % 2]);
}

// PQ is two powers and a division. These are polynomials of what makes it smooth.
HWY_INLINE Floats encode_pq(Floats light) {
  const Floats x = hn::Min(at_least(light, fitted::kPqLeast[0]), all(1));
  const Floats u = mantissa(x) - all(1);
  const Floats exponent = hn::ConvertTo(kFloats, hn::ShiftRight<23>(bits_of(x)) - all_ints(127));
  const Floats stops = hn::MulAdd(horner(fitted::kRoughLog2, u), u, exponent);
  const Floats root = hn::MulAdd(split_horner(fitted::kPqEncode, stops), stops, all(1));
  return root * root;
}

HWY_INLINE Floats decode_pq(Floats signal) {
  const Floats x = saturate(signal);
  const Floats s = hn::Sqrt(x);
  const Floats factor =
      hn::MulAdd(split_horner(fitted::kPqDecode, s - all(0.5F)), s - all(1), all(1));
  const Floats root = factor * factor * x;
  return root * root;
}

#if HEXCONE_SEGMENTS
template <const Spacing& kSpacing>
HWY_INLINE Floats place_of(Floats x) {
  static_assert(kSpacing.segments == HEXCONE_SEGMENTS);
  if constexpr (kSpacing.scale != 1) x = hn::MulAdd(x, all(kSpacing.scale), all(kSpacing.offset));
  if constexpr (kSpacing.least > kSpacing.offset) x = hn::Max(x, all(kSpacing.least));
  return x;
}

// The polynomial of that place's segment, at u.
template <const Spacing& kSpacing, std::size_t kCount>
HWY_INLINE Floats in_segment(const std::array<float, kCount>& coefficients, Floats place,
                             Floats u) {
  const Ints segment = hn::ShiftRight<kSpacing.shift>(bits_of(place));
  Floats sum = u;
  HWY_UNROLL(8)
  for (std::size_t at = 0; at < kCount; at += kSpacing.segments) {
#if HEXCONE_AVX512
    const Floats term{_mm512_permutex2var_ps(_mm512_loadu_ps(&coefficients[at]), segment.raw,
                                             _mm512_loadu_ps(&coefficients[at + 16]))};
#else
    const Floats term{_mm256_permutevar8x32_ps(_mm256_loadu_ps(&coefficients[at]), segment.raw)};
#endif
    sum = at == 0 ? term : hn::MulAdd(sum, u, term);
  }
  return sum;
}

// The curve at x, which must be within the spacing's range.
template <const Spacing& kSpacing, const auto& kCoefficients>
HWY_INLINE Floats by_segments(Floats x) {
  return in_segment<kSpacing>(kCoefficients, place_of<kSpacing>(x), x);
}
#endif

#if HEXCONE_SEGMENTS == 8
HWY_INLINE Floats decode_pq_roughly(Floats signal) {
  const Floats root = by_segments<kRoughPqDecodeSpacing, fitted::kRoughPqDecodeSegments>(signal);
  return root * root;
}

HWY_INLINE Floats encode_pq_roughly(Floats light) {
  const Floats place = place_of<kRoughPqEncodeSpacing>(light);
  // A float's bits are nearly its logarithm, and the mantissa tells what they lack.
  const Floats m = mantissa(place);
  const Floats stops =
      hn::MulAdd(horner(fitted::kLog2OfBits, m), m, hn::ConvertTo(kFloats, bits_of(place)));
  return in_segment<kRoughPqEncodeSpacing>(fitted::kRoughPqEncodeSegments, place, stops);
}
#endif

}  // namespace hexcone::cpu::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
