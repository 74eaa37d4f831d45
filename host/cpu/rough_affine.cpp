#include <cmath>
#include <cstring>

#include "cpu/function.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "cpu/rough_affine.cpp"
#include <hwy/foreach_target.h>

#include "cpu/pixels-inl.hpp"

// Video's matrix in 16-bit integers, of which a vector holds twice as many as of floats.
HWY_BEFORE_NAMESPACE();
namespace hexcone::cpu::HWY_NAMESPACE {

#if HEXCONE_AVX512 || HWY_TARGET == HWY_AVX2
namespace {

using std::uint8_t;

constexpr std::size_t kPixels = 4 * kLanes;
constexpr int kFractionBits = 5;

// For each channel: the weights of codes less 128, times 2^12, and then what it adds, times 2^5.
using Fixed = std::array<std::array<std::int16_t, 4>, 3>;

float middle_of(const std::array<float, 4>& row) {
  return row[3] + 128 * (row[0] + row[1] + row[2]);
}

Fixed fixed_of(const float* plane) {
  Affine affine{};
  std::memcpy(&affine, plane, sizeof affine);
  Fixed fixed{};
  for (std::size_t row = 0; row < 3; ++row) {
    // The half makes the last shift round.
    for (std::size_t i = 0; i < 4; ++i) {
      const float it =
          i < 3 ? affine[row][i] * 4096 : (middle_of(affine[row]) + 0.5F) * (1 << kFractionBits);
      fixed[row][i] = static_cast<std::int16_t>(it + std::copysign(0.5F, it));
    }
  }
  return fixed;
}

// As from YCbCr: every channel has the same luma, and the first and the last one chroma each.
bool is_from_luma(const Fixed& it) {
  return it[0][2] == 0 && it[2][1] == 0 && std::ranges::all_of(it, [&](const auto& row) {
           return row[0] == it[0][0] && row[3] == it[0][3];
         });
}

class Matrix {
 public:
  HWY_INLINE explicit Matrix(const Fixed& fixed) {
    HWY_UNROLL(12)
    for (std::size_t i = 0; i < 12; ++i) weights_[i] = hn::Set(kWords, fixed[i / 4][i % 4]);
  }

  // Each code is less 128, in the high byte of its word.
  template <bool kFromLuma>
  HWY_INLINE Values<3, Words> times(const Values<3, Words>& codes) const {
    Values<3, Words> sums{};
    HWY_UNROLL(3)
    for (std::size_t i = 0; i < 3; ++i) {
      const std::size_t first = kFromLuma ? 0 : 4 * i;
      Words sum = hn::MulFixedPoint15(codes[0], weights_[first]) + weights_[first + 3];
      if (!kFromLuma || i != 2) sum += hn::MulFixedPoint15(codes[1], weights_[4 * i + 1]);
      if (!kFromLuma || i != 0) sum += hn::MulFixedPoint15(codes[2], weights_[4 * i + 2]);
      sums[i] = hn::ShiftRight<kFractionBits>(sum);
    }
    return sums;
  }

