#include "pipeline/ops/builder.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <cmath>
#include <utility>

#include "base/text.hpp"
#include "pipeline/ops/reference.hpp"

namespace hexcone::ops {
namespace {

using catalog::Entry;
using catalog::Space;

// Negatives are mirrored, as CSS does, wherever a function has a twin for that.
const Entry& mirrored(const Entry& function) {
  for (const Entry& twin : catalog::Catalog::built_in().entries()) {
    if (twin.contract && twin.meaning().mirrors == function.name()) return twin;
  }
  return function;
}

// The RGB colours that a model can hold, by the domain of the function that leads to it.
Interval held_by(const Space& model) {
  const catalog::Contract& contract = *model.to_model.at(0)->contract;
  if (contract.beyond || contract.domain.empty()) return {};
  const catalog::Range& range = contract.domain[0];
  return {range.low == 0 ? 0 : -kNoEnd, range.high == 1 ? 1 : kNoEnd};
}

}  // namespace

void Builder::add(decltype(Op::action) action, Interval gives, const Space* space) {
  pipeline_.ops.push_back({std::move(action), range(), gives});
  if (!stage_.empty() && !std::holds_alternative<Watch>(pipeline_.ops.back().action))
    pipeline_.ops.back().stages = {std::exchange(stage_, "")};
  pipeline_.gives = gives;
  if (space) pipeline_.to = space;
}

void Builder::clamp(Interval ends) {
  const auto held = [&](double it) { return std::clamp(it, ends.low, ends.high); };
  add(Clamp{glm::dvec3(ends.low), glm::dvec3(ends.high)}, {held(range().low), held(range().high)});
}

void Builder::watch(Interval ends, const std::string& fate, bool is_loss) {
  // In linear light, a code is as wide as the sRGB curve's slope at that end makes it.
  constexpr double kHalfCode = 0.5 / 255;
  const bool is_light = space().rgb.curve.is_linear();
  add(Watch{glm::dvec3(ends.low - kHalfCode / (is_light ? 12.92 : 1)),
            glm::dvec3(ends.high + kHalfCode * (is_light ? 2.4 / 1.055 : 1)), fate, is_loss},
      range());
}

void Builder::transform(const Affine& affine) { add(affine, affine.image_of(range())); }

void Builder::curve(const catalog::Curve& curve, bool decodes) {
  if (curve.is_linear()) return;
  Call call{
      &mirrored(catalog::Catalog::built_in().function(decodes ? curve.decode : curve.encode))};
  if (curve.argument(levels_) != 0) call.amounts = {{curve.argument(levels_), 0, 0, 0}};
  const auto of_grey = [evaluate = link_of({call}).evaluate](double it) {
    return evaluate({it, it, it, 0}).x;
  };
  // It is free after a matrix, and lets the curve be a cheaper one.
  const bool keeps_ends = std::abs(of_grey(0)) < 1e-6 && std::abs(of_grey(1) - 1) < 1e-6;
  if (clamps_light_ && !decodes && keeps_ends && !curve.takes_peak) clamp(kUnit);
  begin(fmt::format("{} the {} curve", decodes ? "undo" : "apply", with_dashes(curve.name)));
  // Every curve rises. HLG's gives more for a vivid colour than for any grey.
  const bool has_floor = std::isfinite(range().low) || of_grey(-2) == of_grey(-1);
  const bool has_top = std::isfinite(range().high) && (decodes || !curve.takes_peak);
  add(call, {has_floor ? of_grey(std::isfinite(range().low) ? range().low : -1) : -kNoEnd,
             has_top ? of_grey(range().high) : kNoEnd});
}

void Builder::change_rgb(const catalog::Rgb& from, const catalog::Rgb& to) {
  if (from == to) return;
  curve(from.curve, true);
  const double gain = from.curve.gain(levels_) / to.curve.gain(levels_);
  const Affine affine{gain * matrix_between(from.primaries, to.primaries)};
  if (affine.matrix != glm::dmat3(1)) {
    const std::string gamut =
        from.primaries == to.primaries
            ? ""
            : "change to the gamut of " + with_dashes(catalog::gamut_name(to.primaries));
    begin(gamut + (gain == 1 ? "" : gamut.empty() ? "scale white" : ", and scale white"));
    transform(affine);
  }
  // PQ stops at its peak by itself, where a writer could not see it.
  if (to.curve.nits > 1 && !to.curve.is_linear())
    add(Watch{glm::dvec3(-kNoEnd), glm::dvec3(1.01), "clipped to the peak of " + to.curve.name},
        range());
  curve(to.curve, false);
}

void Builder::convert_by(const Entry& function) {
  begin("convert to " + with_dashes(function.meaning().gives.text));
  add(Call{&function}, {});
}

void Builder::move_to(const Space& space) {
  const Space& from = this->space();
  // Two models of one RGB may share their first calls, as Oklab and Oklch do.
  const auto shared =
      from.rgb == space.rgb
          ? std::ranges::mismatch(from.to_model, space.to_model).in1 - from.to_model.begin()
          : 0;
  const std::span back(from.from_model.begin(), from.from_model.end() - shared);
  // No channel of a hue model is above its largest.
  const bool is_within_white = from.hue_channel() == 0 && range().is_within(kUnit);
  for (const Entry* call : back) convert_by(*call);
  if (!back.empty() && shared == 0)
    pipeline_.gives =
        from.is_codes ? kUnit : held_by(from).common_with({-kNoEnd, is_within_white ? 1 : kNoEnd});
  change_rgb(from.rgb, space.rgb);
  if (!space.is_rgb() && shared == 0) clamp(held_by(space));
  for (const Entry* call : std::span(space.to_model.begin() + shared, space.to_model.end()))
    convert_by(*call);
  pipeline_.to = &space;
}

Pipeline Builder::finish(const Space& to) {
  move_to(to);
  return pipeline_;
}

Pipeline Builder::finish_as_codes(const Space& to) {
  clamps_light_ = to.is_signal();
  move_to(to);
  if (to.is_signal()) clamp(kUnit);
  return pipeline_;
}

Interval usual_signal(const Space& space) {
  if (space.rgb.curve.is_linear())
    return space.gamut == catalog::Gamut::None ? Interval() : kNotNegative;
  return {std::min(space.is_rgb() ? space.channels[0].low : 0, 0.0), 1};
}

Pipeline route(const Space& from, const Space& to, Interval signal, const catalog::Levels& levels) {
  return Builder(from, signal, levels).finish(to);
}

}  // namespace hexcone::ops
