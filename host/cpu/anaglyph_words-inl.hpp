// The anaglyph's matrices in 16-bit integers. Only anaglyph.cpp includes this, for AVX2 and
// AVX-512.
HWY_BEFORE_NAMESPACE();
namespace hexcone::cpu::HWY_NAMESPACE::words {

// 32767 is white.
using Light = Values<3, Words>;

// Adds the term if its weight has that sign. The sum saturates at white.
template <Row kRow, std::size_t kIndex, bool kPositive>
HWY_INLINE Words add_term(Words sum, Words light) {
  constexpr float kWeight = kRow[kIndex];
  if constexpr ((kWeight > 0) != kPositive) return sum;
  if constexpr (kWeight >= 1) sum = hn::SaturatedAdd(sum, light);
  constexpr auto kFraction = static_cast<std::int16_t>(
      (kWeight >= 1 ? kWeight - 1 : kWeight) * 32768 + (kPositive ? 0.5F : -0.5F));
  const Words term = hn::MulFixedPoint15(light, hn::Set(kWords, kFraction));
  return kPositive ? hn::SaturatedAdd(sum, term) : sum + term;
}

template <Row kRow, std::size_t kFirst, bool kPositive>
HWY_INLINE Words add_eye(Words sum, const Light& eye) {
  sum = add_term<kRow, kFirst, kPositive>(sum, eye[0]);
  sum = add_term<kRow, kFirst + 1, kPositive>(sum, eye[1]);
  return add_term<kRow, kFirst + 2, kPositive>(sum, eye[2]);
}

template <Row kRow, std::size_t kFirst>
HWY_INLINE Words clamped_eye(const Light& eye) {
  const Words zero = hn::Zero(kWords);
  const Words sum = add_eye<kRow, kFirst, true>(add_eye<kRow, kFirst, false>(zero, eye), eye);
  return std::min({kRow[kFirst], kRow[kFirst + 1], kRow[kFirst + 2]}) < 0 ? hn::Max(sum, zero)
                                                                          : sum;
}

// What is taken off comes first, so that only the whole sum saturates.
template <bool kNeutral, Row kRow>
HWY_INLINE Words channel(const Light& left, const Light& right) {
  constexpr bool kLeftShows = std::max({kRow[0], kRow[1], kRow[2]}) > 0;
  constexpr bool kRightShows = std::max({kRow[3], kRow[4], kRow[5]}) > 0;
  if constexpr (!kNeutral && !kLeftShows) return clamped_eye<kRow, 3>(right);
  if constexpr (!kNeutral && !kRightShows) return clamped_eye<kRow, 0>(left);
  if constexpr (!kNeutral)
    return hn::SaturatedAdd(clamped_eye<kRow, 0>(left), clamped_eye<kRow, 3>(right));
  const Words zero = hn::Zero(kWords);
  const Words losses = add_eye<kRow, 3, false>(add_eye<kRow, 0, false>(zero, left), right);
  return hn::Max(add_eye<kRow, 3, true>(add_eye<kRow, 0, true>(losses, left), right), zero);
}

}  // namespace hexcone::cpu::HWY_NAMESPACE::words
HWY_AFTER_NAMESPACE();
