#include "library/catalog/spaces.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "base/error.hpp"
#include "base/text.hpp"

namespace hexcone::catalog {

namespace {

void require_step(const Entry& function, const std::string& from, const std::string& to) {
  const Meaning& meaning = function.meaning();
  const auto is = [](const Quantity& quantity, const std::string& space) {
    return quantity.space == space || (quantity.space == kAnyRgb && space == "srgb");
  };
  if (!is(meaning.takes[0], from) || !is(meaning.gives, to)) {
    refuse(function.definition.where,
           fmt::format("as a step between spaces, this must take {} and give {}", from, to));
  }
}

Space child_of(const Space& parent, const Catalog& catalog, const Entry& declaring) {
  const SpaceStep& step = *declaring.contract->space;
  const Entry* there = &declaring;
  const Entry* back = &catalog.function(declaring.contract->round_trip->inverse);
  if (step.is_codes) std::swap(there, back);
  require_step(*there, parent.name, step.name);
  require_step(*back, step.name, parent.name);
  Space space = parent;
  static_cast<SpaceFacts&>(space) = step;
  space.parent = &parent;
  space.there.push_back(there);
  space.back.insert(space.back.begin(), back);
  if (const auto row = std::ranges::find(named_rgbs(), step.name, &NamedRgb::name);
      row != named_rgbs().end()) {
    space.rgb = row->rgb;
    return space;
  }
  if (step.nits) space.rgb.curve = {.holds_hdr = true, .nits = *step.nits};
  space.to_model.push_back(there);
  space.from_model.insert(space.from_model.begin(), back);
  return space;
}

}  // namespace

int Space::hue_channel() const {
  const auto hue = std::ranges::find(channels, "hue", &Channel::name);
  return hue == channels.end() ? -1 : static_cast<int>(hue - channels.begin());
}

Space plain_rgb(std::string name, const Rgb& rgb, const Space& like) {
  Space space{{std::move(name), like.channels, Model::Rgb}, rgb};
  space.parent = &like;
  // Linear light of a fixed scale is there to hold negatives and highlights.
  if (rgb.curve.is_linear()) space.gamut = rgb.curve.holds_hdr ? Gamut::None : Gamut::Own;
  if (rgb.curve.nits != 0 && rgb.curve.is_linear()) {
    for (Channel& channel : space.channels) channel.high = 1 / rgb.curve.gain({});
  }
  return space;
}

Spaces::Spaces(const Catalog& catalog)
    : spaces_{{{"srgb", {{"red", 0, 0, 1}, {"green", 0, 0, 1}, {"blue", 0, 0, 1}}, Model::Rgb},
               named_rgbs()[0].rgb}} {
  Entries waiting = catalog.functions();
  std::erase_if(waiting, [](const Entry* entry) { return !entry->contract->space; });
  for (std::size_t i = 0; i < spaces_.size(); ++i) {  // NOLINT(modernize-loop-convert): it grows
    const Space& parent = spaces_[i];
    std::erase_if(waiting, [&](const Entry* entry) {
      if (entry->contract->space->from != parent.name) return false;
      spaces_.push_back(child_of(parent, catalog, *entry));
      return true;
    });
  }
  if (!waiting.empty()) {
    refuse(waiting[0]->definition.where,
           fmt::format("no space is named '{}'", waiting[0]->contract->space->from));
  }
  for (const NamedRgb& row : named_rgbs()) {
    if (std::ranges::count(spaces_, row.name, &Space::name) == 0)
      spaces_.push_back(plain_rgb(std::string(row.name), row.rgb, spaces_.front()));
  }
  for (const Entry* function : catalog.functions()) check_meaning(catalog, *function);
}

void Spaces::check_meaning(const Catalog& catalog, const Entry& function) const {
  const Meaning& meaning = function.meaning();
  const auto require_width = [&](const Quantity& quantity, Type type) {
    if (width_of(quantity) != width(type))
      throw InputError("'{}' is no {}", quantity.text, glsl_name(type));
  };
  try {
    for (std::size_t i = 0; i < meaning.takes.size(); ++i)
      require_width(meaning.takes[i], function.definition.parameters[i].type);
    require_width(meaning.gives, function.definition.type);
    for (const std::string& twin :
         {meaning.approximates, meaning.mirrors, meaning.unclamps, meaning.prepared_by}) {
      if (!twin.empty()) catalog.function(twin);
    }
    for (const std::string& part : meaning.joins) catalog.function(part);
  } catch (const InputError& error) {
    refuse(function.definition.where, error.what());
  }
}

const Spaces& Spaces::built_in() {
  static const Spaces spaces(Catalog::built_in());
  return spaces;
}

std::vector<const Space*> Spaces::continuous() const {
  std::vector<const Space*> some;
  for (const Space& space : spaces_) {
    if (!space.is_codes && space.channels.size() == 3) some.push_back(&space);
  }
  return some;
}

std::vector<const Space*> Spaces::adjustable() const {
  const auto stops_short = [](const Entry* step) {
    return std::ranges::any_of(step->contract->round_trip->domain,
                               [](const Range& it) { return it.high < 1; });
  };
  std::vector<const Space*> some = continuous();
  std::erase_if(some, [&](const Space* it) { return std::ranges::any_of(it->there, stops_short); });
  return some;
}

const Space& Spaces::named(std::string_view name) const {
  // The nearest names to these would give wrong colours, or none is near.
  static const std::map<std::string, std::string> kAdvice{
      {std::string(kAnyRgb), "say which RGB: srgb is encoded, and linear is linear light"},
      {"hdr10", "HDR10 is named pq here"},
      {"rec709",
       "say which Rec.709: bt1886 is what a display shows, and bt709 is a camera's curve"},
      {"bt2020",
       "say which Rec.2020: rec2020 is linear light, and bt1886:rec2020, pq and hlg are signals"},
      {"ap0", "AP0 is named aces2065 here"},
      {"ap1", "AP1 is named acescg here"},
      {"dci-p3",
       "a cinema's P3 is gamma2.6:0.68,0.32,0.265,0.69,0.15,0.06,0.314,0.351, and a screen's is "
       "display-p3"},
      {"slog2", "there is no S-Log2, and slog3 is another curve. Use the maker's LUT"},
      {"clog2", "there is no Canon Log 2, and clog3 is another curve. Use the maker's LUT"}};
  const auto advice = kAdvice.find(with_dashes(lower_case(name)));
  if (advice != kAdvice.end()) throw InputError("{}.", advice->second);
  std::vector<std::string> names;
  for (const Space& space : spaces_) names.push_back(with_dashes(space.name));
  return spaces_[index_of_name("space", name, names)];
}

const Space& Spaces::of(const Quantity& colour) const {
  return colour.space == kAnyRgb ? spaces_.front() : named(colour.space);
}

int Spaces::width_of(const Quantity& quantity) const {
  if (!quantity.is_colour()) return static_cast<int>(quantity.units.size());
  return static_cast<int>(of(quantity).channels.size()) + (quantity.has_alpha() ? 1 : 0);
}

const Space& srgb() { return Spaces::built_in().all().front(); }

const Space& linear() {
  static const Space& space = Spaces::built_in().named("linear");
  return space;
}

void require_continuous(const Space& space, std::string_view holder) {
  if (!space.is_codes && space.channels.size() == 3) return;
  throw InputError("{} cannot be in {}, which has {}.", holder, with_dashes(space.name),
                   space.is_codes ? "whole codes. Name srgb" : "four channels");
}

Entries functions_between(const Space& from, const Space& to) {
  const auto fork = std::ranges::mismatch(from.there, to.there);
  Entries calls(from.back.begin(), from.back.begin() + (from.there.end() - fork.in1));
  calls.insert(calls.end(), fork.in2, to.there.end());
  return calls;
}

void refuse_if_a_route(const std::string& name) {
  const std::string typed = with_dashes(lower_case(name));
  const auto ends_in = [&](const std::string& end) {
    return ("-" + typed).ends_with("-" + with_dashes(end));
  };
  for (const Entry* function : Catalog::built_in().functions()) {
    if (ends_in(function->short_name())) return;
  }
  for (const Space& from : Spaces::built_in().all()) {
    for (const Space& to : Spaces::built_in().all()) {
      if (&from != &to && ends_in(from.name + "_to_" + to.name))
        throw InputError("no function is named {}. Did you mean --from {} --to {}?", excerpt(name),
                         with_dashes(from.name), with_dashes(to.name));
    }
  }
}

std::string nested_calls(const Entries& calls, std::string argument) {
  for (const Entry* call : calls) argument = fmt::format("{}({})", call->name(), argument);
  return argument;
}

}  // namespace hexcone::catalog
