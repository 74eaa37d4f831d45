#include "pipeline/filter/look.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <utility>

#include "base/error.hpp"
#include "base/text.hpp"
#include "pipeline/filter/text.hpp"
#include "pipeline/ops/builder.hpp"
#include "pipeline/ops/matrices.hpp"

namespace hexcone::filter {
namespace {

using catalog::Space;
using glm::dvec3;
using ops::Builder;
using ops::Interval;
using ops::kNoEnd;
using ops::kUnit;

// Between steps a colour stays in sRGB or in linear light, whichever is nearer. Clamping is the
// same in both.
const Space& base_of(const Space& space) {
  return space.rgb == catalog::srgb().rgb ? catalog::srgb() : catalog::linear();
}

class Lowering {
 public:
  Lowering(const Look& look, const Step& step, bool is_masked = false)
      : look_(look),
        is_masked_(is_masked),
        earlier_(look.chain.data(), &step),
        later_(&step + 1, look.chain.data() + look.chain.size()),
        step_(has_later_map() || (look.is_hdr() && !is_brought_in()) ? unclamped(step) : step) {}

  void add_to(Builder& builder) const {
    // As in CSS, an amount over 1 counts as 1.
    if (step_.keyword == Keyword::Opacity)
      return builder.add(ops::Opacity{std::min(step_.amounts[0].x, 1.0F)}, builder.range());
    if (step_.keyword != Keyword::None) return;
    if (is_mask(step_)) return add_whole(builder, false);
    const bool is_in_gamut =
        &builder.space() == &base_of(builder.space()) && builder.range().is_within(kUnit);
    if (is_gamut_map(step_) && is_in_gamut) return;
    // What a mask's steps clipped could not be counted, so they clip nothing.
    if (has_later_map() || stays_wide() || (is_masked_ && look_.is_hdr()))
      return add_without_clipping(builder);
    const Interval domain = domain_of(step_);
    if (step_.lut) {
      look_up(builder);
    } else {
      if (std::isfinite(domain.low)) fit(builder, domain);
      add_faded(builder, !look_.is_hdr());
    }
    if (look_.is_hdr()) return;
    builder.move_to(base_of(builder.space()));
    builder.clamp(kUnit);
  }

 private:
  ops::Call call() const { return call_of(step_, look_.levels); }

  bool is_brought_in() const {
    bool is_in = false;
    for (const Step& it : earlier_)
      is_in = brings_into_srgb(it) || (is_in && !is_inverse_tone_map(it));
    return is_in;
  }

  bool has_later_map() const { return std::ranges::any_of(later_, brings_into_srgb); }

  // The result has room for the colours that come in, so a step must not take them away.
  bool stays_wide() const {
    return (look_.from->rgb.exceeds_srgb() || !look_.signal.is_within(kUnit)) &&
           look_.to->rgb.exceeds_srgb() && !is_brought_in() && !brings_into_srgb(step_) &&
           !step_.lut;
  }

  void fit(Builder& builder, Interval domain) const {
    builder.move_to(base_of(space_of(step_)));
    if (look_.is_hdr()) {
      builder.watch(
          domain,
          fmt::format("clipped for {}(), which {}", name_of(step_),
                      domain.high > 1 ? "takes bright colours, but none outside sRGB's gamut. "
                                        "gamut-map() before it brings those in"
                                      : "takes only sRGB. A tone map brings in those brighter than "
                                        "white, and gamut-map() those that are too vivid"),
          !is_brought_in() && !is_tone_map(step_));
    }
    if (!is_tone_map(step_)) builder.clamp(domain);
  }

  void add_without_clipping(Builder& builder) const {
    const bool is_css = step_.function != nullptr && !step_.function->meaning().css.empty();
    const bool keeps_highlights = is_gamut_map(step_) && std::ranges::any_of(later_, is_tone_map);
    const Interval domain = domain_of(step_);
    if (is_css) {
      builder.move_to(catalog::srgb());
      builder.begin(step_comment(step_));
      builder.transform(ops::css_matrix_of({call()}).value());
    } else if (step_.lut && &step_.lut->takes() != &catalog::srgb()) {
      look_up(builder);
    } else if (!keeps_highlights && (is_tone_map(step_) || fits(builder, domain))) {
      step_.lut ? look_up(builder) : add_faded(builder, false);
    } else {
      builder.move_to(catalog::linear());
      Builder inner(catalog::linear(), keeps_highlights ? Interval{-kNoEnd, 1} : kUnit,
                    look_.levels);
      step_.lut ? look_up(inner) : add_faded(inner, false);
      ops::Ops within = inner.finish(catalog::linear()).ops;
      std::erase_if(
          within, [](const ops::Op& it) { return std::holds_alternative<ops::Watch>(it.action); });
      builder.begin("scale the colour to fit the next step, and back after it");
      builder.add(ops::Headroom{within, !keeps_highlights},
                  keeps_highlights ? ops::kNotNegative : Interval());
    }
  }

