#include "tools/fit/deep_srgb.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "library/reference/srgb.hpp"
#include "tools/fit/minimax.hpp"

namespace hexcone::fit {
namespace {

// Short of white, and closest together in the darks.
Point encoded_values(double low) {
  constexpr int kSteps = 1000;
  Point values;
  for (int i = 1; i < kSteps; ++i)
    values.push_back(std::lerp(low, 1, std::pow(1.0 * i / kSteps, 2)));
  return values;
}

// The best polynomial that meets `pin` exactly: pin.wanted + (x - pin.at) * q(x).
Point pinned_polynomial(std::vector<Target> targets, const Target& pin, std::size_t terms) {
  for (Target& it : targets) {
    it.wanted = (it.wanted - pin.wanted) / (it.at - pin.at);
    it.weight *= std::abs(it.at - pin.at);
  }
  Point polynomial = minimax_polynomial(targets, terms - 1);
  polynomial.push_back(pin.wanted);
  for (std::size_t i = polynomial.size() - 1; i > 0; --i)
    polynomial[i] -= pin.at * polynomial[i - 1];
  return polynomial;
}

}  // namespace

Point fit_deep_decode(std::size_t terms) {
  constexpr double kCorner = 0.04045;
  const auto target = [](double x) {
    const double light = reference::decode_srgb(x);
    const double slope = 2.4 * light / (x + 0.055);
    return Target{x - kCorner, (light - x / 12.92) / (x - kCorner), (x - kCorner) / slope};
  };
  std::vector<Target> targets;
  for (const double x : encoded_values(kCorner)) targets.push_back(target(x));
  return pinned_polynomial(targets, target(1), terms);
}

DeepEncode fit_deep_encode(std::size_t terms) {
  Point lights = encoded_values(0);
  for (double& it : lights) it = reference::decode_srgb(it);
  Point slopes;
  for (const double x : lights) slopes.push_back(reference::encode_srgb(x) / x);

  // Fits the polynomial, and gives its worst error.
  const auto fit = [&](DeepEncode& encode) {
    const auto root = [&](double x) {
      return std::min(1.0, 1 / std::sqrt(encode.scale * x + encode.offset));
    };
    std::vector<Target> targets;
    // Where the root is held at 1, only the last place counts.
    for (std::size_t i = lights.size(); i-- > 0 && (targets.empty() || targets.back().at < 1);)
      targets.push_back({root(lights[i]), slopes[i], lights[i]});
    encode.polynomial = pinned_polynomial(targets, {root(1), 1}, terms);
    double worst = 0;
    for (std::size_t i = 0; i < lights.size(); ++i)
      worst = std::max(
          worst, lights[i] * std::abs(horner(encode.polynomial, root(lights[i])) - slopes[i]));
    return worst;
  };
  // A grid, so that the two constants are short and every machine finds the same.
  DeepEncode best;
  double least = std::numeric_limits<double>::infinity();
  for (int scale = 100; scale <= 160; ++scale) {
    for (int hundredths = 40; hundredths < 70; ++hundredths) {
      DeepEncode encode{1.0 * scale, hundredths / 100.0};
      if (const double error = fit(encode); error < least) {
        least = error;
        best = encode;
      }
    }
  }
  return best;
}

}  // namespace hexcone::fit
