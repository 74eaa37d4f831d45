#include <cmath>
#include <glm/matrix.hpp>

#include "conformance/adapt.hpp"
#include "reference/edits.hpp"
#include "reference/hue_models.hpp"
#include "reference/perceptual.hpp"
#include "reference/video.hpp"
#include "reference/xyz.hpp"

namespace hexcone::conformance {
namespace {

namespace ref = reference;
using glm::dvec3;

Reference each_channel(double (*curve)(double)) {
  return by([=](dvec3 it) { return dvec3(curve(it.x), curve(it.y), curve(it.z)); });
}

Reference times(const glm::dmat3& matrix) {
  return by([=](dvec3 it) { return matrix * it; });
}

template <typename Function, typename... Settings>
Reference given(Function function, Settings... settings) {
  return by([=](dvec3 it) { return function(it, settings...); });
}

// `white` is white's lightness: 1 in Oklab, 100 in CIE Lab.
Method from_lab(float white, const Measure& measure) {
  Method method{[=] { return lab_values(white); }, {}, measure, {}};
  const double reach = white == 1 ? 0.4 : 128;
  method.usual_low = {0, -reach, -reach};
  method.usual_high = {white, reach, reach};
  method.unit = white;
  return method;
}

Method to_polar(float white, double grey) {
  Method method = from_lab(white, in_units(white, polar_error, true));
  method.hue.result = 2;
  method.is_well_posed = [=](const Arguments& it) {
    return std::abs(std::hypot(it[0].y, it[0].z) / grey - 1) > 0.01;
  };
  return method;
}

Method from_polar(float white) {
  Method method{
      [=] { return lch_values(white); }, {}, in_units(white, colour_error), {}, {{{0, 2}}}};
  method.usual_high = {white, white == 1 ? 0.4 : 150, 1};
  return method;
}

// Between nearly opposite hues, which way is shorter is a matter of rounding.
bool is_one_way_shorter(double first, double second) {
  return std::abs(std::abs(first - second) - 0.5) > 0.01;
}

bool has_clear_hsv_mix(const Arguments& it) {
  const dvec3 first = ref::rgb_to_hsv(it[0]);
  const dvec3 second = ref::rgb_to_hsv(it[1]);
  return first.y == 0 || second.y == 0 || is_one_way_shorter(first.x, second.x);
}

bool has_clear_oklch_mix(const Arguments& it) {
  const dvec3 first = ref::to_polar(ref::linear_to_oklab(it[0]), ref::kOklchGrey);
  const dvec3 second = ref::to_polar(ref::linear_to_oklab(it[1]), ref::kOklchGrey);
  // A nearly grey end has a hue of few digits, which a vivid other end would magnify.
  const auto is_clear = [](const dvec3& lch) {
    return lch.y < 0.5 * ref::kOklchGrey || lch.y > 0.02;
  };
  return is_clear(first) && is_clear(second) && is_one_way_shorter(first.z, second.z);
}

Method mix(const std::function<bool(const Arguments&)>& is_well_posed,
           bool divides_by_differences) {
  Method method{colour_pairs_and_shares, {}, colour_error, {}, {}, divides_by_differences};
  method.is_well_posed = is_well_posed;
  return method;
}

void add_perceptual(std::vector<Pairing>& all) {
  const Method to_lab{colours, {}, in_units(100, colour_error), {}};
  const Method plain{colours, {}, colour_error, {}};
  Method from_xyy = plain;
  from_xyy.usual_low = {0, 0.01, 0};
  all.insert(
      all.end(),
      {{"linear_to_oklab",
        by(ref::linear_to_oklab),
        {colours, kAll8BitColours, colour_error, {kGreysHaveNoChroma}}},
       {"oklab_to_linear", by(ref::oklab_to_linear), from_lab(1, colour_error)},
       {"oklab_to_oklch", given(ref::to_polar, ref::kOklchGrey), to_polar(1, ref::kOklchGrey)},
       {"oklch_to_oklab", by(ref::from_polar), from_polar(1)},
       {"xyz_to_lab_d65", given(ref::xyz_to_lab, ref::kD65), to_lab},
       {"lab_d65_to_xyz", given(ref::lab_to_xyz, ref::kD65), from_lab(100, colour_error)},
       {"xyz_to_lab_d50", given(ref::xyz_to_lab, ref::kD50), to_lab},
       {"lab_d50_to_xyz", given(ref::lab_to_xyz, ref::kD50), from_lab(100, colour_error)},
       {"lab_to_lch", given(ref::to_polar, ref::kLchGrey), to_polar(100, ref::kLchGrey)},
       {"lch_to_lab", by(ref::from_polar), from_polar(100)},
       {"xyz_d65_to_d50", times(ref::bradford(ref::kD65, ref::kD50)), plain},
       {"xyz_d50_to_d65", times(ref::bradford(ref::kD50, ref::kD65)), plain},
       {"xyz_to_xyy", by(ref::xyz_to_xyy), {colours, {}, channel_error, {}}},
       {"xyy_to_xyz", by(ref::xyy_to_xyz), from_xyy}});
}

void add_gamuts(std::vector<Pairing>& all) {
  for (const auto& [name, gamut] :
       {std::pair{"p3", ref::kDisplayP3}, {"rec2020", ref::kRec2020}, {"acescg", ref::kAcesCg}}) {
    all.push_back({std::string("linear_to_") + name,
                   times(ref::between_gamuts(ref::kRec709, gamut)),
                   {colours, kAll8BitColours, colour_error, {kGreysAreKept}}});
    all.push_back({name + std::string("_to_linear"),
                   times(ref::between_gamuts(gamut, ref::kRec709)),
                   {colours, {}, colour_error, {kGreysAreKept}}});
  }
}

void add_video(std::vector<Pairing>& all) {
  const Method to_signal{colours, kAll8BitColours, colour_error, {}};
  const Method from_signal{colours, {}, colour_error, {}};
  for (const auto& [standard, weights] :
       {std::pair{"601", ref::kLuma601}, {"709", ref::kLuma709}, {"2020", ref::kLuma2020}}) {
    for (const bool is_limited : {false, true}) {
      const std::string name = std::string("ycbcr") + standard + (is_limited ? "_limited" : "");
      all.push_back({"rgb_to_" + name, given(ref::rgb_to_ycbcr, weights, is_limited), to_signal});
      all.push_back({name + "_to_rgb", given(ref::ycbcr_to_rgb, weights, is_limited), from_signal});
    }
  }
  const auto curve = [](const Measure& measure, const std::vector<Rule>& rules) {
    return Method{curve_values, kAll16BitCodes, measure, rules};
  };
  const Measure after_pq = [encode = each_channel(ref::encode_pq).evaluate](const Value& actual,
                                                                            const Value& expected) {
    return channel_error(encode({actual}), encode({expected}));
  };
  const Method close = curve(channel_error, {kBlackIsExact, kWhiteIsClose});
  const Method exact = curve(channel_error, {kBlackIsExact, kWhiteIsExact});
  all.insert(all.end(),
             {{"rgb_to_ycocg", by(ref::rgb_to_ycocg), to_signal},
              {"ycocg_to_rgb", by(ref::ycocg_to_rgb), from_signal},
              {"linear_to_pq", each_channel(ref::encode_pq), curve(channel_error, {kWhiteIsExact})},
              {"pq_to_linear", each_channel(ref::decode_pq),
               curve(after_pq, {kBlackIsExact, kWhiteIsClose, kInsideTheCube})},
              {"linear_to_hlg", each_channel(ref::encode_hlg), close},
              {"hlg_to_linear", each_channel(ref::decode_hlg), close},
              {"linear_to_bt709", each_channel(ref::encode_bt709), exact},
              {"bt709_to_linear", each_channel(ref::decode_bt709), exact}});
}

void add_edits(std::vector<Pairing>& all) {
  const HuePlaces turns{{{1, 0}}};
  all.insert(
      all.end(),
      {{"hsv_shift_hue",
        by(ref::hsv_shift_hue),
        {colours_and_amounts, {}, colour_error, {kGreysAreKept}, turns, true}},
       {"hsv_scale_saturation",
        by(ref::hsv_scale_saturation),
        {colours_and_amounts, {}, colour_error, {kGreysAreKept}, {}, true}},
       {"hsv_adjust",
        by(ref::hsv_adjust),
        {colours_and_changes, {}, colour_error, {}, turns, true}},
       {"hsl_adjust",
        by(ref::hsl_adjust),
        {colours_and_changes, {}, colour_error, {kInsideTheCube}, turns, true}},
       {"hcy_shift_hue",
        by(ref::hcy_shift_hue),
        {colours_and_amounts, {}, colour_error, {kInsideTheCube, kGreysAreKept}, turns, true}},
       {"mix_oklab", by(ref::mix_oklab), mix({}, false)},
       {"mix_oklch", by(ref::mix_oklch), mix(has_clear_oklch_mix, false)},
       {"mix_hsv", by(ref::mix_hsv), mix(has_clear_hsv_mix, true)}});
}

}  // namespace

std::vector<Pairing> toolbox_pairings() {
  std::vector<Pairing> all;
  add_perceptual(all);
  add_gamuts(all);
  add_video(all);
  add_edits(all);
  return all;
}

}  // namespace hexcone::conformance
