#include "tools/fit/segments.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

#include "library/reference/srgb.hpp"
#include "tools/fit/minimax.hpp"

namespace hexcone::fit {
namespace {

std::uint32_t place_of(const cpu::Spacing& spacing, std::uint32_t bits) {
  const float sum = std::fma(std::bit_cast<float>(bits), spacing.scale, spacing.offset);
  return std::bit_cast<std::uint32_t>(std::max(sum, spacing.least)) >> spacing.shift;
}

// Its lowest `zeros` coefficients are 0.
Point fit_one(double low, double high, std::size_t terms, std::size_t zeros, const Curve& curve,
              const Curve& weight, const Curve& variable) {
  constexpr int kSteps = 200;
  std::vector<Target> targets;
  for (int i = zeros != 0 ? 1 : 0; i <= kSteps; ++i) {
    // In a segment of several octaves they are closest together at the low end.
    const double x =
        std::lerp(low, high, std::pow(1.0 * i / kSteps, zeros == 0 && high > 4 * low ? 2 : 1));
    const double factor = std::pow(x, static_cast<double>(zeros));
    targets.push_back({variable(x) / variable(high), curve(x) / factor, weight(x) * factor});
  }
  Point polynomial = minimax_polynomial(targets, terms - zeros);
  for (std::size_t i = 0; i < polynomial.size(); ++i)
    polynomial[i] /= std::pow(variable(high), static_cast<double>(polynomial.size() - 1 - i));
  polynomial.resize(terms);
  return polynomial;
}

// The slope that leaves the errors closest together, and the start that then centres them.
template <typename Error>
void add_line(WordLines& lines, int first, int last, int near_slope, const Error& error_with) {
  double least_spread = 1e9;
  lines.slopes.push_back(0);
  lines.starts.push_back(0);
  for (int slope = std::max(0, near_slope - 20); slope <= near_slope + 20; ++slope) {
    double low = 1e9;
    double high = -1e9;
    for (int x = first; x <= last; ++x) {
      low = std::min(low, error_with(slope, x));
      high = std::max(high, error_with(slope, x));
    }
    if (high - low >= least_spread) continue;
    least_spread = high - low;
    lines.slopes.back() = static_cast<std::uint32_t>(slope);
    lines.starts.back() = static_cast<std::uint16_t>(std::lround(-(low + high) / 2));
  }
}

constexpr int kWhite = 32767;

}  // namespace

Point fit_segments(const cpu::Spacing& spacing, std::size_t terms, const Curve& curve,
                   const Curve& weight, const Curve& variable) {
  const Curve at = variable ? variable : std::identity();
  Point table(spacing.segments * terms);
  const auto one = std::bit_cast<std::uint32_t>(1.0F);
  for (auto first = std::bit_cast<std::uint32_t>(spacing.lowest); first <= one;) {
    std::uint32_t last = first;
    for (std::uint32_t step = 1U << 30; step != 0; step /= 2) {
      if (last + step <= one && place_of(spacing, last + step) == place_of(spacing, first))
        last += step;
    }
    // The ends are left out, since one may be a rounding beyond a joint of the curve.
    const double low = std::bit_cast<float>(first) * (1 + 1e-5);
    const double high = std::bit_cast<float>(last) * (1 - 1e-5);
    // A curve that leaves black level must not dip under it.
    const std::size_t zeros =
        first != 0 || variable ? 0 : 1 + static_cast<std::size_t>(curve(high) < 1e-3 * high);
    Point polynomial =
        first == one ? Point(terms) : fit_one(low, high, terms, zeros, curve, weight, at);
    if (last == one) {
      float sum = 0;
      const auto white = static_cast<float>(at(1));
      for (std::size_t i = 0; i + 1 < terms; ++i)
        sum = std::fma(sum, white, static_cast<float>(polynomial[i]));
      polynomial.back() = 1 - sum * white;
    }
    for (std::size_t i = 0; i < terms; ++i) {
      // What is left of the powers that a straight piece does not have.
      const bool is_noise =
          std::abs(polynomial[i]) * std::pow(at(high), static_cast<double>(terms - 1 - i)) <
          1e-9 * curve(high);
      table[spacing.segments * i + place_of(spacing, first) % spacing.segments] =
          is_noise ? 0 : polynomial[i];
    }
    first = last + 1;
  }
  return table;
}

Point fit_log2_of_bits() {
  std::vector<Target> targets;
  for (int i = 0; i <= 1000; ++i)
    targets.push_back({1 + i / 1000.0, 0x1p23 * (std::log2(1 + i / 1000.0) - i / 1000.0)});
  Point polynomial = minimax_polynomial(targets, 4);
  polynomial.pop_back();
  return polynomial;
}

Curve rough_log2_in(const cpu::Spacing& spacing) {
  return [=, polynomial = fit_log2_of_bits()](double x) {
    int exponent = 0;
    const double mantissa = 2 * std::frexp(x * spacing.scale + spacing.offset, &exponent);
    return 0x1p23 * (exponent + 125 + mantissa) + mantissa * horner(polynomial, mantissa);
  };
}

WordLines fit_byte_decode() {
  WordLines lines;
  for (int first = 0; first < 256; first += 16) {
    // With the half that the last division drops.
    const auto share = [&](int code) {
      return 256 * (kWhite * reference::decode_srgb(code / 255.0) / code + 0.5 / (first + 8));
    };
    // An error counts as many times as its code, so the darkest need no fit.
    const int lowest = std::max(first, 6);
    add_line(lines, lowest, first + 15,
             static_cast<int>((share(first + 15) - share(lowest)) / (first + 15 - lowest)),
             [&](int slope, int code) { return slope * code - share(code); });
  }
  // White must not pass the largest word.
  const std::uint32_t most = 256 * kWhite / 255 - 255 * lines.slopes.back();
  if (static_cast<std::int16_t>(lines.starts.back() - most) > 0)
    lines.starts.back() = static_cast<std::uint16_t>(most);
  return lines;
}

WordLines fit_word_decode() {
  const auto light = [](int code) { return kWhite * reference::decode_srgb(code / 255.0); };
  WordLines lines;
  for (int first = 0; first < 256; first += 8) {
    add_line(lines, first, first + 7, static_cast<int>((light(first + 7) - light(first)) / 7),
             [&](int slope, int code) { return slope * code - light(code); });
  }
  lines.starts.front() = 0;
  lines.starts.back() = static_cast<std::uint16_t>(kWhite - 255 * lines.slopes.back());
  return lines;
}

WordLines fit_word_encode() {
  // With the half that makes the last division round, less the half of an eighth that it drops.
  const auto eighths = [](int light) {
    return 8 * 255 * reference::encode_srgb(1.0 * light / kWhite) + 3.5;
  };
  WordLines lines;
  for (int first = 0; first <= kWhite; first += first < 2048 ? 64 : 1024) {
    const int last = first + (first < 2048 ? 63 : 1023);
    add_line(lines, first, last,
             static_cast<int>(65536 * (eighths(last) - eighths(first)) / (last - first)),
             [&](int slope, int light) { return (slope * light >> 16) - eighths(light); });
  }
  lines.slopes.resize(64);
  lines.starts.resize(64);
  return lines;
}

}  // namespace hexcone::fit
