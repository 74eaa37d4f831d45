#include <algorithm>
#include <cmath>
#include <random>

#include "cpu/generated/functions.hpp"
#include "cpu/spans.hpp"
#include "hexcone/cpu/apply.hpp"

// Spends what a bit depth allows on rough kernels.
namespace hexcone::cpu {

// Tries each step's rough kernel in turn, and keeps it if the chain's result stays near enough.
class Roughener {
 public:
  Roughener(const Chain& chain, int bits)
      : allowed_(0.5F / static_cast<float>((1 << bits) - 1)), chain_(chain), trial_(chain) {
    // The loop for a matrix on bytes is within half a 10-bit code, whatever the matrix.
    if (std::ranges::all_of(
            chain, [](const Step& it) { return kFunctions[it.function_].affine.has_value(); })) {
      for (Step& step : chain_) step.is_rough_ = bits <= 10;
      return;
    }
    make_samples();
    make_exact(chain_);
    make_exact(trial_);
    replace_pictures(trial_);
    right_ = results();
    try_each(chain_, trial_);
  }

  const Chain& chain() const { return chain_; }

 private:
  static constexpr std::size_t kPixels = 4096;

  // Curves are steep next to black, and a matrix cancels most where a channel is empty.
  void make_samples() {
    std::minstd_rand
        random;  // NOLINT(bugprone-random-generator-seed): a chain must come out the same
    for (std::size_t i = 0; i < 8 * kPixels; ++i) {
      const float share = static_cast<float>(random() % 65536) / 65535;
      const float square = share * share;
      const float fourth = square * square;
      samples_.push_back(std::array{share, share, square, fourth, fourth * fourth,
                                    std::round(share)}[random() % 6]);
    }
  }

  static void make_exact(Chain& chain) {
    for (Step& step : chain) {
      step.is_rough_ = false;
      make_exact(step.inner_);
    }
  }

  // The user's pictures may have any size, and may not be filled yet.
  void replace_pictures(Chain& chain) const {
    const std::span others = std::span(samples_).last(4 * kPixels);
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

  std::vector<float> results() const {
    std::vector<float> colours(samples_.begin(), samples_.begin() + 4 * kPixels);
    const View view(colours, kPixels, 1, Layout::Rgba);
    apply(trial_, view, view);
    return colours;
  }

  bool is_near_enough() const {
    // The rest is for inputs that were not tried, and for the exact kernels' own error.
    return std::ranges::equal(results(), right_, [&](float found, float right) {
      return !std::isfinite(right) ||
             std::abs(found - right) <= 0.9F * allowed_ * std::max(1.0F, std::abs(right));
    });
  }

  void try_each(Chain& steps, Chain& trials) {
    for (std::size_t i = 0; i < steps.size(); ++i) {
      try_each(steps[i].inner_, trials[i].inner_);
      if (fastest_loop(steps[i].function_, true) == fastest_loop(steps[i].function_)) continue;
      trials[i].is_rough_ = true;
      steps[i].is_rough_ = trials[i].is_rough_ = is_near_enough();
    }
  }

  float allowed_;
  Chain chain_;
  Chain trial_;  // the same steps, on samples
  std::vector<float> samples_;
  std::vector<float> right_;
};

Chain for_bits(const Chain& chain, int bits) {
  if (bits < 4 || bits > 16)
    refuse("for_bits", "bits must be from 4 to 16, not " + std::to_string(bits));
  return Roughener(chain, bits).chain();
}

}  // namespace hexcone::cpu
