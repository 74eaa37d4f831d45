#pragma once

#include "library/catalog/spaces.hpp"
#include "library/pairings/pairings.hpp"

namespace hexcone::pairings {

using Distance = std::function<double(const Value& actual, const Value& expected)>;

// The largest difference of a channel, as a share of the space's scale or of a brighter colour. A
// space with a hue or a fourth channel is measured in the one that it is made from, where a grey's
// hue counts for nothing. The rounding of whole codes does not count.
Distance distance_in(const catalog::Space& space, bool has_alpha = false);

inline double half_a_code(int bits) { return 0.5 / ((1 << bits) - 1); }

}  // namespace hexcone::pairings
