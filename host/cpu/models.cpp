#include "hexcone/cpu/models.hpp"

#include "cpu/spans.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "cpu/models.cpp"
#include <hwy/foreach_target.h>

#include "cpu/srgb-inl.hpp"

// The methods are those of shaders/src, which explains them.
HWY_BEFORE_NAMESPACE();
namespace hexcone::cpu::HWY_NAMESPACE {
namespace {

struct Hexagon {
  Floats high, low, chroma;
  Floats divisor;  // chroma, or 1 for greys
  Floats hue;
};

HWY_INLINE Hexagon hexagon(const Pixels& rgb) {
  const Floats high = hn::Max(hn::Max(rgb.x, rgb.y), rgb.z);
  const Floats low = hn::Min(hn::Min(rgb.x, rgb.y), rgb.z);
  const Floats chroma = high - low;
  const Floats divisor = hn::IfThenElse(chroma > all(0), chroma, all(1));
  const Floats sides = hn::IfThenElse(rgb.y < rgb.z, all(-5), all(1));
  const Floats arc = hn::Abs(hn::MulAdd(sides, chroma, (rgb.y - rgb.x) + (rgb.z - low)));
  return {high, low, chroma, divisor, hn::Min(arc / (all(6) * divisor), all(1))};
}

HWY_INLINE Pixels pure_colour(Floats hue) {
  const Floats turn = hue - hn::Floor(hue);
  const Floats to_green = hn::NegMulAdd(turn, all(6), all(2));
  const Floats past_blue = hn::MulAdd(turn, all(6), all(-4));
  return {saturate(hn::Max(to_green, past_blue)), saturate(all(2) - hn::Abs(to_green)),
          saturate(all(2) - hn::Abs(past_blue))};
}

HWY_INLINE Pixels spread(const Pixels& pure, Floats low, Floats chroma) {
  return {hn::MulAdd(pure.x, chroma, low), hn::MulAdd(pure.y, chroma, low),
          hn::MulAdd(pure.z, chroma, low)};
}

template <Floats (*kFunction)(Floats)>
HWY_INLINE Pixels each(const Pixels& pixels) {
  return {kFunction(pixels.x), kFunction(pixels.y), kFunction(pixels.z)};
}

HWY_INLINE Pixels to_hcv(const Pixels& rgb) {
  const Hexagon at = hexagon(rgb);
  return {at.hue, at.chroma, at.high};
}

HWY_INLINE Pixels from_hcv(const Pixels& hcv) {
  return spread(pure_colour(hcv.x), hcv.z - hcv.y, hcv.y);
}

HWY_INLINE Pixels to_hsv(const Pixels& rgb) {
  const Hexagon at = hexagon(rgb);
  return {at.hue, at.chroma / (at.divisor + hn::Abs(at.low)), at.high};
}

HWY_INLINE Pixels from_hsv(const Pixels& hsv) { return from_hcv({hsv.x, hsv.y * hsv.z, hsv.z}); }

HWY_INLINE Pixels to_hsl(const Pixels& rgb) {
  const Hexagon at = hexagon(rgb);
  const Floats room = hn::Max(hn::Min(at.low, all(1) - at.high), all(0));
  return {at.hue, at.chroma / hn::MulAdd(room, all(2), at.divisor), (at.high + at.low) * all(0.5F)};
}

HWY_INLINE Pixels from_hsl(const Pixels& hsl) {
  const Floats half = hsl.y * hn::Min(hsl.z, all(1) - hsl.z);
  return each<saturate>(spread(pure_colour(hsl.x), hsl.z - half, half + half));
}

HWY_INLINE Pixels to_hcy(const Pixels& rgb) {
  const Hexagon at = hexagon(rgb);
  const Floats past_green = hn::MulAdd(all(0.114F), rgb.z - rgb.y, all(0.299F) * (rgb.x - rgb.y));
  const Floats luma = rgb.y + past_green;
  const Floats headroom = (all(1) - rgb.y) - past_green;
  const Floats room = hn::Min(at.low * headroom, (all(1) - at.high) * luma) / (luma * headroom);
  return {at.hue, hn::IfThenElseZero(at.chroma > all(0), confine(all(1) - room)), luma};
}

HWY_INLINE Pixels from_hcy(const Pixels& hcy) {
  const Pixels pure = pure_colour(hcy.x);
  const Floats pure_luma = dot(pure, 0.299F, 0.587F, 0.114F);
  const Floats pole = hn::IfThenZeroElse(hcy.z < pure_luma, all(1));
  const Floats chroma = hcy.y * (hcy.z - pole) / (pure_luma - pole);
  return each<saturate>(spread(pure, hn::NegMulAdd(chroma, pure_luma, hcy.z), chroma));
}

HWY_INLINE Pixels transform(const std::array<float, 9>& m, const Pixels& pixels) {
  return {dot(pixels, m[0], m[1], m[2]), dot(pixels, m[3], m[4], m[5]),
          dot(pixels, m[6], m[7], m[8])};
}

HWY_INLINE Pixels to_xyz(const Pixels& rgb) { return transform(fitted::kToXyz, rgb); }
HWY_INLINE Pixels from_xyz(const Pixels& xyz) { return transform(fitted::kFromXyz, xyz); }
HWY_INLINE Pixels decoded_to_xyz(const Pixels& srgb) { return to_xyz(each<decode>(srgb)); }
HWY_INLINE Pixels encoded_from_xyz(const Pixels& xyz) { return each<encode>(from_xyz(xyz)); }

// Since 3 and kLanes have no common factor, each lane of three interleaved vectors holds each
// channel once. So two blends gather a channel, and a rotation lines it up with the first. Pixels
// end up out of order, which the way back undoes.
template <Pixels (*kConvert)(const Pixels&)>
class Interleaved {
 public:
  static constexpr std::size_t kChannels = 3;

