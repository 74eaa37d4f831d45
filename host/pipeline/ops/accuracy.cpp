#include "pipeline/ops/accuracy.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <glm/common.hpp>

#include "base/error.hpp"
#include "base/random.hpp"
#include "library/pairings/distance.hpp"
#include "pipeline/ops/builder.hpp"
#include "pipeline/ops/engines.hpp"
#include "pipeline/ops/matrices.hpp"
#include "pipeline/ops/reference.hpp"
#include "run/kernel/values.hpp"

namespace hexcone::ops {
namespace {

using catalog::Value;

struct Sample {
  Value place{0};           // each channel from 0 to 1, between its ends
  bool is_of_srgb = false;  // then the place is an sRGB colour
  Value input{0};
  Value right{0};
  double error = 0;
};

using Samples = std::vector<Sample>;

// Finds how far a list is from the reference: on seeded colours, and then by climbing from the
// worst.
class ErrorMeter {
 public:
  explicit ErrorMeter(const Pipeline& lowered)
      : from_(*lowered.from),
        signal_(tried_signal(lowered)),
        links_(links_of(lowered.ops)),
        from_srgb_(links_of(route(catalog::srgb(), from_, kUnit).ops)),
        has_alpha_(changes_alpha(lowered.ops)),
        distance_(pairings::distance_in(*lowered.to, has_alpha_)),
        // So that a long pipeline takes no longer.
        count_(std::clamp<std::size_t>(
            12'000'000 / static_cast<std::size_t>(slots_of(lowered.ops) + 1), 256, 16384)) {
    Random random(1);
    for (std::size_t i = 0; i < count_; ++i)
      seeded_.push_back(sample_at(any_place(random), !from_.is_rgb() && i % 2 == 0));
  }

  // It stops as soon as it has found more than `enough`.
  Sample worst_of(const Ops& ops, double enough = kNoEnd) const {
    const Recolour run = on_cpu(ops, kLayout);
    Random random(2);
    Samples climbers = seeded_;
    measure(run, climbers);
    const auto kept = climbers.begin() + std::ssize(climbers) / 64;
    std::ranges::partial_sort(climbers, kept, std::greater(), &Sample::error);
    climbers.erase(kept, climbers.end());
    // Each climbs on its own, since the highest peak may be narrow. The lowest give up in turn.
    for (int round = 0; round < kRounds && climbers[0].error <= enough; ++round) {
      Samples steps;
      for (std::size_t i = 0; i < count_ / 8; ++i) {
        const Sample& start = climbers[i % climbers.size()];
        steps.push_back(sample_at(beside(start.place, round, random), start.is_of_srgb));
      }
      measure(run, steps);
      for (std::size_t i = 0; i < steps.size(); ++i) {
        Sample& climber = climbers[i % climbers.size()];
        if (steps[i].error > climber.error) climber = steps[i];
      }
      std::ranges::stable_sort(climbers, std::greater(), &Sample::error);
      climbers.resize(climbers.size() - climbers.size() / 4);
    }
    return climbers[0];
  }

 private:
  static constexpr image::Layout kLayout{.has_alpha = true, .is_float = true};
  static constexpr int kRounds = 12;

  // Curves are steep next to black, and hues next to grey.
  static Value any_place(Random& random) {
    const double power = std::array{1, 1, 2, 4}.at(random.below(4));
    Value place;
    for (int i = 0; i < 4; ++i)
      place[i] = random.below(8) == 0 ? static_cast<double>(random.below(2))
                                      : std::pow(random.fraction(), power);
    if (random.below(4) == 0) place = mix(Value(place.x), place, std::pow(random.fraction(), 4));
    return random.below(4) == 0 ? place * std::pow(random.fraction(), 3) : place;
  }

  // Steps are of many sizes, and leave some channels alone, so that a ridge or a face is followed.
  static Value beside(Value place, int round, Random& random) {
    const double size = std::pow(0.6, 2 + round * (0.5 + random.fraction()));
    for (int i = 0; i < 4; ++i) {
      if (random.below(3) != 0)
        place[i] += random.between(-1, 1) * std::sqrt(place[i] + 1e-6) * size;
    }
    return clamp(place, 0.0, 1.0);
  }

  Value input_at(const Value& place) const {
    Value input(0);
    for (int i = 0; i < std::ssize(from_.channels); ++i) {
      const catalog::Channel& channel = from_.channels[static_cast<std::size_t>(i)];
      const Interval ends = from_.is_rgb() ? signal_ : Interval{channel.low, channel.high};
      // Most light is under white, however bright the brightest is.
      input[i] = std::lerp(ends.low, ends.high,
                           ends.high > 1 && from_.is_rgb() ? std::pow(place[i], 3) : place[i]);
    }
    return input;
  }

  // Black and the gamut's edges lie inside the box of a space such as YCbCr, so sRGB leads to them.
  Value input_of_srgb(const Value& place) const {
    Value input = evaluate(from_srgb_, place);
    for (int i = 0; i < std::ssize(from_.channels); ++i) {
      const catalog::Channel& channel = from_.channels[static_cast<std::size_t>(i)];
      input[i] = std::clamp<double>(input[i], channel.low, channel.high);
    }
    return input;
  }

