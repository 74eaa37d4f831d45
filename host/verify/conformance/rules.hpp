#pragma once

#include <limits>
#include <string_view>

#include "verify/conformance/terms.hpp"

// Promises that an error bound is too loose to hold a function to. They apply on its domain.
namespace hexcone::conformance {

// The results that are allowed for one input. By default, all are.
struct Limits {
  Value low{-std::numeric_limits<double>::infinity()};
  Value high{std::numeric_limits<double>::infinity()};
};

// It is stated as limits, so that they can be handed to a judge outside this program.
struct Rule {
  std::string_view breach;  // what to say when it does not hold
  Limits (*limits)(const Arguments& input) = [](const Arguments&) { return Limits(); };
  bool holds_in_mediump = true;
  bool wants_whole_numbers = false;

  bool applies(Precision precision) const {
    return precision == Precision::Highp || holds_in_mediump;
  }
  bool holds(const Arguments& input, const Value& result) const;
};

extern const Rule kGreysAreExact;
extern const Rule kGreysHaveNoChroma;
extern const Rule kGreysAreKept;
extern const Rule kGreysAreNotSelected;
extern const Rule kRedIsHueZero;
extern const Rule kHueIsInOneTurn;
// For other people's functions: rounding may pass an end by this much, and greys have any hue.
inline constexpr double kHueSlack = 2e-3;
extern const Rule kHueIsAboutInOneTurn;
extern const Rule kWithinHalfATurn;
extern const Rule kInsideTheCube;
extern const Rule kBlackIsExact;
extern const Rule kWhiteIsExact;
extern const Rule kWhiteIsClose;
extern const Rule kCodesAreWhole;
extern const Rule kClearIsBlack;
extern const Rule k8BitCodesSurvive;

}  // namespace hexcone::conformance
