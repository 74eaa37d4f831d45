#include "hexcone/cpu/curves.hpp"

#include "cpu/spans.hpp"
#include "cpu/tables.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "cpu/curves.cpp"
#include <hwy/foreach_target.h>

#include "cpu/curves-inl.hpp"
#include "cpu/pixels-inl.hpp"
#include "cpu/spans-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace hexcone::cpu::HWY_NAMESPACE {
namespace {

using std::uint16_t;
using std::uint8_t;

HWY_INLINE Floats load16(const uint16_t* from) {
  return hn::ConvertTo(kFloats,
                       hn::PromoteTo(kInts, hn::LoadU(hn::Rebind<uint16_t, IntTag>(), from)));
}

HWY_INLINE void store16(Floats unit, uint16_t* to) {
  hn::StoreU(low_bits<uint16_t>(rounded_code(unit, 65535)), hn::Rebind<uint16_t, IntTag>(), to);
}

struct Decoder {
  static constexpr std::size_t kStep = kLanes;

  template <bool kStream>
  static HWY_INLINE void step(const uint16_t* from, float* to) {
    store_floats<kStream>(decode_tabled<65535>(load16(from)), to);
  }
  template <bool>
  static HWY_INLINE void step(const uint16_t* from, uint16_t* to) {
    store16(decode_tabled<65535>(load16(from)), to);
  }
};

struct Encoder {
  static constexpr std::size_t kStep = kLanes;

  template <bool>
  static HWY_INLINE void step(const float* from, uint16_t* to) {
    store16(encode_tabled(saturate(hn::LoadU(kFloats, from))), to);
  }
  template <bool>
  static HWY_INLINE void step(const uint16_t* from, uint16_t* to) {
    store16(encode_tabled(load16(from) * all(1.0F / 65535)), to);
  }
};

// Works in fixed point, and a margin too high. Only a value that then lies just above a tie can
// have been rounded the wrong way: one in 2,000. Those are looked up.
struct ByteEncoder {
  static constexpr std::size_t kStep = 4 * kLanes;
  static constexpr int kFractionBits = 15;
  static constexpr int kMargin = 9;  // 1e-6 of full scale, which is over the curve's error

  static HWY_INLINE Ints fixed_code(const float* from) {
    constexpr float kUnit = 1 << kFractionBits;
    const Floats light = saturate(hn::LoadU(kFloats, from));
#if HEXCONE_AVX512
    const Floats unit = by_segments<kSrgbEncodeSpacing, fitted::kSrgbEncodeSegments>(light);
#else
    const Floats unit = encode_tabled(light);
#endif
    return bits_of(hn::MulAdd(unit, all(255 * kUnit), all(kRounder + kUnit / 2 + kMargin)));
  }

  static HWY_INLINE Ints fraction(Ints fixed) { return fixed & all_ints((1 << kFractionBits) - 1); }
  static HWY_INLINE bool is_near_a_tie(Ints fractions) {
    return !hn::AllFalse(kInts, fractions < all_ints(2 * kMargin));
  }

  template <bool>
  static HWY_INLINE void step(const float* from, uint8_t* to) {
    Quartet fractions{};
    Quartet codes{};
    HWY_UNROLL(4)
    for (std::size_t i = 0; i < 4; ++i) {
      const Ints fixed = fixed_code(from + i * kLanes);
      fractions[i] = fraction(fixed);
      codes[i] = hn::ShiftRight<kFractionBits>(fixed) & all_ints(255);
    }
    store_codes(codes, to);
    if (HWY_LIKELY(!is_near_a_tie(
            hn::Min(hn::Min(fractions[0], fractions[1]), hn::Min(fractions[2], fractions[3])))))
      return;
    HWY_UNROLL(4)
    for (std::size_t i = 0; i < 4; ++i) {
      if (is_near_a_tie(fractions[i]))
        lower_8_bit_codes({from + i * kLanes, kLanes}, to + i * kLanes);
    }
  }
};

}  // namespace

// Highway dispatches on names of functions, not of templates.
#define HEXCONE_KERNEL(name, Kernel, In, Out) \
  void name(std::span<const In> from, std::span<Out> to) { convert_all<Kernel>(from, to); }

HEXCONE_KERNEL(decode_16, Decoder, uint16_t, float)
HEXCONE_KERNEL(decode_16_to_16, Decoder, uint16_t, uint16_t)
HEXCONE_KERNEL(encode_8, ByteEncoder, float, uint8_t)
HEXCONE_KERNEL(encode_16, Encoder, float, uint16_t)
HEXCONE_KERNEL(encode_16_to_16, Encoder, uint16_t, uint16_t)

}  // namespace hexcone::cpu::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace hexcone::cpu {

#define HEXCONE_DISPATCH(name, kernel, In, Out)            \
  HWY_EXPORT(kernel);                                      \
  void name(std::span<const In> from, std::span<Out> to) { \
    check_spans(#name, from, to);                          \
    HWY_DYNAMIC_DISPATCH(kernel)(from, to);                \
  }

HEXCONE_DISPATCH(srgb_to_linear, decode_16, std::uint16_t, float)
HEXCONE_DISPATCH(srgb_to_linear, decode_16_to_16, std::uint16_t, std::uint16_t)
HEXCONE_DISPATCH(linear_to_srgb, encode_8, float, std::uint8_t)
HEXCONE_DISPATCH(linear_to_srgb, encode_16, float, std::uint16_t)
HEXCONE_DISPATCH(linear_to_srgb, encode_16_to_16, std::uint16_t, std::uint16_t)

// Plain loads from the table are faster than a vector gather.
void srgb_to_linear(std::span<const std::uint8_t> from, std::span<float> to) {
  check_spans("srgb_to_linear", from, to);
  const std::array<float, 256>& table = decode8_floats();
  std::ranges::transform(from, to.begin(), [&](std::uint8_t code) { return table[code]; });
}

}  // namespace hexcone::cpu
#endif