  static bool fits(Builder trial, Interval domain) {
    trial.move_to(catalog::linear());
    return trial.range().is_within({domain.low, std::isfinite(domain.high) ? 1 : kNoEnd});
  }

  // A layer's opacity is mixed in sRGB, as CSS does.
  void add_faded(Builder& builder, bool clips) const {
    if (!has_opacity(step_) || step_.amounts[0].a == 1) return add_whole(builder, clips);
    builder.move_to(catalog::srgb());
    Builder inner(catalog::srgb(), builder.range(), look_.levels);
    add_whole(inner, clips);
    if (clips) inner.clamp(kUnit);
    const ops::Pipeline layer = inner.finish(catalog::srgb());
    builder.add(ops::Fade{layer.ops, step_.amounts[0].a},
                {std::min(layer.gives.low, builder.range().low),
                 std::max(layer.gives.high, builder.range().high)});
  }

  void add_whole(Builder& builder, bool clips) const {
    builder.move_to(space_of(step_));
    builder.begin(step_comment(step_));
    if (step_.space) return adjust(builder, clips);
    const catalog::Meaning& meaning = step_.function->meaning();
    if (is_gamut_map(step_) && look_.is_hdr()) {
      // By over half an 8-bit code. Only at the first step is all such light the picture's own.
      builder.add(
          ops::Watch{
              dvec3(-kNoEnd),
              {1.0015, kNoEnd, kNoEnd},
              "clipped to white by gamut-map(). A tone map brings in those brighter than white",
              earlier_.empty()},
          builder.range());
    }
    const bool is_colour_map = meaning.kind == catalog::FunctionKind::ColourMap;
    if (is_colour_map) take_value(builder);
    const bool stays_in_cube = brings_into_srgb(step_) || is_colour_map || !meaning.css.empty();
    builder.add(
        call(), stays_in_cube ? kUnit : Interval(),
        meaning.gives.is_colour() ? &catalog::Spaces::built_in().of(meaning.gives) : nullptr);
  }

  // On encoded colour this is luma, so a grey gives its own value.
  void take_value(Builder& builder) const {
    builder.add(ops::Call{&catalog::Catalog::built_in().function("luminance")}, builder.range());
    if (!look_.is_hdr()) return;
    builder.watch(kUnit,
                  fmt::format("clipped for {}(), which takes 0 to 1. Scale data to that first, as "
                              "srgb-adjust(0.01, 0.01, 0.01) does for 0 to 100",
                              name_of(step_)),
                  true);
  }

  // Turns the hue, and scales another channel from its neutral value.
  void adjust(Builder& builder, bool clips) const {
    dvec3 gain(1);
    dvec3 offset(0);
    ops::Clamp limits{dvec3(-kNoEnd), dvec3(kNoEnd)};
    for (int i = 0; i < 3; ++i) {
      const catalog::Channel& channel = step_.space->channels.at(static_cast<std::size_t>(i));
      const double amount = step_.amounts.at(static_cast<std::size_t>(i)).x;
      offset[i] = amount;
      if (i == step_.space->hue_channel()) continue;
      gain[i] = amount;
      offset[i] = channel.neutral * (1 - amount);
      // An RGB can be scaled as far as one likes.
      if ((step_.space->is_rgb() && !clips) || amount == 1) continue;
      limits.low[i] = channel.low;
      limits.high[i] = channel.high;
    }
    const bool changes_nothing = gain == dvec3(1) && offset == dvec3(0);
    if (changes_nothing) return builder.begin("");
    const bool keeps_sign = step_.space->is_rgb() && step_.space->channels[0].neutral == 0 &&
                            builder.range().is_within(ops::kNotNegative);
    const Interval gives = keeps_sign ? ops::kNotNegative : Interval();
    builder.add(ops::Affine::scale(gain, offset), gives);
    builder.add(limits, gives);
  }