  // Written out: an implicit constructor would not be compiled for this instruction set.
  Interleaved()
      : first_(every_third(0)),
        second_(every_third(1)),
        third_(every_third(2)),
        by_1_(rotation(1)),
        by_2_(rotation(2)),
        back_1_(rotation(3 * kLanes - 1)),
        back_2_(rotation(3 * kLanes - 2)) {}

  template <bool kStream>
  HWY_INLINE void step(const float* from, float* to) const {
    const Pixels loaded{hn::LoadU(kFloats, from), hn::LoadU(kFloats, from + kLanes),
                        hn::LoadU(kFloats, from + 2 * kLanes)};
    const Pixels converted =
        kConvert({channel<0>(loaded), hn::TableLookupLanes(channel<1>(loaded), by_1_),
                  hn::TableLookupLanes(channel<2>(loaded), by_2_)});
    const Pixels placed{converted.x, hn::TableLookupLanes(converted.y, back_1_),
                        hn::TableLookupLanes(converted.z, back_2_)};
    store<kStream>(vector<0>(placed), to);
    store<kStream>(vector<1>(placed), to + kLanes);
    store<kStream>(vector<2>(placed), to + 2 * kLanes);
  }

 private:
  using Mask = hn::Mask<FloatTag>;
  using Order = decltype(hn::IndicesFromVec(kFloats, Ints()));

  static Mask every_third(std::size_t start) {
    std::array<float, kLanes> chosen{};
    for (std::size_t lane = start; lane < kLanes; lane += 3) chosen[lane] = 1;
    return hn::LoadU(kFloats, chosen.data()) > all(0);
  }

  static Order rotation(std::size_t by) {
    const Ints lanes = hn::Iota(kInts, static_cast<std::int32_t>(by));
    return hn::IndicesFromVec(kFloats, lanes & all_ints(kLanes - 1));
  }

  // The lanes of a vector that hold a channel.
  template <std::size_t kVector, std::size_t kChannel>
  HWY_INLINE Mask holding() const {
    constexpr std::size_t kStart = (kChannel + 2 * kVector * kLanes) % 3;
    if constexpr (kStart == 0) return first_;
    return kStart == 1 ? second_ : third_;
  }

  template <std::size_t kChannel>
  HWY_INLINE Floats channel(const Pixels& vectors) const {
    return hn::IfThenElse(holding<0, kChannel>(), vectors.x,
                          hn::IfThenElse(holding<1, kChannel>(), vectors.y, vectors.z));
  }

  template <std::size_t kVector>
  HWY_INLINE Floats vector(const Pixels& channels) const {
    return hn::IfThenElse(holding<kVector, 0>(), channels.x,
                          hn::IfThenElse(holding<kVector, 1>(), channels.y, channels.z));
  }

  Mask first_, second_, third_;
  Order by_1_, by_2_, back_1_, back_2_;
};

}  // namespace

#define HEXCONE_MODELS(EACH)    \
  EACH(rgb_to_hcv, to_hcv)      \
  EACH(hcv_to_rgb, from_hcv)    \
  EACH(rgb_to_hsv, to_hsv)      \
  EACH(hsv_to_rgb, from_hsv)    \
  EACH(rgb_to_hsl, to_hsl)      \
  EACH(hsl_to_rgb, from_hsl)    \
  EACH(rgb_to_hcy, to_hcy)      \
  EACH(hcy_to_rgb, from_hcy)    \
  EACH(linear_to_xyz, to_xyz)   \
  EACH(xyz_to_linear, from_xyz) \
  EACH(srgb_to_xyz, decoded_to_xyz) EACH(xyz_to_srgb, encoded_from_xyz)

// Highway dispatches on names of functions, not of templates.
#define HEXCONE_KERNEL(name, convert)                           \
  void name(std::span<const float> from, std::span<float> to) { \
    convert_all<Interleaved<(convert)>>(from, to);              \
  }

HEXCONE_MODELS(HEXCONE_KERNEL)

}  // namespace hexcone::cpu::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace hexcone::cpu {

#define HEXCONE_DISPATCH(name, convert)                         \
  HWY_EXPORT(name);                                             \
  void name(std::span<const float> from, std::span<float> to) { \
    check_spans(#name, from, to, 3);                            \
    HWY_DYNAMIC_DISPATCH(name)(from, to);                       \
  }

HEXCONE_MODELS(HEXCONE_DISPATCH)

}  // namespace hexcone::cpu
#endif
