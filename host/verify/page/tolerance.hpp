#pragma once

#include "verify/conformance/measures.hpp"

// The page is told how far each component may stray, and knows nothing of how error is measured.
// These find that out by asking the measure, which must be the largest of its components' errors.
namespace hexcone::page {

// How one component is compared, whatever its value.
struct Component {
  int index = 0;
  int period = 0;    // the length of the circle that it goes round, if it does
  double slack = 0;  // a move that is no error at all, such as rounding to a code
};

Component component_of(const conformance::Measure& measure, int index);

// How far past its slack the component may move, up or down, with an error of at most `bound`.
// It is short of the truth by less than one part in 4,096.
double tolerance(const conformance::Measure& measure, const conformance::Value& expected,
                 const Component& component, bool is_up, double bound);

}  // namespace hexcone::page