  Sample sample_at(const Value& place, bool is_of_srgb) const {
    const Value exact = is_of_srgb ? input_of_srgb(place) : input_at(place);
    Value input = glm::vec4(from_.is_codes ? round(exact) : exact);
    if (has_alpha_) input.a = 1;
    return {place, is_of_srgb, input, evaluate(links_, input)};
  }

  void measure(const Recolour& run, Samples& samples) const {
    image::Image colours({static_cast<int>(samples.size()), 1}, kLayout);
    for (std::size_t i = 0; i < samples.size(); ++i) colours.set(i, samples[i].input);
    colours = run(std::move(colours), 0);
    for (std::size_t i = 0; i < samples.size(); ++i) {
      if (catalog::is_finite(glm::vec4(samples[i].right)))
        samples[i].error = distance_(colours.get(i), samples[i].right);
    }
  }

  const catalog::Space& from_;
  Interval signal_;
  std::vector<pairings::Link> links_;
  std::vector<pairings::Link> from_srgb_;
  bool has_alpha_;
  pairings::Distance distance_;
  std::size_t count_;
  Samples seeded_;
};

// Tries the cheaper forms of each call in turn, cheapest first, and leaves a branch that cannot
// win.
class FormSearch {
 public:
  FormSearch(const ErrorMeter& meter, const Compiled& exact, double allowed)
      : meter_(meter), allowed_(allowed), list_(exact.pipeline.ops), best_(exact) {
    add_choices(list_);
    search(0, exact.error);
  }

  const Compiled& best() const { return best_; }

 private:
  struct Choice {
    Call* call;
    catalog::Entries forms;  // the cheapest first, and the one that it has last
  };

  void add_choices(Ops& ops) {
    for (Op& op : ops) {
      for (Ops* branch : branches_of(op)) add_choices(*branch);
      catalog::Entries forms = cheaper_forms_of(op);
      if (forms.empty()) continue;
      std::ranges::stable_sort(forms, {},
                               [](const catalog::Entry* it) { return it->contract->slots; });
      Call& call = std::get<Call>(op.action);
      forms.push_back(call.function);
      choices_.push_back({&call, forms});
    }
  }

  // The choices before this one are made, and with the rest as they were the list has that error.
  void search(std::size_t index, double error) {
    if (slots_of(list_) < slots_of(best_.pipeline.ops)) {
      best_.pipeline.ops = list_;
      best_.error = error;
      best_.is_exact = false;
    }
    if (index == choices_.size()) return;
    int most_to_save = 0;
    for (const Choice& it : std::span(choices_).subspan(index + 1))
      most_to_save += it.forms.back()->contract->slots - it.forms.front()->contract->slots;
    const Choice& choice = choices_[index];
    for (const catalog::Entry* form : choice.forms) {
      choice.call->function = form;
      if (trials_left_ <= 0 || slots_of(list_) - most_to_save >= slots_of(best_.pipeline.ops))
        continue;
      const bool is_new = form != choice.forms.back();
      trials_left_ -= is_new ? 1 : 0;
      const double found = is_new ? meter_.worst_of(list_, allowed_).error : error;
      if (found <= allowed_) search(index + 1, found);
    }
  }

  const ErrorMeter& meter_;
  double allowed_;
  Ops list_;
  Compiled best_;
  std::vector<Choice> choices_;
  int trials_left_ = 32;
};

}  // namespace

Compiled compile(const Pipeline& lowered, std::optional<int> bits, Aim aim) {
  const ErrorMeter meter(lowered);
  Compiled exact{lowered};
  exact.pipeline.ops = optimised(lowered.ops, aim);
  const Sample worst = meter.worst_of(exact.pipeline.ops);
  exact.error = worst.error;
  if (!bits) return exact;
  if (exact.error > pairings::half_a_code(*bits)) {
    const int most = static_cast<int>(std::log2(0.5 / exact.error + 1));
    throw InputError(
        "no form of this is within half a code at {} bits. Even the exact functions are {:.3g} "
        "codes off, at the input {}. {}{}",
        *bits, 0.5 * exact.error / pairings::half_a_code(*bits),
        kernel::format_value(worst.input,
                             static_cast<catalog::Type>(lowered.from->channels.size())),
        most >= 4 ? fmt::format("Ask for {} bits, or leave out --bits.", most)
                  : "Leave out --bits.",
        lowered.from->rgb.curve.holds_hdr ? " If that input is very bright, a tone map may help."
                                          : "");
  }
  // The rest is for inputs that were not tried, and for a GPU that rounds worse than the CPU.
  const double allowed = 0.97 * pairings::half_a_code(*bits) - 4 * exact.error;
  return allowed > exact.error ? FormSearch(meter, exact, allowed).best() : exact;
}

Interval tried_signal(const Pipeline& pipeline) {
  // Six stops over white, or the signal that has about that.
  return pipeline.takes.common_with({-1, pipeline.from->rgb.curve.is_linear() ? 64.0 : 6.0});
}

}  // namespace hexcone::ops
