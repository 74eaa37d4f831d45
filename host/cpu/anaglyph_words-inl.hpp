// The anaglyph in 16-bit integers, of which AVX-512 looks 32 up at once. Only anaglyph.cpp includes
// this, and only for that instruction set.
HWY_BEFORE_NAMESPACE();
namespace hexcone::cpu::HWY_NAMESPACE::words {

// NOLINTBEGIN(portability-simd-intrinsics): Highway has no look-up of words

using Words = __m512i;
inline constexpr std::size_t kStep = std::size_t{3} * 32;

// Light, where 32767 is white.
struct Light {
  Words red, green, blue;
};

template <typename Value, auto kOf>
HWY_INLINE Words constant() {
  static constexpr auto kValues = [] {
    std::array<Value, sizeof(Words) / sizeof(Value)> values{};
    for (std::size_t i = 0; i < values.size(); ++i) values[i] = static_cast<Value>(kOf(i));
    return values;
  }();
  return _mm512_loadu_si512(kValues.data());
}

template <std::size_t kChannel>
constexpr std::size_t word_of(std::size_t pixel) {
  return (3 * pixel + kChannel) / 2;
}

// Of the two bytes of that word, and then a zero.
template <std::size_t kChannel>
constexpr std::size_t byte_of(std::size_t i) {
  return i % 2 == 0 ? i % 16 + (i / 2 + kChannel) % 2 : 0x80;
}

template <std::size_t kChannel>
HWY_INLINE Words decode(Words first, Words rest) {
  const Words codes = _mm512_shuffle_epi8(
      _mm512_permutex2var_epi16(first, constant<std::uint16_t, word_of<kChannel>>(), rest),
      constant<std::uint8_t, byte_of<kChannel>>());
  const Words line = _mm512_srli_epi16(codes, 3);
  const Words slopes =
      _mm512_permutexvar_epi16(line, _mm512_loadu_si512(fitted::kWordDecodeSlopes.data()));
  const Words starts =
      _mm512_permutexvar_epi16(line, _mm512_loadu_si512(fitted::kWordDecodeStarts.data()));
  return _mm512_add_epi16(_mm512_mullo_epi16(codes, slopes), starts);
}

HWY_INLINE Light load(const std::uint8_t* from) {
  const Words first = _mm512_loadu_si512(from);
  const Words rest =
      _mm512_castsi256_si512(_mm256_loadu_si256(reinterpret_cast<const __m256i*>(from + 64)));
  return {decode<0>(first, rest), decode<1>(first, rest), decode<2>(first, rest)};
}

// Adds the term if its weight has that sign. The sum saturates at white.
template <Row kRow, std::size_t kIndex, bool kPositive>
HWY_INLINE Words add_term(Words sum, Words light) {
  constexpr float kWeight = kRow[kIndex];
  if constexpr ((kWeight > 0) != kPositive) return sum;
  if constexpr (kWeight >= 1) sum = _mm512_adds_epi16(sum, light);
  constexpr auto kFraction = static_cast<short>((kWeight >= 1 ? kWeight - 1 : kWeight) * 32768 +
                                                (kPositive ? 0.5F : -0.5F));
  const Words term = _mm512_mulhrs_epi16(light, _mm512_set1_epi16(kFraction));
  return kPositive ? _mm512_adds_epi16(sum, term) : _mm512_add_epi16(sum, term);
}

template <Row kRow, std::size_t kFirst, bool kPositive>
HWY_INLINE Words add_eye(Words sum, const Light& eye) {
  sum = add_term<kRow, kFirst, kPositive>(sum, eye.red);
  sum = add_term<kRow, kFirst + 1, kPositive>(sum, eye.green);
  return add_term<kRow, kFirst + 2, kPositive>(sum, eye.blue);
}

template <Row kRow, std::size_t kFirst>
HWY_INLINE Words clamped_eye(const Light& eye) {
  const Words zero = _mm512_setzero_si512();

  const Words sum = add_eye<kRow, kFirst, true>(add_eye<kRow, kFirst, false>(zero, eye), eye);
  return std::min({kRow[kFirst], kRow[kFirst + 1], kRow[kFirst + 2]}) < 0
             ? _mm512_max_epi16(sum, zero)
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
    return _mm512_adds_epi16(clamped_eye<kRow, 0>(left), clamped_eye<kRow, 3>(right));
  const Words zero = _mm512_setzero_si512();
  const Words losses = add_eye<kRow, 3, false>(add_eye<kRow, 0, false>(zero, left), right);
  return _mm512_max_epi16(add_eye<kRow, 3, true>(add_eye<kRow, 0, true>(losses, left), right),
                          zero);
}

HWY_INLINE Words look_up(const std::array<std::uint16_t, 64>& table, Words index) {
  return _mm512_permutex2var_epi16(_mm512_loadu_si512(table.data()), index,
                                   _mm512_loadu_si512(&table[32]));
}

HWY_INLINE Words encode(Words light) {
  const Words line =
      _mm512_min_epu16(_mm512_srli_epi16(light, 6),
                       _mm512_add_epi16(_mm512_srli_epi16(light, 10), _mm512_set1_epi16(30)));
  const Words rise = _mm512_mulhi_epu16(light, look_up(fitted::kWordEncodeSlopes, line));
  return _mm512_srli_epi16(_mm512_add_epi16(rise, look_up(fitted::kWordEncodeStarts, line)), 3);
}

constexpr std::size_t without_fourth(std::size_t i) { return i % 16 / 3 * 4 + i % 16 % 3; }

// Each twelve bytes come from a block of the low pixels, and then from that block of the high ones.
template <std::size_t kFirst>
constexpr std::size_t source_of(std::size_t i) {
  return (kFirst + i) / 6 * 4 + (kFirst + i) / 3 % 2 * 16 + (kFirst + i) % 3;
}

HWY_INLINE void store(const Light& light, std::uint8_t* to) {
  const Words red_green =
      _mm512_or_si512(encode(light.red), _mm512_slli_epi16(encode(light.green), 8));
  const Words blue = encode(light.blue);
  const Words order = constant<std::uint8_t, without_fourth>();
  const Words low = _mm512_shuffle_epi8(_mm512_unpacklo_epi16(red_green, blue), order);
  const Words high = _mm512_shuffle_epi8(_mm512_unpackhi_epi16(red_green, blue), order);
  _mm512_storeu_si512(
      to, _mm512_permutex2var_epi32(low, constant<std::uint32_t, source_of<0>>(), high));
  const Words rest = _mm512_permutex2var_epi32(low, constant<std::uint32_t, source_of<16>>(), high);
  std::memcpy(to + 64, &rest, 32);
}

// NOLINTEND(portability-simd-intrinsics)

}  // namespace hexcone::cpu::HWY_NAMESPACE::words
HWY_AFTER_NAMESPACE();
