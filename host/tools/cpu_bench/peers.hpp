#pragma once

#include <cstdint>
#include <functional>
#include <span>

// Other libraries, each set up once for its fastest path on one thread. Buffers hold three channels
// of the given size, start on a 64-byte boundary, and must outlive the work.
namespace hexcone::bench {

using Work = std::function<void()>;

struct Size {
  unsigned width = 0;
  unsigned height = 0;

  std::size_t values() const { return std::size_t{3} * width * height; }
};

// One side of a conversion by the sRGB curve.
struct Samples {
  void* data = nullptr;
  unsigned bits = 32;  // 8 or 16 for codes, 32 for floats
  bool is_linear = false;
};

// zimg sees the buffers as three planes, which to a curve is the same.
Work zimg_curve(Size size, Samples from, Samples to);
Work babl_curve(Size size, Samples from, Samples to);

// Its hue is in degrees.
Work opencv_hsv(Size size, std::span<float> from, std::span<float> to, bool to_hsv);

// The stereo3d filter's Dubois mode, which does no decoding. It keeps its result to itself.
Work ffmpeg_dubois(Size size, std::span<const std::uint8_t> left,
                   std::span<const std::uint8_t> right);

}  // namespace hexcone::bench
