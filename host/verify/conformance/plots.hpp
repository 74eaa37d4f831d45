#pragma once

#include <glm/vec3.hpp>
#include <string>
#include <vector>

#include "verify/conformance/check.hpp"

// Errors as things to look at, for the viewer and the HTML report.
namespace hexcone::conformance {

// Results on a regular grid of inputs. An error is NaN where the result is not finite.
struct ErrorMap {
  Inputs inputs;
  Column results;
  std::vector<double> errors;

  // NaN if any is.
  double worst() const;
};

// Of any inputs, which are rounded to the precision.
ErrorMap error_map_of(Runner& runner, const Check& check, Precision precision, Inputs inputs);

// A square in rows from the top. Across the usual inputs, the first component grows to the right
// and the second upwards. The third is at `depth`, from 0 to 1, and so is any amount.
ErrorMap error_map_of_slice(Runner& runner, const Check& check, Precision precision, int side,
                            double depth);

// Greys, from the least usual input to the greatest.
ErrorMap error_map_of_greys(Runner& runner, const Check& check, Precision precision, int count);

// The heat map's scale is logarithmic between these powers of ten.
inline constexpr int kColdestPower = -8;
inline constexpr int kHottestPower = -1;

// From 0 to 1 along that scale.
double heat(double error);

// Encoded sRGB, from black through purple and orange to pale yellow. NaN alone is cyan.
glm::vec3 heat_colour(double error);

}  // namespace hexcone::conformance
