// Turns the hue of a picture's pixels with the CPU library, and reads their lightness in Oklab.
#include <cstdint>
#include <cstdio>
#include <hexcone/cpu.hpp>
#include <vector>

int main() {
  using namespace hexcone::cpu;
  std::vector<std::uint8_t> bytes{200, 100, 50, 255, 255, 255};
  const View picture(bytes, 2, 1);

  apply(steps::hsv_shift_hue(0.1F), picture, picture);
  std::printf("turned by a tenth: %d %d %d\n", bytes[0], bytes[1], bytes[2]);

  // A chain takes one pass over the picture, and keeps floats between its steps.
  std::vector<float> oklab(bytes.size());
  apply({steps::srgb_to_linear(), steps::linear_to_oklab()}, picture, View(oklab, 2, 1));
  std::printf("the lightness of white: %.3f\n", oklab[3]);
}
