// Parts the channels of interleaved pixels, and joins them again. Highway includes this once for
// each instruction set.
#if defined(HEXCONE_CPU_PIXELS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef HEXCONE_CPU_PIXELS_INL
#undef HEXCONE_CPU_PIXELS_INL
#else
#define HEXCONE_CPU_PIXELS_INL
#endif

#include "cpu/vectors-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace hexcone::cpu::HWY_NAMESPACE {

// Since 3 and kLanes have no common factor, each lane of three interleaved vectors holds each
// channel once. So two blends gather a channel, and one permutation puts it in order.
class Triples {
 public:
  // Written out: an implicit constructor would not be compiled for this instruction set.
  HWY_INLINE Triples()
      : first_(every_third<0>()), second_(every_third<1>()), third_(every_third<2>()) {}

  HWY_INLINE Values<3> load(const float* from) const {
    const Values<3> all{hn::LoadU(kFloats, from), hn::LoadU(kFloats, from + kLanes),
                        hn::LoadU(kFloats, from + 2 * kLanes)};
    return {channel<0>(all), channel<1>(all), channel<2>(all)};
  }

  template <bool kStream>
  HWY_INLINE void store(const Values<3>& channels, float* to) const {
    const Values<3> placed{permuted<0, false>(channels[0]), permuted<1, false>(channels[1]),
                           permuted<2, false>(channels[2])};
    store_floats<kStream>(vector<0>(placed), to);
    store_floats<kStream>(vector<1>(placed), to + kLanes);
    store_floats<kStream>(vector<2>(placed), to + 2 * kLanes);
  }

 private:
  template <std::size_t kStart>
  static HWY_INLINE Mask every_third() {
    static constexpr std::array kChosen =
        lanes_of([](std::size_t i) { return i % 3 == kStart ? -1 : 0; });
    return hn::MaskFromVec(hn::BitCast(kFloats, hn::LoadU(kInts, kChosen.data())));
  }

  template <std::size_t kChannel, bool kIntoOrder>
  static HWY_INLINE Floats permuted(Floats values) {
    static constexpr std::array kOrder = lanes_of([](std::size_t i) {
      std::size_t pixel = 0;
      while ((3 * pixel + kChannel) % kLanes != i) ++pixel;
      return kIntoOrder ? (3 * i + kChannel) % kLanes : pixel;
    });
    return hn::TableLookupLanes(values, hn::SetTableIndices(kFloats, kOrder.data()));
  }

  // The lanes of a vector that hold a channel.
  template <std::size_t kVector, std::size_t kChannel>
  HWY_INLINE Mask holding() const {
    constexpr std::size_t kStart = (kChannel + 2 * kVector * kLanes) % 3;
    if constexpr (kStart == 0) return first_;
    return kStart == 1 ? second_ : third_;
  }

  template <std::size_t kChannel>
  HWY_INLINE Floats channel(const Values<3>& vectors) const {
    return permuted<kChannel, true>(
        hn::IfThenElse(holding<0, kChannel>(), vectors[0],
                       hn::IfThenElse(holding<1, kChannel>(), vectors[1], vectors[2])));
  }

  template <std::size_t kVector>
  HWY_INLINE Floats vector(const Values<3>& channels) const {
    return hn::IfThenElse(holding<kVector, 0>(), channels[0],
                          hn::IfThenElse(holding<kVector, 1>(), channels[1], channels[2]));
  }

  Mask first_, second_, third_;
};

// load_bytes gives the codes of kLanes pixels of 3 or 4 bytes. store_bytes takes each code from the
// lowest byte of a lane. Neither touches a byte beyond those pixels.
#if HWY_TARGET == HWY_SCALAR

template <std::size_t kCount>
HWY_INLINE Values<kCount> load_bytes(const std::uint8_t* from) {
  Values<kCount> codes{};
  for (std::size_t i = 0; i < kCount; ++i) codes[i] = all(from[i]);
  return codes;
}

template <std::size_t kCount>
HWY_INLINE void store_bytes(const Values<kCount>& codes, std::uint8_t* to) {
  for (std::size_t i = 0; i < kCount; ++i)
    to[i] = static_cast<std::uint8_t>(hn::GetLane(hn::BitCast(kInts, codes[i])));
}