  void look_up(Builder& builder) const {
    const LutStep& it = step_.lut.value();
    const Space& from = it.takes();
    builder.move_to(from);
    builder.begin(step_comment(step_));
    constexpr double kVideoBlack = 64.0 / 1023;
    constexpr double kVideoSpan = 876.0 / 1023;
    if (it.lut->takes_video_range)
      builder.transform(ops::Affine::scale(dvec3(kVideoSpan), dvec3(kVideoBlack)));
    for (const lut::Table& table : it.lut->tables) {
      builder.transform(
          ops::Affine::scale(1.0 / (table.high - table.low), table.low / (table.low - table.high)));
      if (look_.is_hdr() && &table == it.lut->tables.data()) {
        builder.add(ops::Watch{dvec3(-0.5 / 255), dvec3(1 + 0.5 / 255), clipping_by(from),
                               !is_brought_in()},
                    builder.range());
      }
      Interval gives{kNoEnd, -kNoEnd};
      for (const glm::vec3& entry : *table.lookup.entries) {
        gives = {std::min<double>({gives.low, entry.r, entry.g, entry.b}),
                 std::max<double>({gives.high, entry.r, entry.g, entry.b})};
      }
      builder.add(table.lookup, gives, &it.gives());
    }
    if (it.lut->gives_video_range)
      builder.transform(
          ops::Affine::scale(dvec3(1 / kVideoSpan), dvec3(-kVideoBlack / kVideoSpan)));
  }

  std::string clipping_by(const Space& input) const {
    if (&input != &catalog::srgb()) return "clipped to the domain of lut()";
    const bool is_bright = look_.from->rgb.curve.holds_hdr || !look_.signal.is_within(kUnit);
    return fmt::format(
        "clipped for lut(), which takes sRGB. Put {} before it, or if it is made for "
        "another space write lut(FILE, {}, srgb)",
        is_bright ? "a tone map" : "gamut-map()",
        look_.from->rgb.exceeds_srgb() ? with_dashes(look_.from->name) : "SPACE");
  }

  const Look& look_;
  bool is_masked_;
  std::span<const Step> earlier_;
  std::span<const Step> later_;
  Step step_;
};

using StepAt = Chain::const_iterator;

bool ends_a_mask(const Step& step) {
  return is_mask(step) || step.keyword == Keyword::MaskEnd || brings_into_srgb(step);
}

// A mask and the steps that it limits. The two sides are mixed in sRGB, as a layer's opacity is.
void add_masked(Builder& builder, const Look& look, StepAt mask, StepAt end) {
  builder.move_to(catalog::srgb());
  const Builder start(catalog::srgb(), builder.range(), look.levels);
  Builder selection = start;
  Lowering(look, *mask).add_to(selection);
  std::array sides{start, start};
  std::size_t side = 0;
  for (const Step& step : std::span(mask + 1, end)) {
    if (step.keyword == Keyword::MaskInvert) side = 1 - side;
    Lowering(look, step, true).add_to(sides.at(side));
  }
  const ops::Pipeline inside = sides[0].finish(catalog::srgb());
  const ops::Pipeline outside = sides[1].finish(catalog::srgb());
  builder.add(ops::Masked{selection.finish(catalog::srgb()).ops, inside.ops, outside.ops},
              {std::min(inside.gives.low, outside.gives.low),
               std::max(inside.gives.high, outside.gives.high)});
}

}  // namespace

bool Look::is_hdr() const {
  const auto gives_more = [](const Step& it) {
    return is_inverse_tone_map(it) || (it.lut && (it.lut->gives().rgb.exceeds_srgb() ||
                                                  it.lut->gives().rgb.curve.is_linear()));
  };
  return !signal.is_within(kUnit) || from->rgb.exceeds_srgb() || to->rgb.exceeds_srgb() ||
         std::ranges::any_of(chain, gives_more);
}

ops::Pipeline lowered(const Look& look) {
  Builder builder(*look.from, look.signal, look.levels);
  for (auto step = look.chain.begin(); step != look.chain.end();) {
    if (is_mask(*step)) {
      const auto end = std::find_if(step + 1, look.chain.end(), ends_a_mask);
      add_masked(builder, look, std::exchange(step, end), end);
    } else {
      Lowering(look, *step++).add_to(builder);
    }
  }
  if (changes_alpha(builder.ops())) {
    for (const Space* space : {look.from, look.to}) {
      if (space->channels.size() == 4)
        throw InputError("this filter changes alpha, and {} has a fourth channel in its place.",
                         space->name);
    }
  }
  return look.bits ? builder.finish_as_codes(*look.to) : builder.finish(*look.to);
}

}  // namespace hexcone::filter
