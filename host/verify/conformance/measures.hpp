#pragma once

#include <functional>
#include <glm/mat3x3.hpp>

#include "verify/conformance/terms.hpp"

// How far a result is from the right one. All are absolute up to 1 and relative above it.
namespace hexcone::conformance {

using Measure = std::function<double(const Value& actual, const Value& expected)>;

// Each component against its own size.
double channel_error(const Value& actual, const Value& expected);

// Each component against the largest: a channel that comes from sums of the others has no more
// digits than they have.
double colour_error(const Value& actual, const Value& expected);

// The same, but relative down to `least`: for light with a range of many stops.
Measure relative_error(double least);

// The first component is a hue, compared round the circle.
double hue_model_error(const Value& actual, const Value& expected);

// The third component is a hue.
double polar_error(const Value& actual, const Value& expected);

// For values in which `unit` stands for 1. A hue in the third component is left as it is.
Measure in_units(double unit, const Measure& measure, bool has_hue = false);

// Linear light, compared after exact sRGB encoding.
double encoded_error(const Value& actual, const Value& expected);

// The same, after PQ or HLG.
double pq_error(const Value& actual, const Value& expected);
double hlg_error(const Value& actual, const Value& expected);
// Of a hue model, by how far each channel moves the colour. So a grey's hue hardly counts.
Measure as_colours(const std::function<glm::dvec3(glm::dvec3)>& to_colour);
// The matrix leads to linear Rec.709.
Measure distance_in_oklab(const glm::dmat3& to_rec709);
// OKHSL's and OKHSV's hue and saturation come from differences of cube roots, so have few digits
// where there is little chroma. Their errors are weighed by how much of it they move.
Measure picker_error(bool ends_in_white);
// Of hx_hue_turn, where -3 and 3 are the same turn.
double prepared_turn_error(const Value& actual, const Value& expected);
// Whole codes against unrounded ones: what rounding does not explain, as a share of `steps`.
Measure code_error(const glm::dvec3& steps);

// A driver may ignore mediump, for every shader or just for some. Then highp gives the same.
bool same_in_fp32(const Column& mediump, const Column& highp);

}  // namespace hexcone::conformance
