#pragma once

#include "library/reference/css.hpp"
#include "library/reference/edits.hpp"
#include "verify/conformance/choices.hpp"

namespace hexcone::conformance {

inline Pairings turns_pairings() {
  // -3 and 3 are the same turn.
  const Measure in_turns = [](const Value& actual, const Value& expected) {
    double worst = 0;
    for (int i = 0; i < 3; ++i)
      worst =
          std::max(worst, hue_model_error({actual[i] / 6, 0, 0, 0}, {expected[i] / 6, 0, 0, 0}));
    return worst;
  };
  const Rule within_half_a_turn{"a component is outside [-3, 3]", [](const Arguments&) {
                                  return Limits{Value(-3), Value(3)};
                                }};
  // Three numbers that are no turn may leave every channel dark, and then no error is small beside
  // it.
  const auto is_a_turn = [](const Arguments& input, Precision) {
    const Value& turn = input[1];
    return std::abs(std::remainder(turn.r - turn.g - 2, 6)) < 0.1 &&
           std::abs(std::remainder(turn.g - turn.b - 2, 6)) < 0.1;
  };
  const auto inputs_from = [](const Reference& preparation) {
    return [=] { return colours_and_prepared(preparation); };
  };
  const Reference hue_turn = by(reference::hue_turn);
  const Reference css_hue_turn = by(reference::css_hue_turn);
  return {
      {"hue_turn", hue_turn, {.measure = in_turns, .rules = {within_half_a_turn}}},
      {"hsv_turn_hue",
       by(reference::hsv_turn_hue),
       {.inputs = inputs_from(hue_turn), .rules = {kGreysAreKept}, .is_well_posed = is_a_turn}},
      {"css_hue_turn", css_hue_turn},
      {"css_turn_hue",
       by(reference::css_turn_hue),
       {.inputs = inputs_from(css_hue_turn), .rules = {kInsideTheCube}}},
  };
}

}  // namespace hexcone::conformance
