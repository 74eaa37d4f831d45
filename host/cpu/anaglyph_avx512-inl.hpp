// The anaglyph's curves for AVX-512, which looks 32 words up at once. Only anaglyph.cpp includes
// this.
HWY_BEFORE_NAMESPACE();
namespace hexcone::cpu::HWY_NAMESPACE::words {

// NOLINTBEGIN(portability-simd-intrinsics): Highway has no look-up of words

inline constexpr std::size_t kStep = std::size_t{3} * 32;

template <typename Value, auto kOf>
HWY_INLINE __m512i constant() {
  static constexpr auto kValues = [] {
    std::array<Value, sizeof(__m512i) / sizeof(Value)> values{};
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
HWY_INLINE __m512i decode(__m512i first, __m512i rest) {
  const __m512i codes = _mm512_shuffle_epi8(
      _mm512_permutex2var_epi16(first, constant<std::uint16_t, word_of<kChannel>>(), rest),
      constant<std::uint8_t, byte_of<kChannel>>());
  const __m512i line = _mm512_srli_epi16(codes, 3);
  const __m512i slopes =
      _mm512_permutexvar_epi16(line, _mm512_loadu_si512(fitted::kWordDecodeSlopes.data()));
  const __m512i starts =
      _mm512_permutexvar_epi16(line, _mm512_loadu_si512(fitted::kWordDecodeStarts.data()));
  return _mm512_add_epi16(_mm512_mullo_epi16(codes, slopes), starts);
}

HWY_INLINE Light load(const std::uint8_t* from) {
  const __m512i first = _mm512_loadu_si512(from);
  const __m512i rest =
      _mm512_castsi256_si512(_mm256_loadu_si256(reinterpret_cast<const __m256i*>(from + 64)));
  return {Words{decode<0>(first, rest)}, Words{decode<1>(first, rest)},
          Words{decode<2>(first, rest)}};
}

HWY_INLINE Values<2, Light> load(const std::uint8_t* left, const std::uint8_t* right) {
  return {load(left), load(right)};
}

HWY_INLINE __m512i look_up(const std::array<std::uint16_t, 64>& table, __m512i index) {
  return _mm512_permutex2var_epi16(_mm512_loadu_si512(table.data()), index,
                                   _mm512_loadu_si512(&table[32]));
}

HWY_INLINE __m512i encode(__m512i light) {
  const __m512i line =
      _mm512_min_epu16(_mm512_srli_epi16(light, 6),
                       _mm512_add_epi16(_mm512_srli_epi16(light, 10), _mm512_set1_epi16(30)));
  const __m512i rise = _mm512_mulhi_epu16(light, look_up(fitted::kWordEncodeSlopes, line));
  return _mm512_srli_epi16(_mm512_add_epi16(rise, look_up(fitted::kWordEncodeStarts, line)), 3);
}

constexpr std::size_t without_fourth(std::size_t i) { return i % 16 / 3 * 4 + i % 16 % 3; }

// Each twelve bytes come from a block of the low pixels, and then from that block of the high ones.
template <std::size_t kFirst>
constexpr std::size_t source_of(std::size_t i) {
  return (kFirst + i) / 6 * 4 + (kFirst + i) / 3 % 2 * 16 + (kFirst + i) % 3;
}

HWY_INLINE void store(const Light& light, std::uint8_t* to) {
  const __m512i red_green =
      _mm512_or_si512(encode(light[0].raw), _mm512_slli_epi16(encode(light[1].raw), 8));
  const __m512i blue = encode(light[2].raw);
  const __m512i order = constant<std::uint8_t, without_fourth>();
  const __m512i low = _mm512_shuffle_epi8(_mm512_unpacklo_epi16(red_green, blue), order);
  const __m512i high = _mm512_shuffle_epi8(_mm512_unpackhi_epi16(red_green, blue), order);
  _mm512_storeu_si512(
      to, _mm512_permutex2var_epi32(low, constant<std::uint32_t, source_of<0>>(), high));
  const __m512i rest =
      _mm512_permutex2var_epi32(low, constant<std::uint32_t, source_of<16>>(), high);
  std::memcpy(to + 64, &rest, 32);
}

// NOLINTEND(portability-simd-intrinsics)

}  // namespace hexcone::cpu::HWY_NAMESPACE::words
HWY_AFTER_NAMESPACE();
