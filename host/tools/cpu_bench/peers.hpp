#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <span>

// Other libraries, each set up once for its fastest path on one thread. Buffers are
// of the given size, start on a 64-byte boundary, and must outlive the work.
namespace hexcone::bench {

using Work = std::function<void()>;

struct Size {
  unsigned width = 0;
  unsigned height = 0;

  std::size_t pixels() const { return std::size_t{width} * height; }
};

enum class Set { Widest, Avx2 };

// Ycbcr is BT.601's: limited range in bytes, and full in floats. 1 in Pq is 10,000 cd/m2.
enum class Coding { Linear, Srgb, Pq, Ycbcr, Hsv, Lab };

// One side of a conversion of three channels.
struct Samples {
  void* data = nullptr;
  unsigned bits = 32;  // 8 or 16 for codes, 32 for floats
  Coding coding = Coding::Srgb;
};

// zimg sees the buffers as three planes, which to a curve is the same.
Work zimg(Size size, Samples from, Samples to, Set set);
Work babl_curve(Size size, Samples from, Samples to);
Work opencv(Size size, Samples from, Samples to);

// Between BGRA and three planes of Ycbcr.
Work libyuv_to_planes(Size size, std::span<const std::uint8_t> from, std::span<std::uint8_t> to);
Work libyuv_from_planes(Size size, std::span<const std::uint8_t> from, std::span<std::uint8_t> to);

// Decodes RGBA from ACEScct, and multiplies it by the matrix.
Work opencolorio_acescct(Size size, const std::array<double, 16>& rows, std::span<float> from,
                         std::span<float> to);

// The stereo3d filter's Dubois mode, which does no decoding. It keeps its result to itself.
Work ffmpeg_dubois(Size size, std::span<const std::uint8_t> left,
                   std::span<const std::uint8_t> right);

}  // namespace hexcone::bench
