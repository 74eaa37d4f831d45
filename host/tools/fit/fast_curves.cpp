#include "tools/fit/fast_curves.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <glm/gtc/matrix_access.hpp>
#include <numeric>

#include "base/random.hpp"
#include "library/reference/srgb.hpp"
#include "library/reference/tone_maps.hpp"
#include "library/reference/video.hpp"
#include "tools/fit/minimax.hpp"

namespace hexcone::fit {
namespace {

// `target` gives the one for each signal. They are closest together in the darks.
template <typename TargetAt>
Point fit_on_signals(double low, double high, std::size_t terms, const TargetAt& target) {
  constexpr int kSteps = 2000;
  std::vector<Target> targets;
  for (int i = 0; i <= kSteps; ++i)
    targets.push_back(target(std::lerp(low, high, std::pow(1.0 * i / kSteps, 2))));
  return minimax_polynomial(targets, terms);
}

// For a polynomial that should be `wanted` of the light that the signal decodes to.
template <typename Wanted>
Target decoding(double signal, double at, double (*decode)(double), const Wanted& wanted) {
  const double step = 1e-6 * signal;
  const double value = wanted(decode(signal));
  return {at, value, step / (value - wanted(decode(signal - step)))};
}

}  // namespace

Point fit_fast_pq_encode() {
  return fit_on_signals(1e-5, 1, 7, [](double signal) {
    return Target{std::log2(reference::decode_pq(signal) + std::exp2(-25)), signal};
  });
}

Point fit_fast_pq_decode() {
  return fit_on_signals(1e-3, 1, 5, [](double signal) {
    return decoding(signal, signal, reference::decode_pq, [&](double light) {
      return std::sqrt((std::sqrt(light) - 0.000028) / signal);
    });
  });
}

Point fit_fast_hlg_decode() {
  constexpr double kKnee = 0.52;
  return fit_on_signals(kKnee, 1, 4, [](double signal) {
    Target target = decoding(signal, signal - kKnee, reference::decode_hlg,
                             [&](double light) { return std::sqrt(light) / signal; });
    // Its value at the knee serves for all below, where the square's slope is right.
    if (signal < kKnee + 1e-9) target.wanted = std::sqrt(1.0 / 3);
    return target;
  });
}

// The last matrix can cancel a channel to black, where sRGB is steepest. So the fit is to whole
// colours, and to those with an empty channel, where that happens.
Point fit_agx_power() {
  constexpr double kGain = 1.2684303;
  struct Sample {
    std::array<double, 5> terms;  // what each coefficient adds to the encoded channel
    double wanted;
  };
  std::vector<Sample> samples;
  Random random(1);
  while (samples.size() < 6000) {
    glm::dvec3 light(0);
    for (const int channel : {2, 1, 0}) light[channel] = random.fraction();
    light = light * light * light * std::exp2(std::lerp(-12.0, 7.0, random.fraction()));
    light[static_cast<int>(random.below(3))] = 0;
    const glm::dvec3 signal = reference::agx_signal(light);
    const glm::dvec3 row = glm::row(reference::agx_to_rec709(), static_cast<int>(random.below(3)));
    const double right = dot(row, pow(signal, glm::dvec3(2.2)));
    // Most of the samples are spent next to black.
    if (right < -2e-4 || right > 1 || (right > 0.004 && random.below(40) != 0)) continue;
    const double slope =
        (reference::encode_srgb(right + 1e-6) - reference::encode_srgb(right)) / 1e-6;
    Sample& sample = samples.emplace_back(Sample{{}, slope * right});
    for (std::size_t i = 0; i < 5; ++i)
      sample.terms.at(i) =
          slope * dot(row, pow(signal / kGain, glm::dvec3(5 - static_cast<double>(i))));
  }
  const auto worst_error = [&](const Point& it) {
    double worst = 0;
    for (const Sample& sample : samples)
      worst = std::max(worst, std::abs(std::inner_product(it.begin(), it.end(),
                                                          sample.terms.begin(), -sample.wanted)));
    return worst;
  };
  return minimise(worst_error, Point(5, -2), Point(5, 2));
}

}  // namespace hexcone::fit
