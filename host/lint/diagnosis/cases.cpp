#include "lint/diagnosis/cases.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <glm/common.hpp>
#include <map>
#include <utility>

#include "base/random.hpp"
#include "library/reference/srgb.hpp"
#include "lint/foreign/tokens.hpp"

namespace hexcone::diagnosis {
namespace {

using catalog::Unit;
using Swatch = glm::ivec3;

constexpr std::size_t kNamedSwatches = 9;

double top_of(const Value& it) { return std::max({it.x, it.y, it.z, it.w}); }

Swatch random_swatch(Random& random) {
  Swatch swatch;
  for (int i = 0; i < 3; ++i) swatch[i] = static_cast<int>(random.below(256));
  return swatch;
}

// The first eight lie in every sector of hue, and are dark and light.
std::vector<Swatch> plain_swatches() {
  std::vector<Swatch> all{{214, 121, 58}, {103, 168, 41},  {22, 79, 47}, {139, 196, 237},
                          {94, 52, 183},  {243, 150, 201}, {61, 18, 33}, {115, 137, 158}};
  for (Random random(1); all.size() < 128;) {
    const Swatch it = random_swatch(random);
    if (std::max({it.r, it.g, it.b}) - std::min({it.r, it.g, it.b}) > 16) all.push_back(it);
  }
  return all;
}

std::vector<Swatch> usual_swatches() {
  std::vector<Swatch> all{{255, 255, 255}, {0, 0, 0},     {128, 128, 128},
                          {255, 0, 0},     {0, 255, 0},   {0, 0, 255},
                          {255, 255, 0},   {0, 255, 255}, {255, 0, 255}};
  constexpr std::array kLevels{128, 255, 0, 64, 192, 16, 127, 254, 1};
  const auto add = [&](const Swatch& it) {
    if (std::ranges::count(all, it) == 0) all.push_back(it);
  };
  for (const int red : kLevels) {
    for (const int green : kLevels) {
      for (const int blue : kLevels) add({red, green, blue});
    }
  }
  for (int grey = 1; grey < 255; ++grey) add(Swatch(grey));
  for (Random random(2); all.size() < 2048;) add(random_swatch(random));
  return all;
}

std::string label_of(const Swatch& it) {
  static const std::map<int, const char*> names{
      {0, "black"},         {0xffffff, "white"}, {0x808080, "mid grey"},
      {0xff0000, "red"},    {0x00ff00, "green"}, {0x0000ff, "blue"},
      {0xffff00, "yellow"}, {0x00ffff, "cyan"},  {0xff00ff, "magenta"}};
  const int number = it.r << 16 | it.g << 8 | it.b;
  const auto name = names.find(number);
  return name == names.end() ? fmt::format("#{:06x}", number) : name->second;
}

Value colour_in(const Operand& operand, const Swatch& swatch, double alpha) {
  const Value srgb(glm::dvec3(swatch) / 255.0, 0);
  // A video's codes fill their whole range, and not only the part that sRGB has.
  const bool is_signal =
      operand.is_rgb() && !operand.is_light() && operand.space->channels[0].high == 1;
  Value value = is_signal ? srgb : operand.from_srgb(srgb);
  if (operand.space->is_codes) value = glm::round(value);
  if (operand.quantity.alpha == catalog::Alpha::Premultiplied) value *= alpha;
  if (operand.quantity.has_alpha()) value.w = alpha;
  return value;
}

// `share` is where in its range each number lies.
Value setting_of(const Conversion& conversion, std::size_t argument, const Value& share) {
  const catalog::Quantity& quantity = conversion.takes[argument].quantity;
  if (quantity.is_prepared()) {
    const std::string& preparer = conversion.calls()[0]->meaning().prepared_by;
    return conversion_of(catalog::Catalog::built_in().function(preparer))
        .reference.evaluate({Value(share.x, 0, 0, 0)});
  }
  const conformance::Box& usual = conversion.steps[0]->method.usual.at(argument);
  Value value(0);
  for (int i = 0; i < std::ssize(quantity.units); ++i) {
    const Unit unit = quantity.units[static_cast<std::size_t>(i)];
    const double high = unit == Unit::Factor ? 2 : usual.high[i];
    value[i] = std::lerp(usual.low[i], high, share[i]);
    if (unit == Unit::Pixels) value[i] = std::floor(value[i]) + 0.5;
    if (unit == Unit::Bits || unit == Unit::Count) value[i] = std::round(value[i]);
  }
  return value;
}

Case finished(const Conversion& conversion, Case it, CaseSet set) {
  const bool is_stand_in = set == CaseSet::Plain && conversion.approximate;
  it.expected = (is_stand_in ? conversion.approximate : conversion.reference.evaluate)(it.input);
  const bool is_beyond = set == CaseSet::Bright || set == CaseSet::Negative;
  it.is_judged = kernel::is_finite(it.expected) &&
                 conversion.at_every_step(it.input, [&](const auto& step, const Arguments& input) {
                   const auto& is_well_posed = step.method.is_well_posed;
                   return (!is_beyond || step.in_domain(input)) &&
                          (!is_well_posed || is_well_posed(input, kernel::Precision::Highp));
                 });
  return it;
}

// The second colour meets the first in every pair of the named ones, and then at random.
Case case_at(const Conversion& conversion, const std::vector<Swatch>& swatches, std::size_t row,
             bool has_corners, Random& random) {
  const bool is_corner = has_corners && row < kNamedSwatches * kNamedSwatches;
  Case it;
  for (std::size_t i = 0; i < conversion.takes.size(); ++i) {
    const Operand& operand = conversion.takes[i];
    const std::size_t turn = i == 0 ? row : row / kNamedSwatches;
    Value share;
    for (int j = 0; j < 4; ++j) share[j] = random.between(0.02, 0.98);
    if (is_corner) share = Value(static_cast<double>((turn + 1) % 3) / 2);
    // A whole turn is one of the ends of hue, which are tried apart.
    if (!operand.space && operand.hue_channel() == 0 && share.x == 1) share.x = 1.0 / 3;
    if (!operand.space) {
      it.input.at(i) = setting_of(conversion, i, share);
      continue;
    }
    const bool is_paired = is_corner && conversion.takes.size() > 1;
    const Swatch& swatch =
        swatches[is_paired ? turn % kNamedSwatches : (row + 37 * i * (row + 1)) % swatches.size()];
    it.input.at(i) = colour_in(operand, swatch, std::round(255 * share.w) / 255);
    it.label += (it.label.empty() ? "" : " and ") + label_of(swatch);
    if (operand.quantity.has_alpha())
      it.label += fmt::format(" at an alpha of {:.3g}", it.input.at(i).w);
  }
  // Inside the gamut there would be nothing to map.
  if (conversion.is_gamut_map() && row % 2 == 1) {
    it.input[0] *= Value(1, 2, 2, 1);
    it.label += " with twice its chroma";
  }
  return it;
}

Cases cases_beyond(const Conversion& conversion, CaseSet set) {
  const Operand& operand = conversion.takes[0];
  const bool is_tone_map = conversion.kind == catalog::FunctionKind::ToneMap;
  if ((conversion.takes.size() != 1 && !is_tone_map) || !operand.space || operand.width != 3 ||
      operand.space->is_codes)
    return {};
  if (set == CaseSet::Bright && operand.space->holds_hdr) return {};
  std::vector<glm::dvec3> bright{
      {2, 2, 2}, {2, 0, 0}, {1.5, 0.5, 0.5}, {1, 4, 2}, {0.25, 0.5, 1.25}};
  std::vector<glm::dvec3> negative{
      {-0.001, 0.5, 0.5}, {0.5, -0.1, 0.25}, {0.5, 0.25, -0.5}, {-0.1, -0.1, -0.1}};
  if (is_tone_map) {
    // A lamp, a highlight and the sun, and what a filter's ringing leaves beside them.
    bright.insert(bright.end(), {glm::dvec3(20), glm::dvec3(400), glm::dvec3(10000)});
    negative.insert(negative.end(), {glm::dvec3(-2), glm::dvec3(-20)});
  }
  Arguments arguments{};
  for (std::size_t i = 1; i < conversion.takes.size(); ++i)
    arguments.at(i) = setting_of(conversion, i, Value(0.5));
  Cases cases;
  for (const glm::dvec3& rgb : set == CaseSet::Bright ? bright : negative) {
    arguments[0] = operand.is_rgb() ? Value(rgb, 0) : operand.from_srgb(Value(rgb, 0));
    if (kernel::is_finite(arguments[0])) cases.push_back({arguments});
  }
  return cases;
}

Cases cases_at_hue_ends(const Conversion& conversion) {
  const int hue = conversion.takes[0].hue_channel();
  if (hue < 0 || conversion.takes.size() != 1) return {};
  Cases cases;
  for (const double end : {-1e-8, 1.0}) {
    // LCh would leave the gamut if full red were turned.
    const Swatch red = hue == 0 ? Swatch(255, 0, 0) : Swatch(192, 96, 96);
    Value input = conversion.takes[0].space ? colour_in(conversion.takes[0], red, 1) : Value(0);
    input[hue] = end;
    cases.push_back({{input}, end < 0 ? "a hue just under 0" : "a hue of one whole turn"});
  }
  return cases;
}

Cases inputs_of(const Conversion& conversion, CaseSet set, std::size_t most) {
  if (set == CaseSet::HueEnds) return cases_at_hue_ends(conversion);
  if (set != CaseSet::Plain && set != CaseSet::Usual) return cases_beyond(conversion, set);
  static const std::vector<Swatch> plain = plain_swatches();
  static const std::vector<Swatch> usual = usual_swatches();
  const std::vector<Swatch>& swatches = set == CaseSet::Plain ? plain : usual;
  Random random(3);
  Cases cases;
  for (std::size_t row = 0; row < std::min(swatches.size(), most); ++row)
    cases.push_back(case_at(conversion, swatches, row, set == CaseSet::Usual, random));
  return cases;
}

Cases made_cases(const Conversion& conversion, CaseSet set, std::size_t most = SIZE_MAX) {
  Cases cases = inputs_of(conversion, set, most);
  for (Case& it : cases) it = finished(conversion, std::move(it), set);
  return cases;
}

// Each RGB is shown in its own gamut, so that a curve is measured apart from any matrix.
Value on_screen(const Operand& operand, const Value& value) {
  if (operand.is_light()) return {reference::linear_to_srgb(value), value.w};
  if (!operand.is_rgb()) return operand.to_srgb(value);
  const auto& channels = operand.space->channels;
  if (!operand.space->is_codes) return value;
  return value / Value(channels[0].high, channels[1].high, channels[2].high, 1);
}

double codes_between(const Conversion& conversion, Value actual, const Value& expected) {
  const Operand& operand = conversion.gives;
  if (!operand.space && !operand.is_light()) {
    // A sixth of a turn takes a channel from 0 to 1.
    return (operand.hue_channel() == 0 ? 6 : 1) * 255 * share_off(operand, actual, expected);
  }
  if (operand.space && operand.space->is_codes) actual -= glm::clamp(actual - expected, -0.5, 0.5);
  const Value right = glm::max(on_screen(operand, expected), 0.0);
  Value shown = on_screen(operand, actual);
  if (!kernel::is_finite(shown)) return 255;
  shown = glm::max(shown, 0.0);
  if (top_of(right) < 1 + 1e-6) shown = glm::min(shown, 1.0);
  return 255 * top_of(glm::abs(shown - right)) / std::max(top_of(right), 1.0);
}

}  // namespace

const Cases& cases_of(const Conversion& conversion, CaseSet set) {
  static std::map<std::pair<const Conversion*, CaseSet>, Cases> known;
  const auto [found, is_new] = known.try_emplace({&conversion, set});
  if (is_new) found->second = made_cases(conversion, set);
  return found->second;
}

Cases first_plain_cases(const Conversion& conversion, std::size_t count) {
  return made_cases(conversion, CaseSet::Plain, count);
}

double codes_off(const Conversion& conversion, const Case& it, const Value& actual) {
  if (!kernel::is_finite(actual)) return 255;
  if (!it.is_judged || top_of(glm::abs(actual - it.expected)) < 1e-7) return 0;
  double codes = codes_between(conversion, actual, it.expected);
  if (codes <= 1) return std::min(codes, 255.0);
  const conformance::Check& first = *conversion.steps[0];
  if (!conversion.is_route() &&
      first.method.measure(actual, it.expected) <= first.bounds.highp.value)
    return 0;
  const bool may_jump = conversion.takes.size() > 1 || conversion.takes[0].space == nullptr;
  for (std::size_t i = 0; codes > 8 && may_jump && i < 2 * conversion.takes.size(); ++i) {
    Arguments nudged = it.input;
    nudged.at(i / 2) += i % 2 == 0 ? 1e-9 : -1e-9;
    const Value beside = conversion.reference.evaluate(nudged);
    if (kernel::is_finite(beside) && !conversion.approximate)
      codes = std::min(codes, codes_between(conversion, actual, beside));
  }
  return std::min(codes, 255.0);
}

Value difference(const Operand& result, const Value& actual, const Value& expected) {
  Value miss = actual - expected;
  if (const int hue = result.hue_channel(); hue >= 0) miss[hue] -= std::rint(miss[hue]);
  return miss;
}

double share_off(const Operand& result, const Value& actual, const Value& expected) {
  Value miss = glm::abs(difference(result, actual, expected));
  Value size = glm::abs(expected);
  const int hue = result.hue_channel();
  const double turns = hue < 0 ? 0 : std::exchange(miss[hue], 0);
  if (hue >= 0) size[hue] = 0;
  const double least = result.space || result.is_light() ? 1e-6 : 1;
  return std::max(turns, top_of(miss) / std::max(top_of(size), least));
}

}  // namespace hexcone::diagnosis
