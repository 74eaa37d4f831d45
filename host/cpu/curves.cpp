#include "hexcone/cpu/curves.hpp"

#include "cpu/generated/functions.hpp"
#include "cpu/spans.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "cpu/curves.cpp"
#include <hwy/foreach_target.h>

#include "cpu/srgb-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace hexcone::cpu::HWY_NAMESPACE {
namespace {

using std::uint16_t;
using std::uint8_t;

HWY_INLINE Floats load16(const uint16_t* from) {
  return hn::ConvertTo(kFloats,
                       hn::PromoteTo(kInts, hn::LoadU(hn::Rebind<uint16_t, IntTag>(), from)));
}

template <typename Code>
HWY_INLINE void store_low_bits(Floats rounded, Code* to) {
  const hn::Rebind<Code, IntTag> tag;
  hn::StoreU(hn::TruncateTo(tag, hn::BitCast(hn::RebindToUnsigned<IntTag>(), rounded)), tag, to);
}

HWY_INLINE void store16(Floats unit, uint16_t* to) {
  store_low_bits(hn::MulAdd(unit, all(65535), all(kRounder)), to);
}

struct Decoder {
  static constexpr std::size_t kChannels = 1;

  template <bool kStream>
  static HWY_INLINE void step(const float* from, float* to) {
    store_floats<kStream>(decode(hn::LoadU(kFloats, from)), to);
  }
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
  static constexpr std::size_t kChannels = 1;

  template <bool kStream>
  static HWY_INLINE void step(const float* from, float* to) {
    store_floats<kStream>(encode(hn::LoadU(kFloats, from)), to);
  }
  template <bool>
  static HWY_INLINE void step(const float* from, uint8_t* to) {
    const Floats light = saturate(hn::LoadU(kFloats, from));
    const Floats unit = encode_tabled(light);
    const Floats rounded = hn::MulAdd(unit, all(255), all(kRounder));
    store_low_bits(rounded, to);
    // The curve's error of 1e-6 can only round the wrong way this near a tie: one value in 2,000.
    const Floats off = hn::Abs(hn::MulAdd(unit, all(255), all(kRounder) - rounded));
    if (HWY_UNLIKELY(!hn::AllFalse(kFloats, off > all(0.5F - 255e-6F)))) {
      std::array<float, kLanes> lanes{};
      hn::StoreU(light, kFloats, lanes.data());
      mend_8_bit_codes(lanes, to);
    }
  }
  template <bool>
  static HWY_INLINE void step(const float* from, uint16_t* to) {
    store16(encode_tabled(saturate(hn::LoadU(kFloats, from))), to);
  }
  template <bool>
  static HWY_INLINE void step(const uint16_t* from, uint16_t* to) {
    store16(encode_tabled(load16(from) * all(1.0F / 65535)), to);
  }
};

}  // namespace

// Highway dispatches on names of functions, not of templates.
#define HEXCONE_KERNEL(name, Kernel, In, Out) \
  void name(std::span<const In> from, std::span<Out> to) { convert_all<Kernel>(from, to); }

HWY_INLINE Values<1> decode1(const Values<1>& in) { return {decode(in[0])}; }
HWY_INLINE Values<1> encode1(const Values<1>& in) { return {encode(in[0])}; }
Loop tuned_loop(std::size_t function) {
  if (function == index_of("srgb_to_linear")) return loop_over<decode1>;
  if (function == index_of("linear_to_srgb")) return loop_over<encode1>;
  return nullptr;
}
HEXCONE_KERNEL(decode_16, Decoder, uint16_t, float)
HEXCONE_KERNEL(decode_16_to_16, Decoder, uint16_t, uint16_t)
HEXCONE_KERNEL(encode_8, Encoder, float, uint8_t)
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

HWY_EXPORT(tuned_loop);
Loop fastest_loop(std::size_t function) {
  Loop t = HWY_DYNAMIC_DISPATCH(tuned_loop)(function);
  return t ? t : generated_loop(function);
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
