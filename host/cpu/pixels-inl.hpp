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
// channel once. So two blends gather a channel, and one permutation puts it in order. Where the
// order does not matter, the other channels are only lined up with the first.
class Triples {
 public:
  template <bool kInOrder>
  static HWY_INLINE Values<3> load(const float* from) {
    const Values<3> all{hn::LoadU(kFloats, from), hn::LoadU(kFloats, from + kLanes),
                        hn::LoadU(kFloats, from + 2 * kLanes)};
    return {permuted<0, kInOrder, true>(channel<0>(all)),
            permuted<1, kInOrder, true>(channel<1>(all)),
            permuted<2, kInOrder, true>(channel<2>(all))};
  }

  template <bool kInOrder>
  static HWY_INLINE void store(const Values<3>& channels, float* to, bool streams) {
    const Values<3> placed{permuted<0, kInOrder, false>(channels[0]),
                           permuted<1, kInOrder, false>(channels[1]),
                           permuted<2, kInOrder, false>(channels[2])};
    store_floats(vector<0>(placed), to, streams);
    store_floats(vector<1>(placed), to + kLanes, streams);
    store_floats(vector<2>(placed), to + 2 * kLanes, streams);
  }

 private:
  template <std::size_t kChannel, bool kInOrder, bool kLoads>
  static HWY_INLINE Floats permuted(Floats values) {
    if constexpr (kChannel == 0 && !kInOrder) return values;
    static constexpr std::array kOrder = lanes_of([](std::size_t i) {
      const auto source = [](std::size_t lane) {
        return ((kInOrder ? 3 : 1) * lane + kChannel) % kLanes;
      };
      std::size_t inverse = 0;
      while (source(inverse) != i) ++inverse;
      return kLoads ? source(i) : inverse;
    });
    return hn::TableLookupLanes(values, hn::SetTableIndices(kFloats, kOrder.data()));
  }

  // `chosen` in the lanes where that vector holds that channel.
  template <std::size_t kVector, std::size_t kChannel>
  static HWY_INLINE Floats blend(Floats chosen, Floats others) {
    constexpr std::size_t kStart = (kChannel + 2 * kVector * kLanes) % 3;
    // Of AVX-512's blend a compiler makes a masked load, which is slow when the cache misses.
#if HWY_TARGET == HWY_AVX2
    constexpr int kLanesChosen = (0x49 << kStart) & 0xFF;
    return Floats{_mm256_blend_ps(others.raw, chosen.raw, kLanesChosen)};
#else
    static constexpr std::array kChosen =
        lanes_of([](std::size_t i) { return i % 3 == kStart ? -1 : 0; });
    return hn::IfVecThenElse(floats_of(hn::LoadU(kInts, kChosen.data())), chosen, others);
#endif
  }

  template <std::size_t kChannel>
  static HWY_INLINE Floats channel(const Values<3>& vectors) {
    return blend<0, kChannel>(vectors[0], blend<1, kChannel>(vectors[1], vectors[2]));
  }

  template <std::size_t kVector>
  static HWY_INLINE Floats vector(const Values<3>& channels) {
    return blend<kVector, 0>(channels[0], blend<kVector, 1>(channels[1], channels[2]));
  }
};

using Quartet = Values<4, Ints>;

#if HEXCONE_AVX512 || HWY_TARGET == HWY_AVX2
// In each block of 16 bytes: four codes of the first, then of the second and so on. They are
// clamped.
HWY_INLINE Ints pack(const Quartet& codes) {
#if HEXCONE_AVX512
  return Ints{_mm512_packus_epi16(_mm512_packs_epi32(codes[0].raw, codes[1].raw),
                                  _mm512_packs_epi32(codes[2].raw, codes[3].raw))};
#else
  return Ints{_mm256_packus_epi16(_mm256_packs_epi32(codes[0].raw, codes[1].raw),
                                  _mm256_packs_epi32(codes[2].raw, codes[3].raw))};
#endif
}

// Puts such blocks in order.
HWY_INLINE void store_packed(Ints packed, std::uint8_t* to) {
  static constexpr std::array kOrder =
      lanes_of([](std::size_t i) { return i % (kLanes / 4) * 4 + i / (kLanes / 4); });
  const hn::Repartition<std::uint8_t, IntTag> tag;
  hn::StoreU(
      hn::BitCast(tag, hn::TableLookupLanes(packed, hn::SetTableIndices(kInts, kOrder.data()))),
      tag, to);
}
#endif

// As 4 kLanes bytes in a row. They are clamped.
HWY_INLINE void store_codes(const Quartet& codes, std::uint8_t* to) {
#if HEXCONE_AVX512 || HWY_TARGET == HWY_AVX2
  store_packed(pack(codes), to);
#else
  const hn::Rebind<std::uint8_t, IntTag> tag;
  for (std::size_t i = 0; i < 4; ++i) hn::StoreU(hn::DemoteTo(tag, codes[i]), tag, to + i * kLanes);
#endif
}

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
inline constexpr hn::Repartition<std::int16_t, IntTag> kWords;
using Bytes = hn::Vec<decltype(kBytes)>;
using Words = hn::Vec<decltype(kWords)>;

// Words with those low and high bytes, from the first half of each block and from the second.
HWY_INLINE Words low_words(Bytes low, Bytes high) {
  return hn::BitCast(kWords, hn::InterleaveLower(kBytes, low, high));
}
HWY_INLINE Words high_words(Bytes low, Bytes high) {
  return hn::BitCast(kWords, hn::InterleaveUpper(kBytes, low, high));
}

// Each block starts with four pixels, and ends with four codes of each channel in turn.
template <std::size_t kCount>
HWY_INLINE Ints by_channel(Ints blocks) {
  alignas(16) static constexpr std::array<std::uint8_t, 16> kOrder = [] {
    std::array<std::uint8_t, 16> order{};
    for (std::size_t i = 0; i < 16; ++i)
      order[i] = static_cast<std::uint8_t>(i % 4 * kCount + i / 4);
    return order;
  }();
  return hn::TableLookupBytes(blocks, hn::BitCast(kInts, hn::LoadDup128(kBytes, kOrder.data())));
}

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
