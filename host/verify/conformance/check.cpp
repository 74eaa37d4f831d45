#include "verify/conformance/check.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <glm/common.hpp>
#include <glm/gtc/packing.hpp>
#include <span>

#include "base/parts.hpp"
#include "verify/conformance/choices.hpp"

namespace hexcone::conformance {
namespace {

constexpr double kLeastMediump = 0x1p-14;
// Above this a reciprocal is denormal. Only scene light is promised up to the largest half.
constexpr double kLargestMediump = 0x1p14;
constexpr double kLargestHalf = 65504;

// Light that is packed with a multiplier or an exponent has no order until it is unpacked.
bool packs_light(const catalog::Entry& function) {
  return function.definition.type == catalog::Type::Vec4;
}

Check round_trip_check(const catalog::Entry& there, const catalog::Entry& back) {
  Check check = function_check(there);
  check.calls.push_back(&back);
  check.bounds = there.contract->round_trip->bounds;
  if (!there.contract->round_trip->domain.empty())
    check.domain = there.contract->round_trip->domain;
  check.beyond.reset();
  check.is_monotonic = there.contract->takes_scene_light && packs_light(there);
  check.reference.signature.result = back.definition.type;
  check.reference.evaluate = [](const Arguments& arguments) { return arguments[0]; };
  // Codes are all among the usual inputs already.
  Method& method = check.method;
  const bool takes_colours = method.exhaustive.batches != 0;
  static_cast<Choices&>(method) = {.inputs = method.inputs,
                                   .exhaustive = takes_colours ? kAll8BitColours : ExhaustiveSet(),
                                   .measure = in_units(method.unit, colour_error),
                                   .rules = {k8BitCodesSurvive}};
  method.hue = {};
  method.result_names = method.input_names;
  return check;
}

bool all_within(std::span<const Value> arguments, double low, double high) {
  return std::ranges::all_of(
      arguments, [&](const Value& value) { return glm::clamp(value, low, high) == value; });
}

bool has_denormal(std::span<const Value> arguments, Precision precision) {
  const double least = precision == Precision::Highp ? 0x1p-126 : kLeastMediump;
  const auto is_denormal = [&](double it) { return it != 0 && std::abs(it) < least; };
  return std::ranges::any_of(arguments, [&](const Value& it) {
    return is_denormal(it.x) || is_denormal(it.y) || is_denormal(it.z) || is_denormal(it.w);
  });
}

Inputs admit_part(const Check& check, Precision precision, const Inputs& inputs, std::size_t begin,
                  std::size_t end) {
  const double largest = check.is_monotonic ? kLargestHalf : kLargestMediump;
  Inputs admitted(inputs.size());
  for (Column& column : admitted) column.reserve(end - begin);
  Arguments arguments{};
  for (std::size_t row = begin; row < end; ++row) {
    kernel::load_row(arguments, inputs, row);
    const std::span given(arguments.data(), inputs.size());
    if (precision == Precision::Mediump) {
      if (!all_within(given, -largest, largest)) continue;
      for (std::size_t i = 0; i < inputs.size(); ++i) {
        for (int j = 0; j < 4; ++j) arguments[i][j] = round_to_half(inputs[i][row][j]);
      }
    }
    if (check.only_usual && !in_usual_box(check, arguments)) continue;
    if (check.in_domain(arguments) ||
        (precision == Precision::Highp &&
         all_within(given, catalog::kFiniteFrom, catalog::kFiniteTo))) {
      for (std::size_t i = 0; i < inputs.size(); ++i) admitted[i].emplace_back(arguments[i]);
    }
  }
  return admitted;
}

}  // namespace

std::optional<catalog::Bound> Check::bound(Precision precision) const {
  return precision == Precision::Highp ? bounds.highp : bounds.mediump;
}

Check function_check(const catalog::Entry& function, const Reference& reference,
                     const Method& method) {
  if (reference.signature != signature_of(function.definition)) {
    refuse(function.definition.where,
           fmt::format("'{}' has other types than its reference", function.name()));
  }
  const catalog::Contract& contract = *function.contract;
  return {.calls = {&function},
          .domain = contract.domain,
          .bounds = contract.bounds,
          .beyond = contract.beyond,
          .reference = reference,
          .method = method,
          .is_monotonic = contract.takes_scene_light && !packs_light(function)};
}

Check function_check(const catalog::Entry& function) {
  const Reference& reference = pairings::reference_of(function);
  const auto chosen = all_choices().find(function.short_name());
  // A function from another folder has bounds of its own, but must mean what ours does.
  const catalog::Entry& ours = catalog::Catalog::built_in().function(function.name());
  return function_check(function, reference,
                        method_for(ours, catalog::Spaces::built_in(),
                                   chosen == all_choices().end() ? Choices() : chosen->second));
}

std::vector<Check> make_checks(const catalog::Catalog& catalog, const catalog::Entries& functions) {
  std::vector<Check> checks;
  for (const catalog::Entry* function : functions) checks.push_back(function_check(*function));
  for (const catalog::Entry* there : catalog.functions()) {
    if (!there->contract->round_trip) continue;
    const catalog::Entry& back = catalog.function(there->contract->round_trip->inverse);
    if (std::ranges::count(functions, there) + std::ranges::count(functions, &back) != 0) {
      checks.push_back(round_trip_check(*there, back));
    }
  }
  return checks;
}

bool in_usual_box(const Check& check, const Arguments& arguments) {
  const std::vector<catalog::Type>& types = check.signature().arguments;
  for (std::size_t i = 0; i < types.size(); ++i) {
    const Box& box = check.method.usual.at(i);
    for (int j = 0; j < std::min(width(types[i]), 3); ++j) {
      if (!(arguments[i][j] >= box.low[j] && arguments[i][j] <= box.high[j])) return false;
    }
  }
  return true;
}

bool is_resolved(const Check& check, Precision precision, const Arguments& arguments) {
  const bool denormals_count =
      precision == Precision::Mediump || check.method.divides_by_differences;
  const std::span given(arguments.data(), check.signature().arguments.size());
  if (denormals_count && has_denormal(given, precision)) return false;
  if (check.method.is_well_posed && !check.method.is_well_posed(arguments, precision)) return false;
  if (!check.method.divides_by_differences) return true;
  // These leave room for a rounded or weighted sum of differences to stay a normal number.
  const double least = precision == Precision::Highp ? 1e-36 : 7e-5;
  const auto resolved = [&](double a, double b) { return a == b || std::abs(a - b) >= least; };
  return std::ranges::all_of(check.method.colour_arguments, [&](std::size_t i) {
    const Value& it = arguments.at(i);
    return resolved(it.r, it.g) && resolved(it.g, it.b) && resolved(it.b, it.r);
  });
}

std::vector<Inputs> grey_ramps(const Check& check) {
  if (!check.is_monotonic) return {};
  constexpr int kLargestBits = 0x7BFF;
  Column greys;
  for (int step = -kLargestBits; step <= kLargestBits; ++step) {
    const float size = glm::unpackHalf1x16(static_cast<std::uint16_t>(std::abs(step)));
    greys.emplace_back(glm::vec3(step < 0 ? -size : size), 0);
  }
  const std::size_t count = check.signature().arguments.size();
  std::vector<Inputs> ramps(count == 1 ? 1 : 2, Inputs(count, greys));
  for (const catalog::Range& range : check.domain) {
    if (range.argument == 0) continue;
    std::ranges::fill(ramps[0][range.argument], glm::vec4(static_cast<float>(range.low)));
    std::ranges::fill(ramps[1][range.argument], glm::vec4(static_cast<float>(range.high)));
  }
  return ramps;
}

Inputs admit(const Check& check, Precision precision, const Inputs& inputs) {
  std::vector<Inputs> parts =
      on_every_core(inputs[0].size(), kRowsForACore, [&](std::size_t begin, std::size_t end) {
        return admit_part(check, precision, inputs, begin, end);
      });
  Inputs admitted = std::move(parts[0]);
  for (const Inputs& part : std::span(parts).subspan(1)) {
    for (std::size_t i = 0; i < admitted.size(); ++i)
      admitted[i].insert(admitted[i].end(), part[i].begin(), part[i].end());
  }
  return admitted;
}

}  // namespace hexcone::conformance