 private:
  Values<12, Words> weights_{};
};

HWY_INLINE Bytes less_128(Ints codes) { return hn::BitCast(kBytes, codes) ^ hn::Set(kBytes, 128); }

// In each block, eight codes of the first and then of the second. They are clamped.
HWY_INLINE Bytes pack_words(Words first, Words second) {
#if HEXCONE_AVX512
  return Bytes{_mm512_packus_epi16(first.raw, second.raw)};
#else
  return Bytes{_mm256_packus_epi16(first.raw, second.raw)};
#endif
}

template <bool kFromLuma>
HWY_INLINE void join_planes(const Fixed& fixed, const std::array<const uint8_t*, 3>& from,
                            uint8_t* to, std::size_t count) {
  // Bytes only move within a block, so each four go to the block that they will be stored from.
  static constexpr std::array kOrder =
      lanes_of([](std::size_t i) { return i % 4 * (kLanes / 4) + i / 4; });
  const Matrix matrix(fixed);
  const auto [first, second, third] = from;
  for (std::size_t at = 0; at < count; at += kPixels) {
    Values<3, Words> low{};
    Values<3, Words> high{};
    HWY_UNROLL(3)
    for (std::size_t i = 0; i < 3; ++i) {
      const Ints plane = hn::BitCast(kInts, hn::LoadU(kBytes, (i == 0   ? first
                                                               : i == 1 ? second
                                                                        : third) +
                                                                  at));
      const Bytes codes =
          less_128(hn::TableLookupLanes(plane, hn::SetTableIndices(kInts, kOrder.data())));
      low[i] = low_words(hn::Zero(kBytes), codes);
      high[i] = high_words(hn::Zero(kBytes), codes);
    }
    low = matrix.times<kFromLuma>(low);
    high = matrix.times<kFromLuma>(high);
    const Values<4, Bytes> codes{pack_words(low[0], high[0]), pack_words(low[1], high[1]),
                                 pack_words(low[2], high[2]), hn::Set(kBytes, 255)};
    const Values<4, Words> pairs{low_words(codes[0], codes[1]), low_words(codes[2], codes[3]),
                                 high_words(codes[0], codes[1]), high_words(codes[2], codes[3])};
    HWY_UNROLL(4)
    for (std::size_t i = 0; i < 4; i += 2) {
      uint8_t* own = to + 4 * at + i * kPixels;
      hn::StoreU(hn::BitCast(kBytes, hn::InterleaveLower(kWords, pairs[i], pairs[i + 1])), kBytes,
                 own);
      hn::StoreU(hn::BitCast(kBytes, hn::InterleaveUpper(kWords, pairs[i], pairs[i + 1])), kBytes,
                 own + kPixels);
    }
  }
}

void from_planes(float* const* planes, const std::uint32_t* which, std::size_t count) {
  const auto bytes = [&](std::size_t i) { return reinterpret_cast<uint8_t*>(planes[which[i]]); };
  Fixed fixed = fixed_of(planes[which[0]]);
  std::array<const uint8_t*, 3> from{bytes(1), bytes(2), bytes(3)};
  // RGBA starts with the channel of the second chroma.
  if (fixed[0][1] == 0) {
    std::swap(from[1], from[2]);
    for (auto& row : fixed) std::swap(row[1], row[2]);
  }
  if (is_from_luma(fixed)) return join_planes<true>(fixed, from, bytes(4), count);
  join_planes<false>(fixed, from, bytes(4), count);
}

// Of two vectors of pixels. Each block has four pixels of the first, and then four of the second.
HWY_INLINE Values<3, Words> load_words(const uint8_t* from) {
  const Ints first = by_channel<4>(load_blocks<4>(from));
  const Ints second = by_channel<4>(load_blocks<4>(from + kPixels));
  const Bytes two = less_128(hn::InterleaveLower(kInts, first, second));
  const Bytes rest = less_128(hn::InterleaveUpper(kInts, first, second));
  return {low_words(hn::Zero(kBytes), two), high_words(hn::Zero(kBytes), two),
          low_words(hn::Zero(kBytes), rest)};
}

void to_planes(float* const* planes, const std::uint32_t* which, std::size_t count) {
  const auto bytes = [&](std::size_t i) { return reinterpret_cast<uint8_t*>(planes[which[i]]); };
  const Matrix matrix(fixed_of(planes[which[0]]));
  const uint8_t* from = bytes(1);
  const std::array to{bytes(2), bytes(3), bytes(4)};
  for (std::size_t at = 0; at < count; at += kPixels) {
    const Values<3, Words> low = matrix.times<false>(load_words(from + 4 * at));
    const Values<3, Words> high = matrix.times<false>(load_words(from + 4 * at + 2 * kPixels));
    HWY_UNROLL(3)
    for (std::size_t i = 0; i < 3; ++i)
      store_packed(hn::BitCast(kInts, pack_words(low[i], high[i])), to[i] + at);
  }
}

}  // namespace

Loop find_rough_affine_loop(std::size_t samples_in, std::size_t samples_out, const Affine& affine) {
  const bool fits = std::ranges::all_of(affine, [](const auto& row) {
    return std::abs(middle_of(row)) +
               128 * (std::abs(row[0]) + std::abs(row[1]) + std::abs(row[2])) <
           1000;
  });
  if (fits && samples_in == 1 && samples_out == 4) return from_planes;
  return fits && samples_in == 4 && samples_out == 1 ? to_planes : nullptr;
}
#else
Loop find_rough_affine_loop(std::size_t /*samples_in*/, std::size_t /*samples_out*/,
                            const Affine& /*affine*/) {
  return nullptr;
}
#endif

}  // namespace hexcone::cpu::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace hexcone::cpu {

HWY_EXPORT(find_rough_affine_loop);

Loop rough_affine_loop(std::size_t samples_in, std::size_t samples_out, const Affine& affine) {
  return HWY_DYNAMIC_DISPATCH(find_rough_affine_loop)(samples_in, samples_out, affine);
}

}  // namespace hexcone::cpu
#endif
