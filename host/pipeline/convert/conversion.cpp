#include "pipeline/convert/conversion.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>

#include "base/text.hpp"
#include "library/pairings/pairings.hpp"

namespace hexcone::convert {
namespace {

using catalog::Entry;
using glm::dvec3;
using glm::dvec4;

double least(dvec3 it) { return std::min({it.x, it.y, it.z}); }
double most(dvec3 it) { return std::max({it.x, it.y, it.z}); }

std::string vector_literal(const Colour& colour) {
  std::vector<std::string> numbers(colour.space->channels.size());
  for (std::size_t i = 0; i < numbers.size(); ++i)
    numbers[i] = float_literal(colour.channels[static_cast<int>(i)], 6);
  return fmt::format("vec{}({})", numbers.size(), fmt::join(numbers, ", "));
}

const Entry& mirrored(const Entry& function) {
  for (const Entry* twin : catalog::Catalog::built_in().functions()) {
    if (twin->meaning().mirrors == function.name()) return *twin;
  }
  return function;
}

// A matrix leaves rounding where 0 or 1 is meant, which would show as digits or as a hue.
dvec4 without_noise(dvec4 channels) {
  const double noise = 1e-12 * std::max(most(glm::abs(channels)), 1.0);
  for (int i = 0; i < 4; ++i) {
    for (const double end : {0.0, 1.0}) {
      if (std::abs(channels[i] - end) < noise) channels[i] = end;
    }
  }
  return channels;
}

// A grey that was typed to six digits in another space is still a grey.
dvec3 grey_if_nearly(dvec3 rgb) {
  return most(rgb) - least(rgb) < 1e-5 * most(rgb) ? dvec3(rgb.g) : rgb;
}

void take_step(ConvertedColour& conversion, const Entry& step) {
  dvec4& channels = conversion.result.channels;
  const Entry& function = least(channels) < 0 ? mirrored(step) : step;
  const catalog::Contract& contract = *function.contract;
  const bool takes_rgb = function.meaning().takes[0].space == catalog::kAnyRgb;
  if (takes_rgb && !conversion.calls.empty()) channels = {grey_if_nearly(channels), 0};
  const bool is_outside = !is_within(contract.domain, {channels});
  const catalog::Space& space = catalog::Spaces::built_in().of(function.meaning().takes[0]);
  if (is_outside && space.is_codes)
    conversion.notes.push_back("the codes were clamped to their range, " + contract.domain_text);
  if (is_outside && !contract.beyond) {
    const bool stops_at_white =
        space.gamut == catalog::Gamut::Own && !is_within(contract.domain, {dvec4(1.01)});
    if (takes_rgb || stops_at_white) {
      channels = glm::clamp(channels, 0.0, 1.0);
      conversion.expression = fmt::format("clamp({}, 0.0, 1.0)", conversion.expression);
    } else {
      conversion.notes.push_back(
          fmt::format("a shader may give other numbers, since {} is only promised for {}",
                      function.name(), contract.domain_text));
      if (conversion.calls.empty() && most(channels) >= 10 && space.channels.back().high < 2)
        conversion.seems_in_another_unit = true;
    }
  }
  channels = without_noise(pairings::reference_of(function).evaluate({channels}));
  if (catalog::Spaces::built_in().of(function.meaning().gives).is_codes)
    channels = glm::floor(channels + 0.5);
  conversion.calls.push_back(&function);
  conversion.expression = catalog::nested_calls({&function}, conversion.expression);
}

}  // namespace

bool ConvertedColour::is_finite() const { return catalog::is_finite(glm::vec4(result.channels)); }

ConvertedColour convert(const Colour& colour, const catalog::Space& to) {
  ConvertedColour conversion{.result = {&to, colour.channels},
                             .expression = vector_literal(colour)};
  for (const Entry* step : route(*colour.space, to)) take_step(conversion, *step);
  // A red a hair short of a whole turn would be shown as 1.
  const int hue = to.hue_channel();
  if (hue >= 0 && !conversion.calls.empty() && conversion.result.channels[hue] > 1 - 5e-7)
    conversion.result.channels[hue] = 0;
  return conversion;
}

bool is_in_gamut(const Colour& colour, const catalog::Space& space) {
  if (space.gamut == catalog::Gamut::None) return true;
  if (space.gamut == catalog::Gamut::Inherited && space.parent)
    return is_in_gamut(colour, *space.parent);
  // In linear light, a code is as wide as the sRGB curve's slope at that end makes it.
  constexpr double kHalfCode = 0.5 / 255;
  const bool is_linear = space.gamut == catalog::Gamut::Own;
  const dvec3 rgb = convert(colour, space).result.channels;
  return least(rgb) >= -kHalfCode / (is_linear ? 12.92 : 1) &&
         most(rgb) <= 1 + kHalfCode * (is_linear ? 2.4 / 1.055 : 1);
}

std::optional<std::string> gamut_note(const Colour& colour, const Colour& result) {
  if (is_in_gamut(colour, *result.space)) return std::nullopt;
  const catalog::Space& xyz = catalog::Spaces::built_in().named("xyz");
  const dvec3 change = convert(result, xyz).result.channels - convert(colour, xyz).result.channels;
  return fmt::format("the colour is outside the gamut of {}{}", with_dashes(result.space->name),
                     most(glm::abs(change)) > 1e-5 ? ", and was clipped" : "");
}

std::string write_channels(const Colour& colour) {
  const double* first = &colour.channels.x;
  return fmt::format("{:.6g}", fmt::join(first, first + colour.space->channels.size(), " "));
}

}  // namespace hexcone::convert
