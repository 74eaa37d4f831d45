#include "library/reference/cameras.hpp"

#include <cmath>

namespace hexcone::reference {
namespace {

double slope_of_line(const CameraLog& it) {
  if (it.line_slope != 0) return it.line_slope;
  return it.log_slope * it.light_slope /
         ((it.light_slope * it.cut + it.light_offset) * std::log(it.base));
}

// Apple's own letters.
constexpr struct {
  double r_0, r_t, c, beta, gamma, delta;
} kApple{-0.05641088, 0.01, 47.28711236, 0.00964052, 0.08550479, 0.69336945};

}  // namespace

double CameraLog::encode(double light) const {
  if (light < cut) return encode(cut) + slope_of_line(*this) * (light - cut);
  return log_slope * std::log(light_slope * light + light_offset) / std::log(base) + log_offset;
}

double CameraLog::decode(double signal) const {
  if (signal < encode(cut)) return cut + (signal - encode(cut)) / slope_of_line(*this);
  return (std::pow(base, (signal - log_offset) / log_slope) - light_offset) / light_slope;
}

// Canon's light is 1 for a white that reflects 90%.
double encode_clog3(double light) {
  const double x = light / 0.9;
  if (x < -0.014) return 0.12783901 - 0.36726845 * std::log10(1 - 14.98325 * x);
  if (x <= 0.014) return 1.9754798 * x + 0.12512219;
  return 0.36726845 * std::log10(14.98325 * x + 1) + 0.12240537;
}

double decode_clog3(double signal) {
  if (signal < 0.097465473)
    return -0.9 * (std::pow(10, (0.12783901 - signal) / 0.36726845) - 1) / 14.98325;
  if (signal <= 0.15277891) return 0.9 * (signal - 0.12512219) / 1.9754798;
  return 0.9 * (std::pow(10, (signal - 0.12240537) / 0.36726845) - 1) / 14.98325;
}

double encode_apple_log(double light) {
  if (light >= kApple.r_t) return kApple.gamma * std::log2(light + kApple.beta) + kApple.delta;
  return light < kApple.r_0 ? 0 : kApple.c * std::pow(light - kApple.r_0, 2);
}

double decode_apple_log(double signal) {
  if (signal >= kApple.c * std::pow(kApple.r_t - kApple.r_0, 2))
    return std::pow(2, (signal - kApple.delta) / kApple.gamma) - kApple.beta;
  return signal < 0 ? kApple.r_0 : std::sqrt(signal / kApple.c) + kApple.r_0;
}

}  // namespace hexcone::reference
