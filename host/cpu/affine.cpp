#include "cpu/function.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "cpu/affine.cpp"
#include <hwy/foreach_target.h>

#include "cpu/pixels-inl.hpp"

// A matrix on bytes, such as YCbCr's, is so little work that it pays to do it in one pass.
HWY_BEFORE_NAMESPACE();
namespace hexcone::cpu::HWY_NAMESPACE {

#if HEXCONE_AVX512 || HWY_TARGET == HWY_AVX2
namespace {

using std::uint8_t;

// Highway's own also looks for overflow.
HWY_INLINE Ints nearest(Floats x) {
#if HEXCONE_AVX512
  return Ints{_mm512_cvtps_epi32(x.raw)};
#else
  return Ints{_mm256_cvtps_epi32(x.raw)};
#endif
}

HWY_INLINE Floats load_plane(const uint8_t* from) {
  return hn::ConvertTo(kFloats,
                       hn::PromoteTo(kInts, hn::LoadU(hn::Rebind<uint8_t, IntTag>(), from)));
}

template <std::size_t kIn>
HWY_INLINE Quartet transform(const Values<12>& weights, const std::array<uint8_t*, 3>& from,
                             std::size_t at) {
  Values<3> codes{};
  Quartet result{};
  result[3] = all_ints(255);
  if constexpr (kIn == 1) {
    codes = {load_plane(from[0] + at), load_plane(from[1] + at), load_plane(from[2] + at)};
  } else {
    const Values<kIn> pixels = load_bytes<kIn>(from[0] + kIn * at);
    codes = {pixels[0], pixels[1], pixels[2]};
    if constexpr (kIn == 4) result[3] = move_bytes<4, 3, 4, 0>(load_blocks<4>(from[0] + 4 * at));
  }
  HWY_UNROLL(3)
  for (std::size_t i = 0; i < 3; ++i) {
    const Floats first = hn::MulAdd(codes[0], weights[4 * i], weights[4 * i + 3]);
    result[i] = nearest(
        hn::MulAdd(codes[2], weights[4 * i + 2], hn::MulAdd(codes[1], weights[4 * i + 1], first)));
  }
  return result;
}

template <std::size_t kOut>
HWY_INLINE void store_interleaved(const Quartet& codes, uint8_t* to) {
  alignas(16) static constexpr std::array<uint8_t, 16> kOrder = [] {
    std::array<uint8_t, 16> order{};
    for (std::size_t i = 0; i < 4 * kOut; ++i)
      order[i] = static_cast<uint8_t>(i % kOut * 4 + i / kOut);
    return order;
  }();
  store_blocks<kOut>(
      hn::TableLookupBytes(pack(codes), hn::BitCast(kInts, hn::LoadDup128(kBytes, kOrder.data()))),
      to);
}

template <std::size_t kSamples>
HWY_INLINE std::array<uint8_t*, 3> rows_of(float* const* planes, const std::uint32_t* which) {
  constexpr std::size_t kNext = kSamples == 1 ? 1 : 0;
  return {reinterpret_cast<uint8_t*>(planes[which[0]]),
          reinterpret_cast<uint8_t*>(planes[which[kNext]]),
          reinterpret_cast<uint8_t*>(planes[which[2 * kNext]])};
}

template <std::size_t kIn, std::size_t kOut>
void loop(float* const* planes, const std::uint32_t* which, std::size_t count) {
  Values<12> weights{};
  HWY_UNROLL(12)
  for (std::size_t i = 0; i < 12; ++i) weights[i] = all(planes[which[0]][i]);
  const std::array from = rows_of<kIn>(planes, which + 1);
  const std::array to = rows_of<kOut>(planes, which + (kIn == 1 ? 4 : 2));
  for (std::size_t at = 0; at < count; at += (kOut == 1 ? 4 : 1) * kLanes) {
    const Quartet first = transform<kIn>(weights, from, at);
    if constexpr (kOut == 1) {
      const Quartet second = transform<kIn>(weights, from, at + kLanes);
      const Quartet third = transform<kIn>(weights, from, at + 2 * kLanes);
      const Quartet fourth = transform<kIn>(weights, from, at + 3 * kLanes);
      HWY_UNROLL(3)
      for (std::size_t i = 0; i < 3; ++i)
        store_codes({first[i], second[i], third[i], fourth[i]}, to[i] + at);
    } else {
      store_interleaved<kOut>(first, to[0] + kOut * at);
    }
  }
}

template <std::size_t kIn>
constexpr std::array<Loop, 3> kLoopsFrom{loop<kIn, 1>, loop<kIn, 3>, loop<kIn, 4>};

}  // namespace

Loop find_affine_loop(std::size_t samples_in, std::size_t samples_out) {
  return std::array{kLoopsFrom<1>, kLoopsFrom<3>, kLoopsFrom<4>}[samples_in / 2][samples_out / 2];
}
#else
Loop find_affine_loop(std::size_t /*samples_in*/, std::size_t /*samples_out*/) { return nullptr; }
#endif

}  // namespace hexcone::cpu::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace hexcone::cpu {

HWY_EXPORT(find_affine_loop);

Loop affine_loop(std::size_t samples_in, std::size_t samples_out) {
  return HWY_DYNAMIC_DISPATCH(find_affine_loop)(samples_in, samples_out);
}

}  // namespace hexcone::cpu
#endif
