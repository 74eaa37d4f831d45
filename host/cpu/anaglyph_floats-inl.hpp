// The anaglyph in floats. Only anaglyph.cpp includes this, once for each instruction set.
//
// Short polynomials beat table look-ups here, so this has no tables at all. Decoding is off by
// 1.1e-4, a row's weights add up to at most 1.73, and the curve's steepest slope is 3295 codes:
// that is 0.63 code. Encoding adds 0.18, so the rounded result is never off by more than 1.
HWY_BEFORE_NAMESPACE();
namespace hexcone::cpu::HWY_NAMESPACE::floats {

inline constexpr std::size_t kStep = 3 * kLanes;
using Light = Values<3>;

HWY_INLINE Floats dot(const Light& pixels, float x, float y, float z) {
  return hn::MulAdd(pixels[2], all(z), hn::MulAdd(pixels[1], all(y), pixels[0] * all(x)));
}

HWY_INLINE Floats decode(Floats code) {
  return code * hn::Max(horner(fitted::kCodeDecode, code), all(fitted::kCodeDecodeSlope[0]));
}

HWY_INLINE Light load(const std::uint8_t* from) {
  const Light codes = load_bytes<3>(from);
  return {decode(codes[0]), decode(codes[1]), decode(codes[2])};
}

HWY_INLINE Values<2, Light> load(const std::uint8_t* left, const std::uint8_t* right) {
  return {load(left), load(right)};
}

// As hx_linear_to_srgb_fast. Adding 2^23 rounds, and leaves the code in the lowest byte.
template <int kWhite>
HWY_INLINE Floats encode(Floats light) {
  constexpr std::array kRoot{fitted::kCodeEncodeRoot[0] / kWhite, fitted::kCodeEncodeRoot[1]};
  constexpr std::array kSlope{fitted::kCodeEncode[0] / kWhite, fitted::kCodeEncode[1] / kWhite,
                              fitted::kCodeEncode[2] / kWhite};
  const Floats square = horner(kRoot, light);
#if HWY_ARCH_X86 && HWY_TARGET != HWY_SCALAR && HWY_TARGET != HWY_EMU128
  const Floats root = hn::ApproximateReciprocalSqrt(square);  // 12 bits here, but 8 elsewhere
#else
  const Floats root = all(1) / hn::Sqrt(square);
#endif
  const Floats slope = horner(kSlope, hn::Min(root, all(1)));
  return hn::MulAdd(light, slope, all(kRounder));
}

// Light is never negative, so the weights' signs tell which clamps and which eyes do nothing.
template <bool kNeutral, Row kRow>
HWY_INLINE Floats channel(const Light& left, const Light& right) {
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

template <int kWhite = 1>
HWY_INLINE void store(const Light& light, std::uint8_t* to) {
  store_bytes<3>({encode<kWhite>(light[0]), encode<kWhite>(light[1]), encode<kWhite>(light[2])},
                 to);
}

}  // namespace hexcone::cpu::HWY_NAMESPACE::floats
HWY_AFTER_NAMESPACE();
