#pragma once

#include <cmath>
#include <cstdint>
#include <random>

namespace hexcone {

// Seeded numbers that are the same everywhere, which a standard distribution's are not.
class Random {
 public:
  explicit Random(std::uint32_t seed) : engine_(seed) {}

  double fraction() { return static_cast<double>(engine_()) * 0x1p-32; }
  float between(double low, double high) {
    return static_cast<float>(std::lerp(low, high, fraction()));
  }
  std::size_t below(std::size_t count) { return engine_() % count; }

 private:
  std::mt19937 engine_;
};

}  // namespace hexcone
