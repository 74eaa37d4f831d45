#include "library/reference/log_curves.hpp"

#include <cmath>

namespace hexcone::reference {
namespace {

constexpr double kCctSlope = 10.5402377416545;
constexpr double kCctBlack = 0.0729055341958355;

// ARRI's own letters.
constexpr struct {
  double cut, a, b, c, d, e, f;
} kLogC{0.010591, 5.555556, 0.052272, 0.247190, 0.385537, 5.367655, 0.092809};

}  // namespace

double encode_acescct(double light) {
  return light <= 0.0078125 ? kCctSlope * light + kCctBlack : (std::log2(light) + 9.72) / 17.52;
}

double decode_acescct(double signal) {
  if (signal <= 0.155251141552511) return (signal - kCctBlack) / kCctSlope;
  return std::pow(2, signal * 17.52 - 9.72);
}

double encode_acescc(double light) {
  if (light <= 0) return (-16 + 9.72) / 17.52;
  return (std::log2(light < 0x1p-15 ? 0x1p-16 + light / 2 : light) + 9.72) / 17.52;
}

double decode_acescc(double signal) {
  const double power = std::pow(2, signal * 17.52 - 9.72);
  return signal < (9.72 - 15) / 17.52 ? (power - 0x1p-16) * 2 : power;
}

double encode_logc3(double light) {
  if (light <= kLogC.cut) return kLogC.e * light + kLogC.f;
  return kLogC.c * std::log10(kLogC.a * light + kLogC.b) + kLogC.d;
}

double decode_logc3(double signal) {
  if (signal <= kLogC.e * kLogC.cut + kLogC.f) return (signal - kLogC.f) / kLogC.e;
  return (std::pow(10, (signal - kLogC.d) / kLogC.c) - kLogC.b) / kLogC.a;
}

}  // namespace hexcone::reference
