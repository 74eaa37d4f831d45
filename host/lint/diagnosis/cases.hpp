#pragma once

#include "lint/diagnosis/conversions.hpp"

// The inputs that a user would meet, and how far off a result is to the eye.
namespace hexcone::diagnosis {

struct Case {
  Arguments input{};
  std::string label{};  // such as "white" or "#204080"
  Value expected{0};
  bool is_judged = true;  // otherwise the result only has to be finite
};

using Cases = std::vector<Case>;

enum class CaseSet {
  Plain,     // clearly coloured, to tell one conversion from another
  Usual,     // 8-bit colours, the best known first
  Bright,    // HDR
  Negative,  // outside the gamut
  HueEnds,   // just under 0, and one whole turn
};

// For a known approximation, the plain cases expect the approximation.
const Cases& cases_of(const Conversion& conversion, CaseSet set);

// The same as the first of the plain ones, without making them all.
Cases first_plain_cases(const Conversion& conversion, std::size_t count);

// As a screen would show the two results, from 0 to 255. Where the definition jumps, as colour
// dodge does at black, either side is right. So is what our own contract allows.
double codes_off(const Conversion& conversion, const Case& it, const Value& actual);

// The difference in the result's own channels, as a share of the result's size.
double share_off(const Operand& result, const Value& actual, const Value& expected);

// Round the circle, for a hue.
Value difference(const Operand& result, const Value& actual, const Value& expected);

}  // namespace hexcone::diagnosis
