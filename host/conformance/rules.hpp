#pragma once

#include <string_view>

#include "conformance/terms.hpp"

// Promises that an error bound is too loose to hold a function to. They apply on its domain.
namespace hexcone::conformance {

struct Rule {
  std::string_view breach;  // what to say when it does not hold
  bool holds_in_mediump = true;
  bool (*holds)(const Arguments& input, const Value& result) = nullptr;
};

extern const Rule kGreysAreExact;
extern const Rule kGreysHaveNoChroma;
extern const Rule kGreysAreKept;
extern const Rule kRedIsHueZero;
extern const Rule kHueIsInOneTurn;
// For other people's functions: rounding may pass an end by this much, and greys have any hue.
inline constexpr double kHueSlack = 2e-3;
extern const Rule kHueIsAboutInOneTurn;
extern const Rule kInsideTheCube;
extern const Rule kBlackIsExact;
extern const Rule kWhiteIsExact;
extern const Rule kWhiteIsClose;
extern const Rule kCodesAreWhole;
extern const Rule kClearIsBlack;
extern const Rule k8BitCodesSurvive;

}  // namespace hexcone::conformance
