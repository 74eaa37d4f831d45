#include "tools/fit/fast_srgb.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "library/reference/srgb.hpp"
#include "tools/fit/minimise.hpp"

namespace hexcone::fit {
namespace {

using reference::decode_srgb;
using reference::encode_srgb;

// How far a curve from encoded to encoded values strays from the identity, in 8-bit codes.
template <typename Curve>
double worst_codes(const Curve& curve) {
  constexpr int kSteps = 2000;
  double worst = 0;
  for (int step = 0; step <= kSteps; ++step) {
    // Closest together in the darks, where the curves have corners.
    const double encoded = std::pow(static_cast<double>(step) / kSteps, 3);
    const double error = std::abs(curve(encoded) - encoded);
    if (std::isnan(error)) return std::numeric_limits<double>::infinity();
    worst = std::max(worst, error);
  }
  return 255 * worst;
}

// In each curve the last constant follows from the others and from 1 mapping to 1.
FastEncode encoder(const Point& free) {
  FastEncode encode{free[0], free[1], free[2], free[3], 0};
  encode.c = 1 - encode(1);
  return encode;
}

FastDecode decoder(const Point& free) {
  return {free[0], free[1], free[2], free[3], 1 - free[1] - free[2] - free[3]};
}

double error_of(const FastEncode& encode) {
  return worst_codes([&](double x) { return encode(decode_srgb(x)); });
}

double error_of(const FastDecode& decode) {
  return worst_codes([&](double x) { return encode_srgb(decode(x)); });
}

double error_of(const FastDecode& decode, const FastEncode& encode) {
  return worst_codes([&](double x) { return encode(decode(x)); });
}

}  // namespace

double FastEncode::operator()(double x) const {
  const double r = std::min(1.0, 1 / std::sqrt(scale * x + offset));
  return x * ((a * r + b) * r + c);
}

double FastDecode::operator()(double x) const {
  return x * std::max(slope, ((a * x + b) * x + c) * x + d);
}

FastEncode fit_fast_encode() {
  return encoder(minimise([](const Point& free) { return error_of(encoder(free)); },
                          {60, 0.5, 2, 8}, {120, 0.9, 4, 12}));
}

namespace {

FastSrgb search_fast_srgb() {
  const FastEncode encode = fit_fast_encode();
  const auto joint_error = [&](const Point& free) {
    const FastDecode decode = decoder(free);
    return std::max(error_of(decode), error_of(decode, encode));
  };
  const FastDecode decode =
      decoder(minimise(joint_error, {0.07, -0.5, 0.3, 0.3}, {0.09, 0, 1, 0.7}));
  return {encode, decode};
}

FastEncode fit_rough_encode() {
  const auto form = [](const Point& free) { return encoder({free[0], free[1], 0, free[2]}); };
  return form(minimise([&](const Point& free) { return error_of(form(free)); }, {60, 0.1, 9},
                       {160, 0.9, 14}));
}

FastDecode fit_rough_decode() {
  const auto form = [](const Point& free) { return decoder({0, 0, free[0], free[1]}); };
  return form(
      minimise([&](const Point& free) { return error_of(form(free)); }, {0, 0.3}, {0.6, 1}));
}

}  // namespace

FastSrgb fit_fast_srgb() {
  static const FastSrgb found = search_fast_srgb();
  return found;
}

}  // namespace hexcone::fit
