#include "cpu/samples.hpp"

#include <limits>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "cpu/samples.cpp"
#include <hwy/foreach_target.h>

#include "cpu/pixels-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace hexcone::cpu::HWY_NAMESPACE {
namespace {

template <typename Value>
constexpr float kFullScale = std::numeric_limits<Value>::max();

template <typename Value, std::size_t kCount>
HWY_INLINE Values<kCount> load_pixels(const Value* from) {
  if constexpr (std::is_same_v<Value, float> && kCount == 3) {
    return Triples::load<true>(from);
  } else if constexpr (sizeof(Value) == 1 && kCount != 1) {
    return load_bytes<kCount>(from);
  } else {
    const hn::Rebind<Value, FloatTag> tag;
    Values<kCount, hn::Vec<decltype(tag)>> raw{};
    if constexpr (kCount == 1) raw[0] = hn::LoadU(tag, from);
    if constexpr (kCount == 3) hn::LoadInterleaved3(tag, from, raw[0], raw[1], raw[2]);
    if constexpr (kCount == 4) hn::LoadInterleaved4(tag, from, raw[0], raw[1], raw[2], raw[3]);
    Values<kCount> values{};
    HWY_UNROLL(4)
    for (std::size_t i = 0; i < kCount; ++i) {
      if constexpr (std::is_same_v<Value, float>) {
        values[i] = raw[i];
      } else {
        values[i] = hn::ConvertTo(kFloats, hn::PromoteTo(kInts, raw[i]));
      }
    }
    return values;
  }
}

// A code is taken from the low bits of its lane.
template <bool kStream, typename Value, std::size_t kCount>
HWY_INLINE void store_pixels(const Values<kCount>& values, Value* to) {
  if constexpr (std::is_same_v<Value, float> && kCount == 1) {
    store_floats<kStream>(values[0], to);
  } else if constexpr (std::is_same_v<Value, float> && kCount == 3) {
    Triples::store<true>(values, to, kStream);
  } else if constexpr (sizeof(Value) == 1 && kCount != 1) {
    store_bytes(values, to);
  } else {
    const hn::Rebind<Value, FloatTag> tag;
    Values<kCount, hn::Vec<decltype(tag)>> raw{};
    HWY_UNROLL(4)
    for (std::size_t i = 0; i < kCount; ++i) {
      if constexpr (std::is_same_v<Value, float>) {
        raw[i] = values[i];
      } else {
        raw[i] = low_bits<Value>(values[i]);
      }
    }
    if constexpr (kCount == 1) hn::StoreU(raw[0], tag, to);
    if constexpr (kCount == 3) hn::StoreInterleaved3(raw[0], raw[1], raw[2], tag, to);
    if constexpr (kCount == 4) hn::StoreInterleaved4(raw[0], raw[1], raw[2], raw[3], tag, to);
  }
}

template <Way kWay, typename Value, std::size_t kCount>
void transfer(std::byte* row, float* const* planes, const std::uint32_t* which, std::size_t count) {
  auto* samples = reinterpret_cast<Value*>(row);
  const Planes<kCount> own(planes, which);
  for (std::size_t at = 0; at < count; at += kLanes) {
    Values<kCount> values{};
    if constexpr (kWay == Way::Load) {
      values = load_pixels<Value, kCount>(samples + at * kCount);
    } else {
      values = own.load(at);
    }
    HWY_UNROLL(4)
    for (std::size_t i = 0; i < (std::is_integral_v<Value> ? kCount : 0); ++i) {
      values[i] = kWay == Way::Load ? values[i] * all(1 / kFullScale<Value>)
                                    : rounded_code(saturate(values[i]), kFullScale<Value>);
    }
    if constexpr (kWay == Way::Load) {
      own.store(values, at);
    } else {
      store_pixels<kWay == Way::Stream>(values, samples + at * kCount);
    }
  }
}

// Four vectors are packed at once, which takes fewer shuffles than one at a time.
template <>
void transfer<Way::Store, std::uint8_t, 1>(std::byte* row, float* const* planes,
                                           const std::uint32_t* which, std::size_t count) {
  const float* from = planes[which[0]];
  for (std::size_t at = 0; at < count; at += 4 * kLanes) {
    Quartet codes{};
    HWY_UNROLL(4)
    for (std::size_t i = 0; i < 4; ++i)
      codes[i] = bits_of(rounded_code(saturate(hn::LoadU(kFloats, from + at + i * kLanes)), 255)) &
                 all_ints(255);
    store_codes(codes, reinterpret_cast<std::uint8_t*>(row) + at);
  }
}

template <Way kWay, typename Value>
constexpr std::array<Transfer, 3> kTransfers{transfer<kWay, Value, 1>, transfer<kWay, Value, 3>,
                                             transfer<kWay, Value, 4>};

}  // namespace

Transfer find_transfer(Way way, Sample sample, std::size_t samples) {
  constexpr std::array kLoads{kTransfers<Way::Load, std::uint8_t>,
                              kTransfers<Way::Load, std::uint16_t>, kTransfers<Way::Load, float>};
  constexpr std::array kStores{kTransfers<Way::Store, std::uint8_t>,
                               kTransfers<Way::Store, std::uint16_t>,
                               kTransfers<Way::Store, float>};
  if (way == Way::Stream && sample == Sample::Float)
    return kTransfers<Way::Stream, float>[samples / 2];
  return (way == Way::Load ? kLoads : kStores)[static_cast<std::size_t>(sample)][samples / 2];
}

}  // namespace hexcone::cpu::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace hexcone::cpu {

HWY_EXPORT(find_transfer);

Transfer transfer_of(Way way, Sample sample, std::size_t samples) {
  return HWY_DYNAMIC_DISPATCH(find_transfer)(way, sample, samples);
}

void finish_streaming() { hwy::FlushStream(); }

}  // namespace hexcone::cpu
#endif