#else

inline constexpr hn::Repartition<std::uint8_t, IntTag> kBytes;
inline constexpr hn::Half<decltype(kBytes)> kHalfBytes;

// Byte i * kTo + kToStart of each block from byte i * kFrom + kFromStart, and zeros between.
template <std::size_t kFrom, std::size_t kFromStart, std::size_t kTo, std::size_t kToStart>
HWY_INLINE Ints move_bytes(Ints blocks) {
  alignas(16) static constexpr std::array<std::uint8_t, 16> kOrder = [] {
    std::array<std::uint8_t, 16> order{};
    order.fill(0x80);
    for (std::size_t i = 0; i < 4; ++i)
      order[i * kTo + kToStart] = static_cast<std::uint8_t>(i * kFrom + kFromStart);
    return order;
  }();
  return hn::BitCast(kInts, hn::TableLookupBytesOr0(hn::BitCast(kBytes, blocks),
                                                    hn::LoadDup128(kBytes, kOrder.data())));
}

// Bytes can only move within a block of 16, so each four pixels get a block of their own.
template <std::size_t kCount>
HWY_INLINE Ints load_blocks(const std::uint8_t* from) {
  if constexpr (kCount == 4) return hn::BitCast(kInts, hn::LoadU(kBytes, from));
  // Two halves, which share their middle third.
  const Ints halves = hn::BitCast(kInts, hn::Combine(kBytes, hn::LoadU(kHalfBytes, from + kLanes),
                                                     hn::LoadU(kHalfBytes, from)));
  static constexpr std::array kOrder = lanes_of([](std::size_t i) {
    const std::size_t word = i / 4 * 3 + i % 4 % 3;
    return word < kLanes / 2 ? word : word + kLanes / 4;
  });
  return hn::TableLookupLanes(halves, hn::SetTableIndices(kInts, kOrder.data()));
}

template <std::size_t kCount>
HWY_INLINE void store_blocks(Ints blocks, std::uint8_t* to) {
  if constexpr (kCount == 4) return hn::StoreU(hn::BitCast(kBytes, blocks), kBytes, to);
  static constexpr std::array kOrder = lanes_of([](std::size_t i) {
    const std::size_t word = i < kLanes / 2 ? i : i - kLanes / 4;
    return word / 3 * 4 + word % 3;
  });
  const auto halves =
      hn::BitCast(kBytes, hn::TableLookupLanes(blocks, hn::SetTableIndices(kInts, kOrder.data())));
  hn::StoreU(hn::LowerHalf(kHalfBytes, halves), kHalfBytes, to);
  hn::StoreU(hn::UpperHalf(kHalfBytes, halves), kHalfBytes, to + kLanes);
}

template <std::size_t kCount>
HWY_INLINE Values<kCount> load_bytes(const std::uint8_t* from) {
  const Ints blocks = load_blocks<kCount>(from);
  Values<kCount> codes{};
  codes[0] = hn::ConvertTo(kFloats, move_bytes<kCount, 0, 4, 0>(blocks));
  codes[1] = hn::ConvertTo(kFloats, move_bytes<kCount, 1, 4, 0>(blocks));
  codes[2] = hn::ConvertTo(kFloats, move_bytes<kCount, 2, 4, 0>(blocks));
  if constexpr (kCount == 4) codes[3] = hn::ConvertTo(kFloats, move_bytes<4, 3, 4, 0>(blocks));
  return codes;
}

template <std::size_t kCount>
HWY_INLINE void store_bytes(const Values<kCount>& codes, std::uint8_t* to) {
  Ints blocks = hn::Or3(move_bytes<4, 0, kCount, 0>(hn::BitCast(kInts, codes[0])),
                        move_bytes<4, 0, kCount, 1>(hn::BitCast(kInts, codes[1])),
                        move_bytes<4, 0, kCount, 2>(hn::BitCast(kInts, codes[2])));
  if constexpr (kCount == 4) blocks = blocks | hn::ShiftLeft<24>(hn::BitCast(kInts, codes[3]));
  store_blocks<kCount>(blocks, to);
}

#endif

}  // namespace hexcone::cpu::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
