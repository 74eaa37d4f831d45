#include "lint/diagnosis/conversions.hpp"

#include <algorithm>
#include <glm/exponential.hpp>
#include <map>

#include "base/text.hpp"
#include "lint/diagnosis/approximations.hpp"
#include "lint/foreign/shader.hpp"

namespace hexcone::diagnosis {
namespace {

using catalog::Catalog;
using catalog::Entries;
using catalog::Space;
using catalog::Spaces;
using conformance::Check;

std::vector<const Check*> checks_of(const Entries& calls) {
  static std::map<const catalog::Entry*, Check> known;
  std::vector<const Check*> checks;
  checks.reserve(calls.size());
  for (const catalog::Entry* call : calls) {
    if (!known.contains(call)) known.emplace(call, conformance::function_check(*call));
    checks.push_back(&known.at(call));
  }
  return checks;
}

Operand operand_of(const catalog::Quantity& quantity, const Space* space = nullptr) {
  if (!quantity.is_colour()) return {quantity, nullptr, Spaces::built_in().width_of(quantity)};
  if (!space) space = &Spaces::built_in().of(quantity);
  return {quantity, space,
          static_cast<int>(space->channels.size()) + (quantity.has_alpha() ? 1 : 0),
          [there = pairings::along(space->there)](const Value& it) { return there({it}); },
          [back = pairings::along(space->back)](const Value& it) { return back({it}); }};
}

Conversion conversion_along(const Entries& calls) {
  const catalog::Entry& first = *calls.front();
  Conversion conversion{first.short_name(),
                        first.short_name(),
                        checks_of(calls),
                        {},
                        operand_of(calls.back()->meaning().gives),
                        {}};
  for (const catalog::Quantity& it : first.meaning().takes)
    conversion.takes.push_back(operand_of(it));
  conversion.reference = {
      {conversion.steps[0]->signature().arguments, calls.back()->definition.type},
      pairings::along(calls)};
  conversion.is_per_channel = foreign::is_per_channel(conversion.reference);
  conversion.kind = first.meaning().kind;
  conversion.is_commonplace = first.meaning().is_everyday;
  for (const catalog::Entry* call : calls)
    conversion.is_one_of_many |= call->meaning().is_one_of_many;
  for (const catalog::Entry* call : std::span(calls).subspan(1))
    conversion.snippet += " " + call->short_name();
  return conversion;
}

// The library's LCh is of Lab at D50, as CSS's is. Most shaders take it at D65.
const Space& lch_at_d65() {
  static const Space space = [] {
    Space lch = Spaces::built_in().named("lch");
    const Space& lab = Spaces::built_in().named("lab_d65");
    lch.name = "lch_d65";
    lch.there.erase(lch.there.begin(), lch.there.end() - 1);
    lch.there.insert(lch.there.begin(), lab.there.begin(), lab.there.end());
    lch.back.resize(1);
    lch.back.insert(lch.back.end(), lab.back.begin(), lab.back.end());
    return lch;
  }();
  return space;
}

// People write routes from and to sRGB, linear light and XYZ, from any gamut to a Lab, and between
// spaces of a kind.
bool is_usual_route(const Space& from, const Space& to) {
  const auto both = [&](const auto& is_so) { return is_so(from) && is_so(to); };
  const auto touches = [&](const Space& hub, const Space& other) {
    const bool is_of_encoded = other.parent != nullptr && other.parent->name == "srgb";
    if (hub.gamut == catalog::Gamut::Own && foreign::is_one_of(other.name, "oklab oklch lab_d65"))
      return true;
    return foreign::is_one_of(hub.name, is_of_encoded ? "srgb linear" : "srgb linear xyz");
  };
  return touches(from, to) || touches(to, from) ||
         both([](const Space& it) { return it.gamut == catalog::Gamut::Own; }) ||
         both([](const Space& it) { return foreign::is_one_of(it.name, "hsv hsl hwb"); });
}

Conversion route_between(const Space& from, const Space& to) {
  const Entries calls = catalog::functions_between(from, to);
  Conversion conversion = conversion_along(calls);
  conversion.name = from.name + "_to_" + to.name;
  conversion.is_commonplace = false;
  // --from and --to would add a white level or a gamut to some of these calls.
  const auto is_as_a_pipeline = [](const Space& it) {
    return &it != &lch_at_d65() && it.rgb.curve.nits == 0 &&
           (it.gamut == catalog::Gamut::Own || it.parent == nullptr ||
            it.rgb.primaries == it.parent->rgb.primaries);
  };
  if (is_as_a_pipeline(from) && is_as_a_pipeline(to))
    conversion.snippet = "--from " + with_dashes(from.name) + " --to " + with_dashes(to.name);
  conversion.takes = {operand_of({from.name, from.name}, &from)};
  conversion.gives = operand_of({to.name, to.name}, &to);
  return conversion;
}

void add_approximations(std::deque<Conversion>& all, const Conversion& exact) {
  const Entries calls = exact.calls();
  for (const Approximation& it : approximations()) {
    if (std::ranges::count(calls, it.of, &catalog::Entry::short_name) == 0 ||
        (exact.is_route() && !it.is_common))
      continue;
    Conversion& near = all.emplace_back(exact);
    near.approximation = &it;
    near.approximate = pairings::along(calls, &Catalog::built_in().function(it.of), it.evaluate);
    near.is_commonplace = exact.is_route() ? exact.is_commonplace : it.is_commonplace;
  }
}

// HSV and the like can be taken of linear light too, with sRGB's curve on the way.
void add_form_for_linear_light(std::deque<Conversion>& all, const catalog::Entry& function) {
  const catalog::Meaning& meaning = function.meaning();
  const bool takes_rgb = meaning.takes[0].space == catalog::kAnyRgb;
  // A plain gamma has its own curve.
  if (meaning.kind != catalog::FunctionKind::Conversion || meaning.takes.size() != 1 ||
      !(takes_rgb || meaning.gives.space == catalog::kAnyRgb))
    return;
  std::string name = function.short_name();
  const catalog::Entry* curve =
      &Catalog::built_in().function(takes_rgb ? "srgb_to_linear" : "linear_to_srgb");
  Conversion& conversion = all.emplace_back(
      conversion_along(takes_rgb ? Entries{curve, &function} : Entries{&function, curve}));
  conversion.name = name.insert(takes_rgb ? 0 : name.size() - 3, "s");
  conversion.convention = "sRGB's curve as a step of its own";
  add_approximations(all, conversion);
}

// Luma has no function of its own, since it is the first channel of YCbCr.
Conversion luma_of(const std::string& standard) {
  Conversion luma = conversion_along({&Catalog::built_in().function("rgb_to_ycbcr" + standard)});
  luma.name = "luma_" + standard;
  luma.gives = operand_of({.text = "luma", .units = {catalog::Unit::Share}});
  luma.reference = {{{catalog::Type::Vec3}, catalog::Type::Float},
                    [whole = luma.reference.evaluate](const Arguments& it) {
                      return Value(whole(it).x, 0, 0, 0);
                    }};
  luma.kind = catalog::FunctionKind::Measure;
  luma.is_luma = luma.is_one_of_many = true;
  return luma;
}

void add_encoded_tone_map(std::deque<Conversion>& all, const catalog::Entry& function) {
  const catalog::Meaning& meaning = function.meaning();
  if (meaning.kind != catalog::FunctionKind::ToneMap || meaning.takes.size() != 1) return;
  Conversion& conversion = all.emplace_back(
      conversion_along({&function, &Catalog::built_in().function("linear_to_srgb")}));
  conversion.name += "_encoded";
  conversion.is_commonplace = false;
  add_approximations(all, conversion);
}

void add_routes(std::deque<Conversion>& all) {
  std::vector<const Space*> spaces = Spaces::built_in().continuous();
  std::erase_if(spaces, [](const Space* it) { return !it->has_functions(); });
  spaces.push_back(&lch_at_d65());
  for (const Space* from : spaces) {
    for (const Space* to : spaces) {
      if (!is_usual_route(*from, *to) || catalog::functions_between(*from, *to).size() < 2)
        continue;
      const Conversion route = route_between(*from, *to);
      if (std::ranges::count(all, route.name, &Conversion::name) == 0) all.push_back(route);
      add_approximations(all, route);
    }
  }
}

}  // namespace

bool Operand::is_light() const {
  return space ? space->gamut == catalog::Gamut::Own : quantity.text == "light";
}

int Operand::hue_channel() const {
  if (space) return space->hue_channel();
  return quantity.units[0] == catalog::Unit::Turns ? 0 : -1;
}

bool Conversion::is_srgb_curve() const {
  const Space& linear = Spaces::built_in().named("linear");
  return calls() == linear.there || calls() == linear.back;
}

Entries Conversion::calls() const {
  Entries all;
  all.reserve(steps.size());
  for (const Check* step : steps) all.push_back(step->calls[0]);
  return all;
}

foreign::CallShape Conversion::shape(double hue_turn) const {
  foreign::CallShape wanted{reference.signature, is_per_channel};
  for (std::size_t i = 0; i < takes.size(); ++i) {
    if (const int hue = takes[i].hue_channel(); hue >= 0)
      wanted.conventions.arguments.at(i).scale[hue] = hue_turn;
  }
  if (const int hue = gives.hue_channel(); hue >= 0)
    wanted.conventions.result.scale[hue] = hue_turn;
  return wanted;
}

bool Conversion::at_every_step(
    Arguments arguments, const std::function<bool(const Check&, const Arguments&)>& holds) const {
  for (const Check* step : steps) {
    if (!holds(*step, arguments)) return false;
    if (step != steps.back()) arguments[0] = step->reference.evaluate(arguments);
  }
  return true;
}

const std::deque<Conversion>& conversions() {
  static const std::deque<Conversion> list = [] {
    std::deque<Conversion> all;
    for (const catalog::Entry* function : Catalog::built_in().functions()) {
      if (!function->meaning().approximates.empty() || !function->meaning().mirrors.empty())
        continue;
      add_approximations(all, all.emplace_back(conversion_along({function})));
      add_form_for_linear_light(all, *function);
      add_encoded_tone_map(all, *function);
    }
    for (const char* standard : {"601", "2020"}) all.push_back(luma_of(standard));
    add_routes(all);
    return all;
  }();
  return list;
}

const Conversion& conversion_named(std::string_view name) {
  std::string spelled = lower_case(name);
  std::ranges::replace(spelled, '-', '_');
  const auto found = std::ranges::find(conversions(), spelled, &Conversion::name);
  return found != conversions().end() ? *found : conversion_of(Catalog::built_in().function(name));
}

const Conversion& conversion_of(const catalog::Entry& function) {
  const std::string twin = function.meaning().approximates + function.meaning().mirrors;
  const std::string name =
      Catalog::built_in().function(twin.empty() ? function.name() : twin).short_name();
  return *std::ranges::find(conversions(), name, &Conversion::name);
}

}  // namespace hexcone::diagnosis
