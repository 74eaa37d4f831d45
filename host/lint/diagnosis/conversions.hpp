#pragma once

#include <deque>

#include "lint/diagnosis/approximations.hpp"
#include "lint/foreign/adapter.hpp"
#include "verify/conformance/check.hpp"

namespace hexcone::diagnosis {

using kernel::Arguments;
using kernel::Value;

// An argument or a result.
struct Operand {
  catalog::Quantity quantity;
  const catalog::Space* space = nullptr;  // of a colour
  int width = 0;
  std::function<Value(const Value&)> from_srgb{};
  std::function<Value(const Value&)> to_srgb{};

  bool is(catalog::Model model) const { return space != nullptr && space->model == model; }
  // Red, green and blue, in any gamut and any encoding.
  bool is_rgb() const { return is(catalog::Model::Rgb); }
  // Linear light: such an RGB, or a luminance.
  bool is_light() const;
  std::optional<double> nits() const { return space ? space->nits : std::nullopt; }
  // Its index, or -1.
  int hue_channel() const;
};

// What a function may be taken for: one of the library's, or a route between two spaces.
struct Conversion {
  std::string name;     // such as rgb_to_hsv or srgb_to_lab_d65
  std::string snippet;  // what `hexcone snippet` is told
  std::vector<const conformance::Check*> steps;
  std::vector<Operand> takes;
  Operand gives;
  conformance::Reference reference;
  catalog::FunctionKind kind = catalog::FunctionKind::Conversion;
  bool is_per_channel = false;
  // Its formula is everyday arithmetic, so only a name shows that a function is meant to be it.
  bool is_commonplace = false;
  // Other right formulas go by the same name, as for a tone map, so a name shows little.
  bool is_one_of_many = false;
  std::string convention{};  // that it has of itself

  // Set for a known approximation of it, which a function is then compared with to be recognised.
  const Approximation* approximation = nullptr;
  pairings::Evaluate approximate{};

  bool is_luma = false;  // the first channel of its one step's result

  bool is_route() const { return steps.size() > 1; }
  std::string approximation_name() const { return approximate ? approximation->name : ""; }
  bool is_gamut_map() const { return kind == catalog::FunctionKind::GamutMap; }
  bool leads_between_spaces() const {
    return kind == catalog::FunctionKind::Conversion || is_gamut_map();
  }
  bool is_srgb_curve() const;
  bool undoes(const Conversion& other) const {
    return leads_between_spaces() && gives.space == other.takes[0].space &&
           takes[0].space == other.gives.space;
  }
  catalog::Entries calls() const;
  // Those whose cost and contract it should have.
  catalog::Entries like() const {
    return is_luma ? catalog::Entries{&catalog::Catalog::built_in().function("luminance")}
                   : calls();
  }

  // With any hue in a unit of which so many make a turn.
  foreign::CallShape shape(double hue_turn = 1) const;
  // Whether it holds for each step's own argument.
  bool at_every_step(
      Arguments arguments,
      const std::function<bool(const conformance::Check&, const Arguments&)>& holds) const;
};

const std::deque<Conversion>& conversions();

// One of the library's functions or else a route, by its name. A wrong name is refused.
const Conversion& conversion_named(std::string_view name);

// The one that a function of the library is, or is a cheaper or a mirrored form of.
const Conversion& conversion_of(const catalog::Entry& function);

}  // namespace hexcone::diagnosis
