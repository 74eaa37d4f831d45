#include <algorithm>
#include <cmath>
#include <limits>
#include <random>

#include "cpu/generated/functions.hpp"
#include "cpu/spans.hpp"
#include "hexcone/cpu/apply.hpp"

// Spends what a bit depth allows on rough kernels.
namespace hexcone::cpu {
namespace {

constexpr std::size_t kPixels = 4096;

float any_share(std::minstd_rand& random) { return static_cast<float>(random() % 65536) / 65535; }

// RGBA. Curves are steep next to black, and a matrix cancels most where a channel is empty.
std::vector<float> seeded_colours(unsigned seed) {
  std::minstd_rand random(seed);
  std::vector<float> samples(4 * kPixels);
  for (float& sample : samples) {
    const float share = any_share(random);
    const float fourth = share * share * share * share;
    sample = std::array{
        share, share, share * share, fourth, fourth * fourth, std::round(share)}[random() % 6];
  }
  return samples;
}

std::vector<float> results_of(const Chain& chain, std::vector<float> colours) {
  const View view(colours, kPixels, 1, Layout::Rgba);
  apply(chain, view, view);
  return colours;
}

// Each pixel's error, which is relative above 1, and its index. The largest come first.
std::vector<std::pair<float, std::size_t>> ranked_errors(const std::vector<float>& found,
                                                         const std::vector<float>& right) {
  std::vector<std::pair<float, std::size_t>> errors(kPixels);
  for (std::size_t i = 0; i < found.size(); ++i) {
    const float error = std::abs(found[i] - right[i]) / std::max(1.0F, std::abs(right[i]));
    const float counted = !std::isfinite(right[i]) ? 0
                          : std::isnan(error)      ? std::numeric_limits<float>::max()
                                                   : error;
    errors[i / 4] = {std::max(errors[i / 4].first, counted), i / 4};
  }
  std::ranges::sort(errors, std::greater());
  return errors;
}

// Climbs from seeded colours: in each round the worst quarter stay, and their neighbours take the
// places of the rest.
bool are_within(float allowed, const Chain& rough, const Chain& exact) {
  std::vector<float> colours = seeded_colours(1);
  std::minstd_rand random(static_cast<unsigned>(exact.size()));
  for (int round = 0; round < 10; ++round) {
    const auto errors = ranked_errors(results_of(rough, colours), results_of(exact, colours));
    if (errors[0].first > allowed) return false;
    for (std::size_t i = kPixels / 4; i < kPixels; ++i) {
      const float size = std::exp2(-8 * any_share(random));
      for (std::size_t c = 0; c < 4; ++c) {
        const float start = colours[4 * errors[i % (kPixels / 4)].second + c];
        colours[4 * errors[i].second + c] =
            std::clamp(start * (1 + size * (any_share(random) - 0.5F)), 0.0F, 1.0F);
      }
    }
  }
  return true;
}

}  // namespace

// Tries each step's rough kernel in turn, and keeps it if the chain's result stays near enough.
class Roughener {
 public:
  Roughener(Chain chain, int bits)
      : allowed_(0.5F / static_cast<float>((1 << bits) - 1)), chain_(std::move(chain)) {
    // The loop for a matrix on bytes is within half a 10-bit code, whatever the matrix.
    if (std::ranges::all_of(
            chain_, [](const Step& it) { return kFunctions[it.function_].affine.has_value(); })) {
      for (Step& step : chain_) step.is_rough_ = bits <= 10;
      return;
    }
    make_exact(chain_);
    exact_ = chain_;
    replace_pictures(exact_);
    trial_ = exact_;
    try_each(chain_, trial_);
  }

  const Chain& chain() const { return chain_; }

 private:
  static void make_exact(Chain& chain) {
    for (Step& step : chain) {
      step.is_rough_ = false;
      make_exact(step.inner_);
    }
  }

  // The user's pictures may have any size, and may not be filled yet.
  void replace_pictures(Chain& chain) const {
    const std::span<const float> others = others_;
    for (Step& step : chain) {
      replace_pictures(step.inner_);
      for (Operand& operand : step.operands_) {
        const auto* picture = std::get_if<ConstView>(&operand.value());
        if (picture != nullptr && picture->layout() != Layout::Grey) {
          operand = ConstView(others, kPixels, 1, Layout::Rgba);
        } else if (picture != nullptr ||
                   std::holds_alternative<Operand::AlphaOf>(operand.value())) {
          operand = ConstView(others.first(kPixels), kPixels, 1, Layout::Grey);
        }
      }
    }
  }

  void try_each(Chain& steps, Chain& trials) {
    for (std::size_t i = 0; i < steps.size(); ++i) {
      try_each(steps[i].inner_, trials[i].inner_);
      if (fastest_loop(steps[i].function_, true) == fastest_loop(steps[i].function_)) continue;
      trials[i].is_rough_ = true;
      // The rest is for inputs that were not tried.
      steps[i].is_rough_ = trials[i].is_rough_ = are_within(0.9F * allowed_, trial_, exact_);
    }
  }

  float allowed_;
  Chain chain_;
  // The same steps, with seeded pictures for operands.
  Chain exact_;
  Chain trial_;
  std::vector<float> others_ = seeded_colours(2);
};

Chain for_bits(const Chain& chain, int bits) {
  if (bits < 4 || bits > 16)
    refuse("for_bits", "bits must be from 4 to 16, not " + std::to_string(bits));
  return Roughener(chain, bits).chain();
}

}  // namespace hexcone::cpu
