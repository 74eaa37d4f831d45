#include "pipeline/convert/conversion.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>

#include "base/text.hpp"
#include "pipeline/ops/builder.hpp"
#include "pipeline/ops/passes.hpp"
#include "pipeline/ops/reference.hpp"
#include "pipeline/ops/statements.hpp"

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

void check_domain(ConvertedColour& conversion, const Entry& function,
                  const catalog::Arguments& arguments, const catalog::Space* first_space) {
  const catalog::Contract& contract = *function.contract;
  if (is_within(contract.domain, arguments)) return;
  if (first_space != nullptr && first_space->is_codes)
    conversion.notes.push_back("the codes were clamped to their range, " + contract.domain_text);
  if (contract.beyond) return;
  conversion.notes.push_back(
      fmt::format("a shader may give other numbers, since {} is only promised for {}",
                  function.name(), contract.domain_text));
  if (first_space != nullptr && most(arguments[0]) >= 10 && first_space->channels.back().high < 2)
    conversion.seems_in_another_unit = true;
}

// Whether it holds colours of any gamut and brightness.
bool holds_all(const catalog::Space& space) {
  return space.gamut == catalog::Gamut::None ||
         (space.gamut == catalog::Gamut::Inherited && !space.is_rgb() && holds_all(*space.parent));
}

}  // namespace

bool ConvertedColour::is_finite() const { return catalog::is_finite(glm::vec4(result.channels)); }

ConvertedColour convert(const Colour& colour, const catalog::Space& to) {
  ConvertedColour conversion{.result = {&to, colour.channels, colour.levels}};
  dvec4& channels = conversion.result.channels;
  ops::Ops route = ops::route(*colour.space, to, {}, colour.levels).ops;
  for (ops::Op& op : route) {
    const bool is_first = &op == route.data();
    const pairings::Link link = link_of(op);
    if (link.function) {
      if (!is_first && link.function->meaning().takes[0].space == catalog::kAnyRgb &&
          link.function->meaning().takes.size() == 1)
        channels = {grey_if_nearly(channels), 0};
      catalog::Arguments arguments = link.arguments;
      arguments[0] = channels;
      check_domain(conversion, *link.function, arguments, is_first ? colour.space : nullptr);
    }
    op.gets = {least(channels), most(channels)};
    channels = without_noise(link.evaluate(channels));
  }
  if (to.is_codes && !route.empty()) channels = glm::floor(channels + 0.5);
  // A red a hair short of a whole turn would be shown as 1.
  const int hue = to.hue_channel();
  if (hue >= 0 && !route.empty() && channels[hue] > 1 - 5e-7) channels[hue] = 0;
  conversion.expression = expression_of(optimised(route, ops::Aim::Names), vector_literal(colour));
  conversion.calls = ops::calls_in(conversion.expression);
  return conversion;
}

bool is_in_gamut(const Colour& colour, const catalog::Space& space) {
  if (holds_all(space)) return true;
  const catalog::Rgb& rgb = space.rgb;
  const catalog::Rgb in_light{rgb.primaries};
  const catalog::Space& light = catalog::rgb_space(in_light);
  const dvec3 channels = convert(colour, light).result.channels;
  double top = space.holds_hdr && rgb.curve.is_linear() ? ops::kNoEnd : 1;
  if (rgb.curve.holds_hdr)
    top = convert({&catalog::rgb_space(rgb), {1, 1, 1, 0}, colour.levels}, light).result.channels.x;
  // In linear light, a code is as wide as the sRGB curve's slope at that end makes it.
  constexpr double kHalfCode = 0.5 / 255;
  return least(channels) >= -kHalfCode / 12.92 &&
         most(channels) <= top * (1 + kHalfCode * 2.4 / 1.055);
}

bool was_clipped(const Colour& colour, const Colour& result) {
  const catalog::Space& xyz = catalog::Spaces::built_in().named("xyz");
  const dvec3 change = convert(result, xyz).result.channels - convert(colour, xyz).result.channels;
  return !is_in_gamut(colour, *result.space) && most(glm::abs(change)) > 1e-5;
}

std::optional<std::string> gamut_note(const Colour& colour, const Colour& result) {
  if (is_in_gamut(colour, *result.space)) return std::nullopt;
  return fmt::format("the colour is outside the gamut of {}{}", with_dashes(result.space->name),
                     was_clipped(colour, result) ? ", and was clipped" : "");
}

std::string write_channels(const Colour& colour) {
  const double* first = &colour.channels.x;
  return fmt::format("{:.6g}", fmt::join(first, first + colour.space->channels.size(), " "));
}

}  // namespace hexcone::convert
