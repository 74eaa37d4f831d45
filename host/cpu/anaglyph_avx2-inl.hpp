// The anaglyph's curves for AVX2, which looks 16 bytes up at once. That is enough to decode. To
// encode it goes through floats, for their inverse square root. Only anaglyph.cpp includes this.
HWY_BEFORE_NAMESPACE();
namespace hexcone::cpu::HWY_NAMESPACE::words {

inline constexpr std::size_t kStep = 2 * floats::kStep;

// That byte of each entry.
template <const auto& kTable, int kByte>
HWY_INLINE Bytes look_up(Bytes index) {
  alignas(16) static constexpr std::array<std::uint8_t, 16> kOwn = [] {
    std::array<std::uint8_t, 16> own{};
    for (std::size_t i = 0; i < 16; ++i) own[i] = static_cast<std::uint8_t>(kTable[i] >> 8 * kByte);
    return own;
  }();
  return hn::TableLookupBytes(hn::LoadDup128(kBytes, kOwn.data()), index);
}

HWY_INLINE Words high_product(Words a, Words b) {
  const hn::RebindToUnsigned<decltype(kWords)> tag;
  return hn::BitCast(kWords, hn::MulHigh(hn::BitCast(tag, a), hn::BitCast(tag, b)));
}

// Light over its code bends far less than light does, so 16 lines follow it.
template <Words (*kHalf)(Bytes, Bytes)>
HWY_INLINE Words decode_half(Bytes codes) {
  const Bytes line = hn::ShiftRight<4>(codes);
  const Words code = kHalf(hn::Zero(kBytes), codes);
  const Words slope = kHalf(hn::Zero(kBytes), look_up<fitted::kByteDecodeSlopes, 0>(line));
  const Words start = kHalf(look_up<fitted::kByteDecodeStarts, 0>(line),
                            look_up<fitted::kByteDecodeStarts, 1>(line));
  return high_product(code, high_product(code, slope) + start);
}

// In each block, eight codes of red and eight of green, and then eight of blue.
HWY_INLINE Values<2, Ints> load_codes(const std::uint8_t* from) {
  const Ints first = by_channel<3>(load_blocks<3>(from));
  const Ints second = by_channel<3>(load_blocks<3>(from + floats::kStep));
  return {hn::InterleaveLower(kInts, first, second), hn::InterleaveUpper(kInts, first, second)};
}

HWY_INLINE Values<2, Light> load(const std::uint8_t* left, const std::uint8_t* right) {
  const Values<2, Ints> one = load_codes(left);
  const Values<2, Ints> other = load_codes(right);
  // The eyes share a vector of blue, and with it the look-ups.
  const hn::Repartition<std::int64_t, IntTag> halves;
  const Bytes blue = hn::BitCast(kBytes, hn::InterleaveLower(halves, hn::BitCast(halves, one[1]),
                                                             hn::BitCast(halves, other[1])));
  const Bytes of_left = hn::BitCast(kBytes, one[0]);
  const Bytes of_right = hn::BitCast(kBytes, other[0]);
  return {Light{decode_half<low_words>(of_left), decode_half<high_words>(of_left),
                decode_half<low_words>(blue)},
          Light{decode_half<low_words>(of_right), decode_half<high_words>(of_right),
                decode_half<high_words>(blue)}};
}

HWY_INLINE void store(const Light& light, std::uint8_t* to) {
  Values<3> first{};
  Values<3> second{};
  HWY_UNROLL(3)
  for (std::size_t i = 0; i < 3; ++i) {
    first[i] = hn::ConvertTo(
        kFloats, hn::BitCast(kInts, hn::InterleaveLower(kWords, light[i], hn::Zero(kWords))));
    second[i] = hn::ConvertTo(
        kFloats, hn::BitCast(kInts, hn::InterleaveUpper(kWords, light[i], hn::Zero(kWords))));
  }
  floats::store<32767>(first, to);
  floats::store<32767>(second, to + floats::kStep);
}

}  // namespace hexcone::cpu::HWY_NAMESPACE::words
HWY_AFTER_NAMESPACE();
